import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { FRENCH_PATTERNS, loadLaterMessages, MESSAGES } from '../../../web/page/i18n/index.ts';

await loadLaterMessages();

const LITERAL = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
/** Adjacent literals are one, as in C++. The empty alternative catches a computed pattern. */
const CALL = new RegExp(
  String.raw`(?<![\w.\`])message\(\s*((?:(?:${LITERAL.source})\s*)+(?=[,)])|)`,
  'g',
);
const DEFINITIONS = ['src/graph/message.hpp', 'web/engine/model/errors.ts'];

function filesUnder(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => /\.([ch]pp|tsx?)$/.test(name))
    .map((name) => `${folder}/${name}`);
}

function patternsIn(code) {
  return Array.from(code.matchAll(CALL), ([, literals]) =>
    (literals.match(LITERAL) ?? [])
      .map((text) => text.slice(1, -1).replace(/\\(.)/g, '$1'))
      .join(''),
  );
}

const sources = [...filesUnder('src'), ...filesUnder('web')].filter(
  (file) => !DEFINITIONS.includes(file),
);
const calls = sources.flatMap((file) =>
  patternsIn(readFileSync(file, 'utf8')).map((pattern) => ({ file, pattern })),
);

const placeholders = (text) => [...new Set(text.match(/(?<=\{)\w+(?=[|}])/g))].sort().join();

/** The keys of each part of a table, by file. */
async function partsOf(folder) {
  const modules = await Promise.all(filesUnder(folder).map((file) => import(resolve(file))));
  return modules.flatMap((module) => Object.values(module).flatMap(Object.keys));
}

test('patterns are found as the compilers read them', () => {
  const code = `message("a {0} "\n  "b", x); error.message('no'); message(\n'it\\'s'); message("a" + b)`;
  expect(patternsIn(code)).toEqual(['a {0} b', "it's", '']);
});

test('every pattern is a literal', () => {
  expect(calls.filter(({ pattern }) => pattern === '')).toEqual([]);
});

test('every message of the engine has French', () => {
  const missing = calls.filter(({ pattern }) => pattern && !FRENCH_PATTERNS[pattern]);
  expect(missing.map(({ file, pattern }) => `${file}: ${pattern}`)).toEqual([]);
});

test('every French pattern is in use, with the arguments of the English', () => {
  const used = new Set(calls.map(({ pattern }) => pattern));
  const entries = Object.entries(FRENCH_PATTERNS);
  expect(entries.filter(([english]) => !used.has(english))).toEqual([]);
  expect(entries.filter(([en, fr]) => placeholders(en) !== placeholders(fr))).toEqual([]);
});

test("every entry of the page's table has both languages, with the same placeholders", async () => {
  const apart = filesUnder('web/page/i18n').filter((file) =>
    /i18n\/(?!page|engine)\w+\//.test(file),
  );
  const modules = await Promise.all(apart.map((file) => import(resolve(file))));
  const parts = [MESSAGES, ...modules.flatMap(Object.values)];
  expect(parts.length).toBeGreaterThan(5);
  const wrong = parts
    .flatMap(Object.entries)
    .filter(
      ([, { en, fr }]) => !en?.trim() || !fr?.trim() || placeholders(en) !== placeholders(fr),
    );
  expect(wrong).toEqual([]);
});

test('each part is in its table, and none overrides another', async () => {
  const keys = (table) => Object.keys(table).sort();
  expect((await partsOf('web/page/i18n/page')).sort()).toEqual(keys(MESSAGES));
  expect((await partsOf('web/page/i18n/engine')).sort()).toEqual(keys(FRENCH_PATTERNS));
});
