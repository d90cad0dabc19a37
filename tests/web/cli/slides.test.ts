// Beamer slides, as source and, where TeX is installed, as printed.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PALETTES } from '../../../web/page/picture/draw/palette.ts';
import { tsp12 } from '../support.ts';

const RUN = 'v=1&family=cycles&n=9&longest=3&impure=0&seed=77';
const SIGNS = '« 20° » 5€ £ § ± Ω';
const exported = (link, format, ...flags) =>
  tsp12(['export', link, '--as', format, ...flags]).stdout;
const headingsOf = (deck) => Array.from(deck.matchAll(/\{frame\}\[t\]\{(.*)\}/g), (at) => at[1]);

const whole = exported(
  `${RUN}&lang=fr&theme=dark&title=${encodeURIComponent(SIGNS)}`,
  'beamer',
  '--all-chapters',
);

test('a deck opens with the cities, the pseudocode and the keys, whatever its chapters', () => {
  expect(headingsOf(whole)[0]).toBe('Les villes');
  const proof = exported(`${RUN}&chapter=proof`, 'beamer');
  expect(headingsOf(proof).slice(0, 5)).toEqual([
    'The cities',
    'Algorithm 2',
    'Key to the pictures',
    'Key to the formulas',
    '3.0 The best tour',
  ]);
  expect(proof).toContain('\\item{}Return the tour');
});

test.each([
  ['a small instance', () => whole],
  ['a large one', () => exported('v=1&family=cycles&n=120&seed=2', 'beamer')],
])('the pictures of %s have one size, and no label under 9 pt', (_, make) => {
  const deck = make();
  expect(new Set(deck.match(/^\\clip.*/gm)).size).toBe(1);
  expect(deck).not.toContain('resizebox');
  const scales = Array.from(deck.matchAll(/scale=([\d.]+)/g), (at) => Number(at[1]));
  expect(Math.min(...scales)).toBe(0.91);
});

test('theme=dark reaches the slides, the handout and the worksheet', () => {
  const { paper } = PALETTES.dark;
  expect(whole).toContain(`{paper}{HTML}{${paper.slice(1).toUpperCase()}}`);
  for (const link of [RUN, 'v=1&set=cost1&tab=exercises']) {
    const page = exported(`${link}&theme=dark&caption=one%0D%0Atwo`, 'handout');
    expect(page).toContain(`background: ${paper}`);
    expect(page).not.toContain(PALETTES.light.paper);
    expect(page).toContain('<p>one two</p>');
  }
});

test('as printed, no frame overflows, no letter is under 9 pt, and signs are themselves', ({
  skip,
}) => {
  const isInstalled = (tool, ...args) => spawnSync(tool, args).status === 0;
  if (!isInstalled('kpsewhich', 'beamer.cls', 'lmodern.sty') || !isInstalled('pdftohtml', '-v'))
    skip('needs pdflatex with Beamer and Latin Modern, and pdftohtml');
  const cwd = mkdtempSync(join(tmpdir(), 'tsp12-'));
  const run = (tool, args) => spawnSync(tool, args, { cwd, encoding: 'utf8' });
  writeFileSync(join(cwd, 'deck.tex'), whole);
  const { status, stdout: log } = run('pdflatex', ['-interaction=nonstopmode', 'deck.tex']);
  const printed = run('pdftohtml', ['-xml', '-zoom', '3', '-i', '-stdout', 'deck.pdf']).stdout;
  rmSync(cwd, { recursive: true });
  expect(status).toBe(0);
  expect(log).not.toContain('Overfull');
  const sizes = Array.from(printed.matchAll(/<fontspec.* size="(\d+)"/g), (at) => at[1] / 3);
  expect(Math.min(...sizes)).toBe(9);
  for (const sign of '«°»€£§±') expect(printed).toContain(sign);
}, 60_000);
