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
