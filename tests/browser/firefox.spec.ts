import { launch } from 'puppeteer-core';
import { packInstance } from '../../web/engine/link/payload.ts';
import { firefoxPath } from './browsers.mjs';
import { expect, hostOf, NEEDS_HIGHS, STRICT, solvedByCli, test, toursInFrame } from './hosts.ts';

const edges = new Int32Array(120).map((_, i) => (i * i + 7 * (i >> 1)) % 41);
const LINKS = [
  'v=1&family=random&n=500&degree=3&seed=7&algorithm=match&ties=9',
  'v=1&family=disk&n=200&degree=5&seed=2&algorithm=patch',
  'v=1&family=cycles&n=90&seed=3&algorithm=triangle-free',
  `v=1&cover=greedy&graph=${packInstance({ n: 41, edges })}`,
  NEEDS_HIGHS,
];

test('Firefox, Chromium and the CLI give the same tours', async ({ page, host }) => {
  const expected = LINKS.map((link) => solvedByCli(link).tour);
  const site = host.page(hostOf(`src="${STRICT}#embed=picture"`));
  const oneFile = host.page(hostOf('sandbox="allow-scripts" src="/dist/tsp12.html#embed=picture"'));
  await page.goto(site);
  expect(await page.evaluate(toursInFrame, LINKS)).toEqual(expected);

  const firefox = await launch({ browser: 'firefox', executablePath: firefoxPath() });
  try {
    const tab = await firefox.newPage();
    for (const address of [site, oneFile]) {
      await tab.goto(address);
      expect(await tab.evaluate(toursInFrame, LINKS)).toEqual(expected);
    }
  } finally {
    await firefox.close();
  }
});
