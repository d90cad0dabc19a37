// Presenting, handouts, and a SCORM package in a real SCORM runtime.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expectAccessible } from './accessible.ts';
import { button, open } from './page-support.ts';
import { CLI } from './serve.mjs';
import { solveOnPage } from './student.ts';
import { expect, test } from './support.ts';

const RUN = 'v=1&family=cycles&n=9&longest=3&impure=0&seed=77';
const TITLE = '<b>Week 4</b> & $x_1$';
const RUNTIME = readFileSync('node_modules/scorm-again/dist/scorm12.js', 'utf8');

function exported(link, format) {
  return execFileSync(process.execPath, [CLI, 'export', link, '--as', format], {
    maxBuffer: 2 ** 24,
  });
}

async function downloaded(page, testId) {
  const download = page.waitForEvent('download');
  await page.getByTestId(testId).click();
  return readFileSync(await (await download).path());
}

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

/** Opens the package as a learning system would. `errors` gathers every call that it refuses. */
async function launch(page, zip, cmi) {
  const files = unzipSync(zip);
  await page.goto('about:blank');
  const start = await page.evaluate((xml) => {
    const manifest = new DOMParser().parseFromString(xml, 'text/xml');
    return manifest.querySelector('parsererror')
      ? null
      : manifest.querySelector('resource').getAttribute('href');
  }, strFromU8(files['imsmanifest.xml']));
  const lms = `<script src="runtime.js"></script><script>
    window.API = new Scorm12API({ logLevel: 5 });
    API.loadFromJSON({ cmi: ${JSON.stringify(cmi)} });
    window.errors = [];
    for (const name of ['LMSInitialize', 'LMSGetValue', 'LMSSetValue', 'LMSCommit', 'LMSFinish']) {
      const call = API[name].bind(API);
      API[name] = (...args) => {
        const result = call(...args);
        if (API.LMSGetLastError() !== '0') errors.push([name, ...args]);
        return result;
      };
    }</script><iframe src="${start}" width="1200" height="700"></iframe>`;
  const served = { 'lms.html': lms, 'runtime.js': RUNTIME, [start]: strFromU8(files[start]) };
  await page.route('**/course/*', (route) => {
    const name = route.request().url().split('/').at(-1);
    return route.fulfill({
      body: served[name],
      contentType: `text/${name.endsWith('js') ? 'javascript' : 'html'}; charset=utf-8`,
    });
  });
  await page.goto('course/lms.html');
  return page.frameLocator('iframe');
}

async function leave(page) {
  await page.evaluate(() => {
    document.querySelector('iframe').src = 'about:blank';
  });
  await page.waitForFunction(() => API.isTerminated());
  expect(await page.evaluate(() => errors)).toEqual([]);
  return page.evaluate(() => API.renderCMIToJSONObject().cmi);
}

async function seedOf(frame) {
  await frame.getByRole('button', { name: 'Share' }).click();
  const seed = Number(/draw=(\d+)/.exec(await frame.getByTestId('share-link').inputValue())[1]);
  await frame.getByRole('button', { name: 'Close' }).click();
  return seed;
}

test('a SCORM set gives each student their own exercises, scores and resumes', async ({ page }) => {
  test.slow();
  await page.goto(`#v=1&tab=exercises&set=join1,tour1&title=${encodeURIComponent(TITLE)}`);
  await button(page, 'Share').click();
  const zip = await downloaded(page, 'share-scorm');

  let frame = await launch(page, zip, { core: { student_id: 'ada' } });
  const seed = await seedOf(frame);
  await solveOnPage(frame, { kind: 'join', level: 1, seed });
  await frame.getByTestId('next-task').click();
  const { core, suspend_data } = await leave(page);
  expect(core).toMatchObject({
    lesson_status: 'incomplete',
    exit: 'suspend',
    score: { raw: '50' },
  });

  const { lesson_location, lesson_status } = core;
  frame = await launch(page, zip, {
    core: { student_id: 'ada', lesson_location, lesson_status },
    suspend_data,
  });
  await expect(frame.getByTestId('score')).toHaveText('1 of 2 solved');
  await solveOnPage(frame, { kind: 'tour', level: 1, seed });
  await expect(frame.getByTestId('score')).toHaveText('2 of 2 solved');
  expect((await leave(page)).core).toMatchObject({
    lesson_status: 'completed',
    score: { raw: '100' },
  });

  frame = await launch(page, zip, { core: { student_id: 'bob' } });
  await expect(frame.getByTestId('score')).toHaveText('0 of 2 solved');
  expect(await seedOf(frame)).not.toBe(seed);
});

test('a SCORM lesson and a SCORM view, made by the command line, report too', async ({ page }) => {
  let frame = await launch(page, exported('v=1&tab=learn', 'scorm'), {
    core: { student_id: 'ada', lesson_location: '9' },
  });
  await frame.getByRole('button', { name: /At most/ }).click();
  await expect(frame.getByTestId('told')).toBeVisible();
  expect((await leave(page)).core).toMatchObject({
    lesson_status: 'incomplete',
    score: { raw: '8' },
  });
  frame = await launch(page, exported(RUN, 'scorm'), { core: { student_id: 'ada' } });
  await expect(frame.getByTestId('tour-cost')).toHaveText('11');
  expect((await leave(page)).core.lesson_status).toBe('completed');
});
