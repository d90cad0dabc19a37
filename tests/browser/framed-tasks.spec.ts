// The lesson and the exercises in a course page's frame.
import { EXERCISE_KINDS } from '../../web/engine/model/exercise.ts';
import { exported } from './exports.ts';
import { expect, hostOf, test } from './hosts.ts';
import { launch } from './learning-system.ts';
import { pickCities } from './student.ts';

const SET = `tab=exercises&set=${EXERCISE_KINDS.map((kind) => `${kind}3`)}&title=Semaine`;

test('every part and exercise fits a frame 600 high, in the longer language', async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 600 });
  const links = [
    ...Array.from({ length: 12 }, (_, at) => `tab=learn&part=${at + 1}`),
    ...EXERCISE_KINDS.map((_, at) => `${SET}&task=${at + 1}`),
  ];
  const task = page.getByTestId('task');
  let name = '';
  for (const link of links) {
    await page.goto(`#v=1&embed=player&lang=fr&${link}`);
    await expect(task.locator('h2')).not.toHaveText(name);
    name = await task.locator('h2').textContent();
    await task.locator('[data-testid=check], .option').first().dispatchEvent('click');
    await expect(page.getByTestId('task-verdict')).toBeVisible();
    const bottom = await task.evaluate((card) => scrollY + card.getBoundingClientRect().bottom);
    expect(bottom, link).toBeLessThanOrEqual(600);
  }
});

test('“Open in full” takes the student’s work along', async ({ page, browser }) => {
  for (const link of ['tab=learn&part=1', 'tab=exercises&set=tour1']) {
    await page.goto(`#v=1&embed=player&${link}`);
    await page.reload();
    await pickCities(page, [0, 2, 1]);
    const answer = await page.getByTestId('task-answer').textContent();
    const tab = await browser.newPage();
    await tab.goto(await page.getByRole('link', { name: 'Open in full' }).getAttribute('href'));
    await expect(tab.getByRole('navigation')).toBeVisible();
    await expect(tab.getByTestId('task-answer')).toHaveText(answer);
    await tab.close();
  }
});

test('where no tab can open, the whole page opens in the frame', async ({ page, host }) => {
  const source = '/dist/tsp12.html#v=1&tab=learn&part=1&embed=player';
  await page.goto(host.page(hostOf(`sandbox="allow-scripts" src="${source}"`)));
  const frame = page.frameLocator('iframe');
  await pickCities(frame, [0, 2, 1]);
  await frame.getByRole('link', { name: 'Open in full' }).click();
  await expect(frame.getByRole('navigation')).toBeVisible();
  await expect(frame.getByTestId('task-answer')).toContainText('0, 2, 1');
});

test('a package offers no way out of the learning system', async ({ page }) => {
  const frame = await launch(page, exported('v=1&tab=exercises&embed=player', 'scorm'), '');
  await expect(frame.getByTestId('check')).toBeVisible();
  await expect(frame.getByLabel('Open in full')).toHaveCount(0);
});
