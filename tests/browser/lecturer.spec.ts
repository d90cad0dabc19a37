// Presenting, handouts and worksheets.
import { expectAccessible } from './accessible.ts';
import { downloaded, exported } from './exports.ts';
import { button, fillAndEnter, open } from './page-support.ts';
import { expect, test } from './support.ts';

const RUN = 'v=1&family=cycles&n=9&longest=3&impure=0&seed=77';
const TITLE = '<b>Week 4</b> & $x_1$';

test('presenting hides the results, and the lecturer’s words stay text', async ({ page }) => {
  await open(page, `#${RUN}`);
  await button(page, 'Share').click();
  await page.getByLabel('Your own title').fill(TITLE);
  await page.keyboard.press('Escape');
  await page.getByTestId('present').click();
  await expect(page).toHaveURL(/present=1/);
  await page.reload();
  await expect(page.getByTestId('heading')).toHaveText(TITLE);
  await expect(page.getByTestId('position')).toContainText('Step 0');
  await expect(page.getByTestId('tour-cost')).toHaveCount(0);
  await button(page, 'Pseudocode').click();
  await expect(page.getByTestId('presenter')).toContainText('Return the tour');
  await page.getByTestId('reveal').click();
  await expect(page.getByTestId('tour-cost')).toHaveText('11');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('navigation')).toBeVisible();
});

test('a clicker steps and blanks the screen, and R reveals', async ({ page }) => {
  await open(page, `#${RUN}&present=1&step=2`);
  const position = page.getByTestId('position');
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp']) await page.keyboard.press(key);
  await expect(position).toContainText('Step 3');
  const blank = button(page, 'Show the screen again');
  for (const [off, on] of [
    ['b', 'B'],
    ['.', 'PageDown'],
    ['B', 'Escape'],
  ]) {
    await page.keyboard.press(off);
    expect(await blank.boundingBox()).toMatchObject(page.viewportSize());
    await page.keyboard.press(on);
    await expect(blank).toHaveCount(0);
  }
  await expect(position).toContainText('Step 3');
  await page.keyboard.press('r');
  await expect(page.getByTestId('tour-cost')).toHaveText('11');
});

test('the phases and the pseudocode can be read from the back of a hall', async ({ page }) => {
  const run = 'family=cycles&n=40&longest=4&impure=0.2&seed=21525&algorithm=triangle-free&polish=1';
  await open(page, `#${run}&present=1&panel=code&lang=fr`);
  for (const [width, height] of [
    [1920, 1080],
    [1280, 720],
    [1024, 768],
  ]) {
    await page.setViewportSize({ width, height });
    const texts = await page.locator('.phase span, .pseudocode button').evaluateAll((all) =>
      all.map((each) => ({
        isCut: each.scrollWidth > each.clientWidth,
        size: Number.parseFloat(getComputedStyle(each).fontSize),
      })),
    );
    expect(texts.filter(({ isCut, size }) => isCut || size < 17)).toEqual([]);
    expect(texts[0].size).toBeGreaterThanOrEqual(20);
  }
});

test('the page and the command line make the same handout and slides', async ({ page }) => {
  const link = `${RUN}&title=${encodeURIComponent(TITLE)}`;
  await open(page, `#${link}`);
  await button(page, 'Share').click();
  const slides = `${await downloaded(page, 'share-beamer')}`;
  expect(slides).toBe(`${exported(link, 'beamer')}`);
  expect(slides.match(/\\begin\{tikzpicture\}/g)).toHaveLength(8);
  const handout = `${await downloaded(page, 'share-handout')}`;
  expect(handout).toBe(`${exported(link, 'handout')}`);
  await page.setContent(handout);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(TITLE);
  await expect(page.getByRole('img')).toHaveCount(8);
});

test('the page and the command line make the same worksheets and key', async ({ page }) => {
  const link = `v=1&set=cost1,join1,split2&draw=7&title=${encodeURIComponent(TITLE)}&tab=exercises`;
  await page.goto(`#${link}`);
  await button(page, 'Share').click();
  await fillAndEnter(page, 'Variants', '2');
  const sheets = `${await downloaded(page, 'share-handout')}`;
  expect(sheets).toBe(`${exported(link, 'handout', '--variants', '2')}`);
  const key = `${await downloaded(page, 'share-answers')}`;
  expect(key).toBe(`${exported(link, 'handout', '--variants', '2', '--answers')}`);
  await page.setContent(sheets);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText([
    `${TITLE}, variant 1`,
    `${TITLE}, variant 2`,
  ]);
  await expect(page.getByRole('img')).toHaveCount(6);
});
