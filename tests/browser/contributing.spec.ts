// What CONTRIBUTING.md promises: a dev server, and a new language from one file and one line.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { edit, test } from './checkout.ts';
import { expectSolved, NEEDS_HIGHS } from './hosts.ts';
import { expect } from './support.ts';

const VITE = 'node_modules/vite/bin/vite.js';

test('the dev server runs the solvers, and shows a change as it is saved', async ({
  page,
  checkout,
}) => {
  const flags = ['--mode', 'site', '--logLevel', 'info', '--host', '127.0.0.1', '--port', '0'];
  const server = spawn(process.execPath, [VITE, ...flags], {
    cwd: checkout,
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
  });
  try {
    let printed = '';
    server.stdout.on('data', (text) => (printed += text));
    await expect.poll(() => printed).toMatch(/http:\S+/);
    await page.goto(`${/http:\S+/.exec(printed)[0]}#${NEEDS_HIGHS}`);
    await expectSolved(page, NEEDS_HIGHS);
    edit(`${checkout}/web/page/shell/Header.tsx`, (code) =>
      code.replace('<Logo />', '<h1>new</h1>'),
    );
    await expect(page.getByRole('heading', { level: 1 })).toContainText('new');
    await expectSolved(page, NEEDS_HIGHS);
    await expect(page.getByRole('alert')).toHaveCount(0);
  } finally {
    server.kill();
  }
});

/** English in Cyrillic letters. Placeholders and formulas stay, and a plural has one form. */
function madeUp(text) {
  const inCyrillic = (letter) => String.fromCharCode(0x430 + (letter.charCodeAt(0) % 32));
  return text
    .replace(/\{\w+, plural, one \{.*?\} other \{(.*?)\}\}/g, '$1')
    .replace(/`[^`]*`|\{\w+\}|[a-z]/gi, (found) => (found.length > 1 ? found : inCyrillic(found)));
}

/** Names that no language translates. */
const NAMES =
  /tsp12|CSV|JSON|PNG|SVG|TikZ|Papadimitriou|Yannakakis|Caidi|École Nationale Polytechnique|Hartvigsen|Paluch|arXiv/g;

/** Runs in the page: its text, its labels, and what it has painted. */
function wordsOnShow() {
  const copy = document.documentElement.cloneNode(true);
  for (const other of copy.querySelectorAll('script, style, noscript, textarea, [lang]'))
    other.remove();
  const labels = ['aria-label', 'title', 'placeholder', 'label', 'aria-valuetext'].flatMap((name) =>
    Array.from(copy.querySelectorAll(`[${name}]`), (element) => element.getAttribute(name)),
  );
  const walker = document.createTreeWalker(copy, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode.data);
  return [...texts, ...labels, ...painted].join('\n');
}

test('one file and one line add a language, with no English left', async ({ page, checkout }) => {
  test.slow();
  const folder = `${checkout}/web/page/i18n`;
  const translated = JSON.parse(readFileSync(`${folder}/catalogues/en.json`, 'utf8'), (_, value) =>
    typeof value === 'string' ? madeUp(value) : value,
  );
  writeFileSync(`${folder}/catalogues/xx.json`, JSON.stringify(translated));
  edit(`${folder}/languages.ts`, (code) => code.replace("  fr: '", "  xx: 'Ксикс',\n$&"));
  execFileSync(process.execPath, [VITE, 'build', '--mode', 'site'], { cwd: checkout });
  const server = createServer(sirv(`${checkout}/dist/site`));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const site = `http://127.0.0.1:${server.address().port}/`;

  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.addInitScript(() => {
    window.painted = new Set();
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
      painted.add(text);
      fillText.call(this, text, ...rest);
    };
  });
  const english = new Set();
  async function read(testId) {
    await expect(page.getByTestId(testId).first()).toBeVisible();
    await expect(page.locator('.loading')).toHaveCount(0);
    const words = (await page.evaluate(wordsOnShow)).replace(NAMES, '');
    for (const line of words.match(/.*[a-z]{3}.*/gi) ?? []) english.add(line);
  }
  const run = 'v=1&family=cycles&n=13&longest=4&impure=0.25&links=0.7&seed=476';
  const visits = [
    ['', 'tour-cost'],
    [`${run}&step=6`, 'ledger'],
    [`${run}&chapter=cover&step=1`, 'caption'],
    [`${run}&chapter=proof&step=4`, 'caption'],
    [`${run}&algorithm=christofides&step=3`, 'caption'],
    [`${run}&algorithm=colour&layout=matrix`, 'caption'],
    [`${run}&present=1`, 'presenter'],
    [`${run}&tab=compare`, 'picture'],
    [`${run}&tab=edit`, 'picture'],
    [`${run}&tab=try`, 'try-verdict'],
    [`${run}&tab=gallery`, 'gallery-mergeC'],
    [
      'study.mode=sweep&study.family=random&study.values=20,30&study.count=4&tab=experiment',
      'study-rows',
    ],
    ['tab=learn&part=9', 'task'],
    ['tab=exercises', 'check'],
  ];
  try {
    for (const [link, testId] of visits) {
      await page.goto(`${site}#${link}&lang=xx`);
      await read(testId);
    }
    await page.getByTestId('check').click();
    await read('task-verdict');
    await page.locator('.actions .button', { hasText: translated.page.share }).click();
    await read('share-link');
    expect([...english]).toEqual([]);
    expect(requests.join().match(/assets\/(en|fr|xx)-/g)).toEqual(['assets/xx-']);

    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Français' }).click();
    await expect(page.getByTestId('check')).toHaveText('Vérifier');
    await expect(page.getByRole('button', { name: /^(English|Ксикс)$/ })).toHaveCount(2);
  } finally {
    server.close().closeAllConnections();
  }
});
