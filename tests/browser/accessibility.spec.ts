import { expectAccessible } from './accessible.ts';
import { atRest, button, OPENING, open, placesOfCities } from './page-support.ts';
import { expect, test } from './support.ts';

test('axe finds nothing in any view', async ({ page }) => {
  await open(page, `${OPENING}&step=8`);
  await button(page, 'Options').click();
  await page.getByText('The tour and the cycles as text').click();
  await expect(page.getByTestId('cycles-text').getByRole('listitem')).toHaveCount(10);
  const tour = await page.getByTestId('tour-text').innerText();
  expect([new Set(tour.match(/\d+/g)).size, tour.match(/=/g).length]).toEqual([40, 6]);
  await expectAccessible(page);
  const views = {
    Compare: 'not proved',
    Exercises: 'Check',
    Edit: 'Add a city',
    Gallery: 'Petersen',
    Learn: 'Sources',
  };
  for (const [tab, text] of Object.entries(views)) {
    await button(page, tab).click();
    await expect(page.getByRole('main')).toContainText(text);
    await expectAccessible(page);
  }
});

test.describe('on a small phone, in the dark, in French', () => {
  test.use({
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    deviceScaleFactor: 2,
    colorScheme: 'dark',
    locale: 'fr-FR',
  });

  test('all fits, is sharp, and answers to fingers', async ({ page }) => {
    await open(page, OPENING);
    await expect(page.getByTestId('play')).toBeInViewport();
    const picture = page.getByTestId('picture');
    expect(await picture.evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(2);
    await button(page, 'Étape précédente').tap();
    await expect(page.getByTestId('caption')).toContainText('Raccord');
    await expectAccessible(page);
    // A merge is shown close up, and the result whole.
    await button(page, 'Étape suivante').tap();

    const [first, second] = await placesOfCities(page, 2);
    await page.touchscreen.tap(second.x, second.y);
    await expect(page.getByTestId('city-card')).toContainText('Ville 1');

    const fingers = await page.context().newCDPSession(page);
    const touch = (type, spread) =>
      fingers.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: spread
          ? [-1, 1].map((side) => ({ x: first.x, y: first.y + side * spread }))
          : [],
      });
    await touch('touchStart', 20);
    for (const spread of [30, 40]) await touch('touchMove', spread);
    await touch('touchEnd');
    await atRest(page);
    const [a, b] = await placesOfCities(page, 2);
    expect(
      Math.hypot(a.x - b.x, a.y - b.y) / Math.hypot(first.x - second.x, first.y - second.y),
    ).toBeCloseTo(2, 1);
  });
});
