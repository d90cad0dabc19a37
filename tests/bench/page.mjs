// How quick the built page is in headless Chromium.
import { execFileSync } from 'node:child_process';
import { chromium } from '@playwright/test';
import { chromiumOptions } from '../browser/browsers.mjs';
import { serveSite } from '../browser/serve.mjs';
import { inTurn, median, table } from './table.mjs';

const AT_REST = '[data-testid=picture][data-still=true], [data-testid=overview] canvas';
const FRAME_RATE_RUNS = ['cycles&impure=0&links=2', 'random&degree=3', 'disk'];

/** Runs in the page, before its own scripts. */
function instrument(atRest) {
  window.longestTask = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longestTask = Math.max(longestTask, duration);
  }).observe({ type: 'longtask' });

  /** When `ready` has held, and the frame that showed it has been painted. */
  window.painted = (ready = () => true) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!ready() || !document.querySelector(atRest)) return;
        observer.disconnect();
        setTimeout(() => resolve(performance.now()));
      });
      observer.observe(document, { subtree: true, childList: true, attributes: true });
    });
  window.firstPicture = painted();
}

async function withPage({ browser, url, settleMs = 0 }, fragment, measure) {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    locale: 'en-GB',
  });
  const page = await context.newPage();
  await page.waitForTimeout(settleMs);
  await page.addInitScript(instrument, AT_REST);
  await page.goto(url + fragment);
  const firstPicture = await page.evaluate(() => window.firstPicture);
  const result = await measure(page, firstPicture);
  await context.close();
  return result;
}

/** The optimum is sought in the background, which would compete for the processor. */
function optimumSettled(page) {
  return page.waitForFunction(
    () => !/searching/.test(document.querySelector('[data-testid=optimum]').textContent),
    null,
    { polling: 200 },
  );
}

async function sliderLatency(page) {
  const times = await page.evaluate(async () => {
    const slider = document.querySelector('[aria-label=Size]');
    const picture = document.querySelector('[data-testid=picture]');
    const middle = slider.valueAsNumber;
    const all = [];
    for (let move = 0; move < 40; move++) {
      const before = picture.ariaLabel;
      const start = performance.now();
      slider.value = middle + ((move + 3) % 5) - 2;
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      all.push((await painted(() => picture.ariaLabel !== before)) - start);
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
    return all;
  });
  return median(times);
}

/** One step, or one move of the mouse, for each frame that the browser manages. */
function countFrames(page, action) {
  return page.evaluate(async (kind) => {
    const picture = document.querySelector('[data-testid=picture]');
    const scrubber = document.querySelector('.scrubber input');
    const mouse = (type, turn) =>
      picture.dispatchEvent(
        new MouseEvent(type, {
          bubbles: true,
          view: window,
          clientX: 500 + 80 * Math.cos(turn / 9),
          clientY: 400 + 60 * Math.sin(turn / 9),
        }),
      );
    if (kind === 'panning') mouse('mousedown', 0);
    const start = await new Promise(requestAnimationFrame);
    let frames = 0;
    let now = start;
    for (let key = 'ArrowRight'; now - start < 3000; frames++) {
      if (scrubber.value === scrubber.max) key = 'ArrowLeft';
      if (scrubber.value === '0') key = 'ArrowRight';
      if (kind === 'panning') mouse('mousemove', frames);
      else picture.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
      now = await new Promise(requestAnimationFrame);
    }
    if (kind === 'panning') mouse('mouseup', frames);
    return { frames, seconds: (now - start) / 1000 };
  }, action);
}

async function processorSeconds(session) {
  const { metrics } = await session.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'TaskDuration').value;
}

async function memory(browser, page) {
  const own = await page.context().newCDPSession(page);
  await own.send('HeapProfiler.collectGarbage');
  const { usedSize } = await own.send('Runtime.getHeapUsage');
  const { processInfo } = await (await browser.newBrowserCDPSession()).send(
    'SystemInfo.getProcessInfo',
  );
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const kilobytes = String(execFileSync('ps', ['-o', 'rss=', '-p', ids.join()]))
    .trim()
    .split(/\s+/);
  return { heap: usedSize / 1e6, resident: Math.max(...kilobytes.map(Number)) / 1e3 };
}

function runOtherSeeds(page, count) {
  return page.evaluate(async (runs) => {
    const seed = [...document.querySelectorAll('label')].find(
      (label) => label.textContent === 'Seed',
    ).control;
    const picture = document.querySelector('[data-testid=picture]');
    for (let run = 0; run < runs; run++) {
      seed.value = seed.valueAsNumber + 1;
      seed.dispatchEvent(new Event('change', { bubbles: true }));
      let redrawing = false;
      await painted(() => (redrawing ||= picture.dataset.still === 'false'));
    }
  }, count);
}

export async function benchmarkPage() {
  const server = await serveSite();
  const browser = await chromium.launch(chromiumOptions());
  const site = { browser, url: server.url };
  const rows = [];
  const add = (...row) => rows.push(row);
  try {
    // Opening a window keeps the browser itself busy for a moment.
    for (const [when, settleMs] of [
      ['in an open tab', 1000],
      ['while the window is still opening', 0],
    ]) {
      const load = () => withPage({ ...site, settleMs }, '', (_, time) => time);
      const time = median(await inTurn([1, 2, 3, 4, 5, 6, 7], load));
      add(`First picture, empty cache, ${when}, median`, `${time.toFixed(0)} ms`, '500 ms');
    }

    for (const family of ['random', 'cycles']) {
      const time = await withPage(site, `#v=1&family=${family}&n=100`, sliderLatency);
      add(`Slider to picture, \`${family}\`, 100 cities, median`, `${time.toFixed(0)} ms`, '50 ms');
    }

    for (const recipe of FRAME_RATE_RUNS) {
      await withPage(site, `#v=1&family=${recipe}&n=2000`, async (page) => {
        await optimumSettled(page);
        const session = await page.context().newCDPSession(page);
        await session.send('Performance.enable', { timeDomain: 'threadTicks' });
        for (const action of ['panning', 'stepping']) {
          const before = await processorSeconds(session);
          const { frames, seconds } = await countFrames(page, action);
          const work = (1000 * ((await processorSeconds(session)) - before)) / frames;
          add(
            `\`${recipe.split('&')[0]}\`, 2,000 cities, ${action}`,
            `${(frames / seconds).toFixed(0)} frames/s, ${work.toFixed(1)} ms of main thread each`,
            '60',
          );
        }
      });
    }

    for (const recipe of ['random&n=100000', 'cycles&n=100000', 'cycles&n=20000']) {
      const longest = await withPage(site, `#v=1&family=${recipe}`, async (page) => {
        await page.waitForTimeout(500);
        return page.evaluate(() => longestTask);
      });
      add(
        `Longest task, \`${recipe}\``,
        longest > 0 ? `${longest.toFixed(0)} ms` : 'under 50 ms',
        '200 ms',
      );
    }

    await withPage(site, '#v=1&family=random&n=100', async (page) => {
      const samples = await inTurn([1, 2, 3, 4, 5], async () => {
        await runOtherSeeds(page, 1000);
        return memory(browser, page);
      });
      for (const [kind, name] of [
        ['heap', 'Script heap'],
        ['resident', 'Resident memory'],
      ]) {
        add(
          `${name} after each 1,000 runs`,
          `${samples.map((sample) => sample[kind].toFixed(1)).join(', ')} MB`,
          'no growth',
        );
      }
    });
  } finally {
    await browser.close();
    server.close();
  }
  return table(['What', 'Measured', 'Target'], rows);
}
