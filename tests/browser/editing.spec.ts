import { button, fillAndEnter, open, placesOfCities } from './page-support.ts';
import { expect, test } from './support.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

// Petersen's graph has no Hamiltonian cycle, but gains one with any further edge.
const PETERSEN = '#v=1&family=petersen&n=10&k=2&algorithm=exact';

test('edits by pointer solve again, leave the cities in place, and can be undone', async ({
  page,
}) => {
  await open(page, `${PETERSEN}&tab=edit&layout=rings`);
  const cost = page.getByTestId('tour-cost');
  const picture = page.getByTestId('picture');
  await expect(cost).toHaveText('11');
  const before = await placesOfCities(page, 3);
  await page.mouse.click(before[0].x, before[0].y);
  await page.mouse.click(before[2].x, before[2].y);
  await expect(cost).toHaveText('10');
  await expect(page.getByTestId('edit-status')).toHaveText('Cities 0 and 2 are now at distance 1.');
  const after = await placesOfCities(page, 3);
  for (const [city, { x, y }] of after.entries()) {
    expect(Math.hypot(x - before[city].x, y - before[city].y)).toBeLessThan(1);
  }

  await picture.click({ position: { x: 30, y: 30 } });
  await expect(cost).toHaveText('13');
  await expect(picture).toHaveAccessibleName(/^11 cities and 16 pairs/);

  const [{ x, y }] = await placesOfCities(page, 1);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 20, y + 30, { steps: 3 });
  await page.mouse.up();
  expect((await placesOfCities(page, 1))[0].y).toBeCloseTo(y + 30, -1);

  await page.keyboard.press('Control+z');
  expect((await placesOfCities(page, 1))[0].y).toBeCloseTo(y, -1);
  for (const expected of ['10', '11']) {
    await button(page, 'Undo').click();
    await expect(cost).toHaveText(expected);
  }
  await expect(button(page, 'Undo')).toBeDisabled();
  await button(page, 'Redo').click();
  await expect(cost).toHaveText('10');

  await page.getByLabel('Family').selectOption('knight');
  await expect(picture).toHaveAccessibleName(/^64 cities/);
  await button(page, 'Undo').click();
  await expect(picture).toHaveAccessibleName(/^10 cities and 16 pairs/);

  await expect(page).toHaveURL(/graph=/);
  await page.evaluate(() => (location.hash = 'v=1&graph=1abc'));
  await expect(page.getByRole('alert')).toBeVisible();
  await page.goBack();
  await button(page, 'Undo').click();
  await expect(cost).toHaveText('11');
});

test('edits by keyboard name their mistakes', async ({ page }) => {
  await open(page, '#v=1&family=coin&n=4&p=1&tab=edit');
  const first = page.getByLabel('City', { exact: true });
  await first.fill('0');
  await fillAndEnter(page, 'Other city', '9');
  await expect(page.getByRole('alert')).toHaveText('There is no city named “9”.');
  await button(page, 'Remove the city').press('Enter');
  await expect(page.getByTestId('tour-cost')).toHaveText('3');
  await first.fill('3');
  await fillAndEnter(page, 'Other city', '1');
  await expect(page.getByTestId('tour-cost')).toHaveText('4');
  await first.fill('2');
  await button(page, 'Remove the city').press('Enter');
  await expect(page.getByRole('alert')).toContainText('at least 3 cities');

  await button(page, 'Options').click();
  await fillAndEnter(page, 'Time limit (s)', '-1');
  await expect(page.getByRole('alert')).toContainText('time_limit');
  await expect(page).not.toHaveURL(/time_limit/);
  await page.reload();
  await expect(page.getByTestId('tour-cost')).toHaveText('4');
});

test('a tour built by hand is scored against the optimum', async ({ page }) => {
  await open(page, `${PETERSEN}&tab=try`);
  const places = await placesOfCities(page, 10);
  for (const city of [0, 1, 7, 1, 2, 3, 4, 9, 7, 5, 8])
    await page.mouse.click(places[city].x, places[city].y);
  await expect(page.getByTestId('try-verdict')).toContainText('9 of 10 cities');
  await page.getByTestId('choices').getByRole('button', { name: '6' }).click();
  await expect(page.getByTestId('try-verdict')).toContainText(
    'Your tour costs 11. That is the optimum',
  );

  // Neither coming home, nor a slip, nor a look at another instance loses it.
  const own = page.getByTestId('own-cost');
  await page.mouse.click(places[0].x, places[0].y);
  await expect(own).toHaveText('11');
  await button(page, 'Start again').click();
  await expect(page.getByTestId('try-verdict')).toContainText('Pick any city');
  await button(page, 'Undo').click();
  await fillAndEnter(page, 'Cities', '12');
  await expect(own).toHaveText('12 or more');
  await fillAndEnter(page, 'Cities', '10');
  await expect(own).toHaveText('11');
});
