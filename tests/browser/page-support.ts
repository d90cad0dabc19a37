// Ways to read and point at the page's picture.
import { expect } from './support.ts';

export const OPENING = '#v=1&family=cycles&n=40&longest=4&impure=0.2&seed=21525';

export async function atRest(page) {
  await expect(page.getByTestId('picture').last()).toHaveAttribute('data-still', 'true');
}

export async function open(page, fragment = '') {
  await page.goto(fragment);
  await atRest(page);
}

export async function pixels(page) {
  await atRest(page);
  return page
    .getByTestId('picture')
    .first()
    .evaluate((canvas) => canvas.toDataURL());
}

/** Where the first `count` cities are in the window, found by visiting them with the keyboard. */
export async function placesOfCities(page, count) {
  await atRest(page);
  const picture = page.getByTestId('picture');
  await picture.blur();
  const places = [];
  while (places.length < count) {
    await picture.press('n');
    const { x, y } = await page.getByTestId('city-anchor').boundingBox();
    places.push({ x, y });
  }
  await picture.blur();
  return places;
}

export async function fillAndEnter(page, label, text) {
  const field = page.getByLabel(label, { exact: true });
  await field.fill(text);
  await field.press('Enter');
}

export function button(page, name) {
  return page.getByRole('button', { name, exact: true });
}
