// A first visit on a slow phone: Chromium with a throttled network and processor, and a server that gzips.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { chromiumOptions } from '../browser/browsers.mjs';
import { inTurn, median, table } from './table.mjs';

const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1.6e6 / 8,
  uploadThroughput: 750e3 / 8,
};
const SLOWDOWN = 4;
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
const LIVE = '[data-testid=picture][data-still=true]';

async function serveGzipped() {
  const names = ['index.html', ...readdirSync('dist/site/assets').map((name) => `assets/${name}`)];
  const files = new Map(names.map((name) => [name, gzipSync(readFileSync(`dist/site/${name}`))]));
  const site = { bytes: 0 };
  const server = createServer(({ url }, response) => {
    const name = url.slice(1) || 'index.html';
    site.bytes += files.get(name).length;
    const type = TYPES[extname(name)] ?? 'application/octet-stream';
    response
      .writeHead(200, { 'Content-Type': type, 'Content-Encoding': 'gzip' })
      .end(files.get(name));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  return Object.assign(site, { url, close: () => server.close().closeAllConnections() });
}

async function visit(browser, site, fragment) {
  const context = await browser.newContext({
    viewport: { width: 390, height: 760 },
    locale: 'en-GB',
  });
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', NETWORK);
  await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  // Opening a window keeps the browser itself busy for a moment.
  await page.waitForTimeout(1000);
  site.bytes = 0;
  await page.goto(site.url + fragment, { waitUntil: 'commit' });
  const live = await page.waitForFunction(
    (selector) => document.querySelector(selector) && performance.now(),
    LIVE,
  );
  // The poster's text and picture are added together, and nothing is painted before them.
  const painted = await page.evaluate(
    () => performance.getEntriesByName('first-contentful-paint')[0].startTime,
  );
  const result = { painted, live: await live.jsonValue(), bytes: site.bytes };
  await context.close();
  return result;
}

export async function benchmarkPhone() {
  const site = await serveGzipped();
  const browser = await chromium.launch(chromiumOptions());
  const rows = [];
  try {
    for (const [name, fragment, budget] of [
      ['First screen', '', 350],
      ['Lesson', '#tab=learn', 400],
      ['Exercises', '#tab=exercises', 400],
    ]) {
      const visits = await inTurn([1, 2, 3, 4, 5], () => visit(browser, site, fragment));
      const middle = (field) => median(visits.map((each) => each[field])) / 1000;
      if (!fragment)
        rows.push([`${name}, text and picture`, `${middle('painted').toFixed(2)} s`, '1.2 s']);
      rows.push([`${name}, ready to use`, `${middle('live').toFixed(1)} s`, '']);
      rows.push([`${name}, downloaded`, `${middle('bytes').toFixed(0)} kB`, `${budget} kB`]);
    }
  } finally {
    await browser.close();
    site.close();
  }
  return table(['What', 'Measured', 'Target'], rows);
}
