import { expect, hostOf, solvedByCli, test } from './hosts.ts';

const FIRST = 'v=1&family=random&n=60&degree=3&seed=7';
const SECOND = 'v=1&family=worst&n=36&target=match';

const send = (page, message) => page.evaluate((data) => frames[0].postMessage(data, '*'), message);

/** Waits for the latest message of a type from a frame. */
function latest(page, type, frame = 0) {
  const read = ([type, frame]) =>
    heard.findLast((each) => each.type === type && each.frame === frame);
  return expect.poll(() => page.evaluate(read, [`tsp12:${type}`, frame]));
}

test('a host drives its frames apart, and hears from each', async ({ page, host, site }) => {
  await page.goto(
    host.page(
      hostOf(`src="${site}#${FIRST}&embed=player"`, `src="${site}#${FIRST}&embed=picture"`),
    ),
  );
  const frame = page.frameLocator('iframe >> nth=0');
  await latest(page, 'ready').toBeDefined();
  await latest(page, 'result').toMatchObject({ result: { tour: solvedByCli(FIRST).tour } });

  await send(page, { type: 'tsp12:load', link: SECOND });
  await send(page, { type: 'tsp12:go', step: 3 });
  await latest(page, 'result').toMatchObject({ result: { cost: 44, guarantee: '11/9' } });
  await latest(page, 'step').toMatchObject({ step: 3 });
  await expect(frame.getByTestId('position')).toContainText('Step 3 of');
  await expect(frame.getByRole('navigation')).toHaveCount(0);
  await latest(page, 'result', 1).toMatchObject({ result: { n: 60 } });

  await page.evaluate(() => heard.splice(0));
  await send(page, { type: 'tsp12:hello' });
  await latest(page, 'result').toMatchObject({ result: { cost: 44 } });
  await latest(page, 'height').toMatchObject({ height: expect.any(Number) });

  for (const [message, cause] of [
    [{ type: 'tsp12:go', step: '1' }, 'step must be'],
    [{ type: 'tsp12:load', link: {} }, 'link must be'],
    [{ type: 'tsp12:go', step: -1 }, 'step must be'],
    [{ type: 'tsp12:load', link: 'v=1&n=5' }, 'cut off'],
    [{ type: 'tsp12:fly' }, 'tsp12:fly'],
    [{ type: 'tsp12:load', link: 'family=none' }, 'unknown family'],
  ]) {
    await send(page, null);
    await send(page, message);
    await latest(page, 'error').toMatchObject({ message: expect.stringContaining(cause) });
  }
  await expect(frame.getByTestId('tour-cost')).toHaveText('44');
  const results = await page.evaluate(() => heard.filter(({ result }) => result));
  expect(results, 'a failed load gives no result').toHaveLength(1);

  // Only the host is obeyed: the sibling's message comes first, and must have done nothing.
  const [, first, sibling] = page.frames();
  await sibling.evaluate(() =>
    parent.frames[0].postMessage({ type: 'tsp12:load', link: 'family=coin&lang=fr' }, '*'),
  );
  await send(page, { type: 'tsp12:again' });
  await latest(page, 'error').toMatchObject({ message: 'unknown message “tsp12:again”' });
  expect(await first.evaluate(() => document.documentElement.lang)).toBe('en');
});

test('a frame given its wanted height shows everything, and settles', async ({
  page,
  host,
  site,
}) => {
  const resize = `<script>addEventListener('message', ({ data }) => {
    if (data.type === 'tsp12:height') document.querySelector('iframe').height = data.height;
  })</script>`;
  for (const mode of ['player', 'full']) {
    await page.goto(host.page(hostOf(`src="${site}#${FIRST}&embed=${mode}"`) + resize));
    await latest(page, 'result').toBeDefined();
    await latest(page, 'height').toBeDefined();
    const hidden = () => document.documentElement.scrollHeight - innerHeight;
    await expect.poll(() => page.frames()[1].evaluate(hidden)).toBe(0);
    const heights = await page.evaluate(() => heard.filter(({ height }) => height));
    expect(heights.length).toBeLessThan(12);
    expect(heights.at(-1).height).toBeGreaterThan(400);
  }
});

test("an embed leaves the host's focus, scrolling and history alone", async ({
  page,
  host,
  site,
}) => {
  const frames = hostOf(`src="${site}#${SECOND}&embed=1&autoplay=1&loop=2-3&theme=dark"`);
  await page.goto(
    host.page(`${frames}<input autofocus aria-label="Notes"><div style="height:300vh"></div>`),
  );
  const entries = await page.evaluate(() => history.length);
  const frame = page.frameLocator('iframe');
  await expect(frame.locator('html')).toHaveAttribute('data-theme', 'dark');
  const steps = () =>
    heard
      .filter(({ type }) => type === 'tsp12:step')
      .map(({ step }) => step)
      .join();
  await expect.poll(() => page.evaluate(steps)).toMatch(/2,3,2/);
  await expect(page.getByLabel('Notes')).toBeFocused();
  await frame.getByTestId('picture').hover();
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);

  const opened = await frame.getByRole('link', { name: 'Open in full' }).getAttribute('href');
  expect(opened).toMatch(/step=[23]&theme=dark&family=worst$/);

  await send(page, { type: 'tsp12:load', link: 'embed=full&tab=gallery' });
  await frame.locator('a[href^="#"]').first().click();
  await expect(frame.getByTestId('picture')).toBeVisible();
  expect(await page.evaluate(() => history.length)).toBe(entries);
});
