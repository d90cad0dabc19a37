// The tidy layout, as a pointer meets it.

import { readSet, tasksOf } from '../../web/engine/link/work.ts';
import { splitCycles } from '../../web/page/picture/replay/cover.ts';
import { button, open, placesOfCities } from './page-support.ts';
import { exerciseOf } from './student.ts';
import { expect, test } from './support.ts';

const LINK = '#v=1&family=cycles&n=12&seed=3';

function expectSamePlaces(before, after) {
  for (const [city, { x, y }] of before.entries())
    expect(Math.hypot(x - after[city].x, y - after[city].y)).toBeLessThan(1);
}

test('a dragged city reopens where it was left', async ({ page }) => {
  await open(page, LINK);
  const [{ x, y }] = await placesOfCities(page, 1);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 15, y + 20, { steps: 3 });
  await page.mouse.up();
  await expect(page).toHaveURL(/layout=tidy.*moved=/);
  const dragged = await placesOfCities(page, 4);
  await page.reload();
  expectSamePlaces(dragged, await placesOfCities(page, 4));
});

test('no city moves as an edge is added', async ({ page }) => {
  await open(page, `${LINK}&tab=edit`);
  await expect(page.getByLabel('Layout')).toHaveValue('tidy');
  const before = await placesOfCities(page, 8);
  for (const city of [0, 7]) await page.mouse.click(before[city].x, before[city].y);
  await expect(button(page, 'Undo')).toBeEnabled();
  await expect(page.getByLabel('Layout')).toHaveValue('coordinates');
  expectSamePlaces(before, await placesOfCities(page, 8));
});

for (const [set, what, targetsOf] of [
  [
    'split1',
    'cycles',
    ({ model }, cycles) => model.cities.map((city) => cycles.find((cycle) => cycle.includes(city))),
  ],
  ['join3', 'edges', ({ model }) => model.edges],
]) {
  test(`${set} is solved by clicking the middles of ${what}`, async ({ page }) => {
    const exercise = await exerciseOf(tasksOf(readSet(set), 1)[0]);
    // An exercise has no card to say where a city is, so note where its name is painted.
    await page.addInitScript(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      globalThis.painted = {};
      CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
        const { left, top } = this.canvas.getBoundingClientRect();
        globalThis.painted[text] = { x: left + x, y: top + y };
        fillText.call(this, text, x, y);
      };
    });
    await open(page, `#set=${set}&draw=1&tab=exercises`);
    const places = await page.evaluate(() => globalThis.painted);
    for (const cities of targetsOf(exercise, splitCycles(exercise.instance.planted_cover))) {
      const mean = (axis) =>
        cities.reduce((sum, city) => sum + places[city][axis], 0) / cities.length;
      await page.mouse.click(mean('x'), mean('y'));
    }
    await page.getByTestId('check').click();
    await expect(page.getByTestId('task-verdict')).toContainText('Right');
  });
}
