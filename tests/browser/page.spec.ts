import {
  atRest,
  button,
  fillAndEnter,
  OPENING,
  open,
  pixels,
  placesOfCities,
} from './page-support.ts';
import { expect, test } from './support.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('opens solved, proves the optimum without HiGHS, and keeps its picture on an error', async ({
  page,
}) => {
  const requests = [];
  page.context().on('request', (request) => requests.push(request.url()));
  await open(page, OPENING);
  await expect(page.getByTestId('tour-cost')).toHaveText('46');
  await expect(page.getByTestId('lower-bound')).toHaveText('41');
  await expect(page.getByTestId('optimum')).toHaveText('45');
  await expect(page.getByTestId('inequality')).toContainText(
    '46 ≤ 41 + 2/9 · (40 − 3 − 1) + 1 = 50',
  );
  expect(
    requests.filter((url) => /\.wasm/.test(url)).map((url) => /solver/.test(url)),
  ).not.toContain(false);

  await fillAndEnter(page, 'Cities', '2');
  await expect(page.getByRole('alert')).toContainText('at least 3');
  await expect(page.getByTestId('tour-cost')).toHaveText('46');
  await expect(page.getByTestId('picture')).toHaveAccessibleName(/^40 cities/);

  await page.getByLabel('Family').selectOption('petersen');
  await expect(page.getByTestId('lower-bound')).toHaveText('10');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.getByLabel('Algorithm', { exact: true }).selectOption('exact');
  await expect(page.getByTestId('lower-bound')).toHaveText('11');
  await expect(page.getByTestId('verdict')).toContainText('optimal');
});

test('the greedy cover has no guarantee, and polishing is reported apart', async ({ page }) => {
  await open(page, '#v=1&family=worst&n=18');
  await expect(page.getByTestId('ceiling')).toHaveText('22');
  await button(page, 'Options').click();
  await page.getByLabel('Polish with local search').check();
  await expect(page.getByTestId('polished-cost')).toHaveText('18');
  await expect(page.getByTestId('tour-cost')).toHaveText('22');
  await page.getByLabel('Cover', { exact: true }).selectOption('greedy');
  await expect(page.getByTestId('guarantee')).toContainText('No guarantee');
  await expect(page.getByTestId('ceiling')).toHaveCount(0);
});

test('a search that is cancelled, or out of time, keeps its tour and its own bound', async ({
  page,
}) => {
  await open(page, `${OPENING}&algorithm=enumerate&time_limit=60`);
  await expect(page.getByTestId('progress')).toBeVisible();
  await page.getByTestId('cancel').click();
  // The exact solver finds the optimum in the background, which leaves nothing unproved.
  await expect(page.getByTestId('optimum')).toHaveText('45');
  await expect(page.getByTestId('verdict')).toHaveText(/^Cancelled/);
  await expect(page.getByTestId('lower-bound')).toHaveText('41');

  await button(page, 'Options').click();
  await fillAndEnter(page, 'Time limit (s)', '0.1');
  await expect(page.getByTestId('verdict')).toHaveText(/^Time ran out/);
});

test('a stopped search is marked as not proved while the optimum is unknown', async ({ page }) => {
  // The page looks no further for an optimum that the exact solver itself has missed.
  await open(page, `${OPENING}&algorithm=exact&time_limit=0`);
  await expect(page.getByTestId('verdict')).toHaveText(/^tour not proved bestTime ran out/);
  await expect(page.getByTestId('best-known')).toHaveText(/^≥/);
});

test('a run cancelled before it has a tour leaves the previous one', async ({ page }) => {
  await open(page, '#v=1&family=regular&n=40');
  await fillAndEnter(page, 'Cities', '2000000');
  await page.getByTestId('cancel').click();
  await expect(page.getByTestId('abandoned')).toBeVisible();
  await expect(page.getByTestId('picture')).toHaveAccessibleName(/^40 cities/);
  await fillAndEnter(page, 'Cities', '30000');
  await expect(page.getByTestId('overview').getByRole('img')).toHaveAccessibleName(
    /2-edges along the tour/,
  );
  await expect(page.getByTestId('caption')).toContainText('too large to step through');
});

test('layouts differ and come back the same; zooming, panning and fitting work', async ({
  page,
}) => {
  await open(page, OPENING);
  const pictures = [await pixels(page)];
  for (const layout of ['Circle', 'Force', 'Matrix', 'Rings', 'Tidy']) {
    await page.getByLabel('Layout').selectOption({ label: layout });
    pictures.push(await pixels(page));
  }
  expect(new Set(pictures).size).toBe(5);
  expect(pictures[5] === pictures[0]).toBe(true);

  const apart = ([a, b]) => Math.hypot(a.x - b.x, a.y - b.y);
  const fitted = await placesOfCities(page, 2);
  await page.mouse.move(fitted[1].x, fitted[1].y);
  await expect(page.getByTestId('city-card')).toHaveText(
    /City 1.*impure cycle of 7.*0, 2, 24, 28$/,
  );
  await page.mouse.wheel(0, -300);
  await expect
    .poll(async () => apart(await placesOfCities(page, 2)))
    .toBeGreaterThan(1.3 * apart(fitted));
  await button(page, 'Fit').click();
  const box = await page.getByTestId('picture').boundingBox();
  await page.mouse.move(box.x + 10, box.y + 10);
  await page.mouse.down();
  await page.mouse.move(box.x + 50, box.y + 10);
  await page.mouse.up();
  expect((await placesOfCities(page, 1))[0].x).toBeCloseTo(fitted[0].x + 40, 0);
});

test('a gallery link opens its step', async ({ page }) => {
  await page.goto('#tab=gallery');
  await page.getByTestId('gallery-mergeC').click();
  await expect(page.getByTestId('caption')).toContainText('The 9 yellow cities');
  await atRest(page);
});
