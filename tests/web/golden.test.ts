// Same link, same picture: natively and in Node. tests/browser/golden.spec.ts does the browser.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { asRecipeKeys } from '../../web/engine/link/keys.ts';
import { readLink } from '../../web/engine/link/link.ts';
import { APPROXIMATIONS } from '../../web/engine/model/algorithms.ts';
import { readTrace } from '../../web/engine/module/trace-json.ts';
import { digestOfStudy, digestsOfRun, GOLDEN, NO_HURRY } from './golden.mjs';
import { loadApi, tsp12 } from './support.ts';

const api = await loadApi();

async function solveNatively(input, options) {
  const keys = asRecipeKeys({ ...options, time_limit: NO_HURRY });
  const isRecipe = typeof input === 'string';
  const args = ['full', isRecipe ? input : '-', ...Object.entries(keys).flat()];
  const text = isRecipe ? undefined : await api.write(input, 'dimacs');
  const run = promisify(execFile)('build/sanitized/tests/native_solve', args, { maxBuffer: 1e8 });
  run.child.stdin.end(text);
  return JSON.parse((await run).stdout);
}

test('the golden links hold every approximation, and every family with Algorithms 1 to 3', async () => {
  const runs = Object.keys(GOLDEN.runs).map((link) => new URLSearchParams(link));
  const held = runs.map((keys) => `${keys.get('family')} ${keys.get('algorithm')}`);
  expect(runs.map((keys) => keys.get('algorithm'))).toEqual(expect.arrayContaining(APPROXIMATIONS));
  for (const { name } of await api.families()) {
    for (const algorithm of ['patch', 'match', 'triangle-free']) {
      expect(held).toContain(`${name} ${algorithm}`);
    }
  }
});

test.each(Object.entries(GOLDEN.runs))('%s', async (link, digests) => {
  const { input, options } = readLink(link);
  const instance = typeof input === 'string' ? await api.generate(input) : input;
  const [native, report] = await Promise.all([
    solveNatively(input, options),
    api.solve(input, { ...options, trace: true, time_limit: NO_HURRY }),
  ]);
  expect(digestsOfRun(instance, report)).toEqual(digests);
  // Names and positions in a link never reach the native build.
  const nativeInstance = typeof input === 'string' ? native : { ...input, edges: native.edges };
  expect(digestsOfRun(nativeInstance, native)).toEqual(digests);
});

test('both builds enumerate alike, node for node', async () => {
  const recipe = 'v=1&family=petersen&n=22&k=2&algorithm=enumerate&ties=3';
  const report = await api.solve(recipe, { trace: true, time_limit: NO_HURRY });
  expect(report.nodes).toBeGreaterThan(100);
  expect(readTrace((await solveNatively(recipe, {})).trace)).toEqual(report.trace);
});

test.each(Object.entries(GOLDEN.studies))('%s', async (link, digest) => {
  const rows = tsp12(['study', link, '--json']).stdout.trimEnd().split('\n').map(JSON.parse);
  expect(digestOfStudy(rows)).toBe(digest);
  for (const row of rows.slice(0, 8)) {
    const fields = { exact: 'optimum', patch: 'patch', match: 'match' };
    for (const [algorithm, field] of Object.entries({
      ...fields,
      'triangle-free': 'triangle_free',
    })) {
      expect((await solveNatively(row.recipe, { algorithm })).cost).toBe(row[field]);
    }
  }
});
