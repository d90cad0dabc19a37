// Large instances, with Algorithm 2 unless another is named. Times are the reports' own: the cover and all six steps, without
// generating. Every run is the first of a new process or tab, so WebAssembly's warm-up counts.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from '@playwright/test';
import sirv from 'sirv';
import { chromiumOptions } from '../browser/browsers.mjs';
import { duration, inTurn, median, sum, table } from './table.mjs';

const SEEDS = [1, 2, 3];
const random = (n, degree, seed = 1) => `v=1&family=random&n=${n}&degree=${degree}&seed=${seed}`;
const times = (ratio) => `${ratio.toFixed(1)}×`;
const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;
const geometricMean = (numbers) => Math.exp(sum(numbers.map(Math.log)) / numbers.length);

const json = (program, args, input) => JSON.parse(execFileSync(program, args, { input }));
const native = (recipe) => json('build/native/tests/native_solve', ['brief', recipe]);
const node = (...args) => json(process.execPath, ['tests/bench/solve-once.mjs', ...args]);

async function lemon(recipe) {
  const { generate } = await import('../../dist/index.js');
  const { n, edges } = await generate(recipe);
  return json('build/native/tests/lemon_matching', [], Int32Array.from([n, ...edges.flat()]));
}

async function withChromium(work) {
  const server = createServer(sirv('dist', { dev: true }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch(chromiumOptions());
  try {
    return await work(async (recipe) => {
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/browser/tsp12.js`);
      const result = await page.evaluate(async (input) => {
        const { seconds, matching_edges } = await (await import(location.href)).solve(input);
        return { seconds, matching_edges };
      }, recipe);
      await page.close();
      return result;
    });
  } finally {
    await browser.close();
    server.close();
  }
}

/** The median of three runs of each solver, which must agree on the 2-matching's size. */
async function race(recipe, solvers) {
  const runs = await inTurn(solvers, (solver) => inTurn([1, 2, 3], () => solver(recipe)));
  const sizes = new Set(runs.flat().map((run) => run.matching_edges));
  if (sizes.size > 1) throw new Error(`${recipe}: the 2-matchings have ${[...sizes]} edges`);
  return runs.map((three) => ({ ...three[0], seconds: median(three.map((run) => run.seconds)) }));
}

export const peer = () =>
  withChromium(async (browser) => {
    const degrees = [3, 4, 6, 10];
    const rows = await inTurn(degrees, async (degree) => {
      const runs = await race(random(100_000, degree), [lemon, native, node, browser]);
      return runs.map((run) => run.seconds);
    });
    rows.push(rows[0].map((_, column) => geometricMean(rows.map((row) => row[column]))));
    return table(
      ['Degree', 'LEMON', 'Native', 'Node', 'Chromium', 'LEMON ÷ Node', 'LEMON ÷ Chromium'],
      rows.map((row, index) => [
        degrees[index] ?? 'Geometric mean',
        ...row.map(duration),
        times(row[0] / row[2]),
        times(row[0] / row[3]),
      ]),
    );
  });

export const million = () =>
  withChromium(async (browser) => {
    const rows = await inTurn([1, 2, 3, 4, 5, 6, 7, 8, 9, 10], async (degree) => {
      const runs = await race(random(1_000_000, degree), [native, node, browser]);
      const seconds = runs.map((run) => run.seconds);
      const ratios = seconds.slice(1).map((wasm) => (wasm / seconds[0]).toFixed(2));
      return [degree, ...seconds.map(duration), ...ratios, megabytes(runs[1].peakBytes)];
    });
    const ratios = ['Node ÷ native', 'Chromium ÷ native'];
    return table(['Degree', 'Native', 'Node', 'Chromium', ...ratios, 'Node’s peak memory'], rows);
  });

export async function growth() {
  const rows = ['random', 'cycles', 'worst', 'grid', 'disk', 'regular'].map((family) => {
    const [small, large] = [100_000, 1_000_000].map((n) => {
      const runs = SEEDS.map((seed) => node(`v=1&family=${family}&n=${n}&seed=${seed}`));
      const bytes = median(runs.map((run) => run.peakBytes - run.idleBytes));
      return { seconds: median(runs.map((run) => run.seconds)), bytes };
    });
    const [time, memory] = [large.seconds / small.seconds, large.bytes / small.bytes];
    return [
      `\`${family}\``,
      ...[small, large].map((run) => `${duration(run.seconds)}, ${megabytes(run.bytes)}`),
      times(time),
      times(memory),
      time <= 20 && memory <= 12,
    ];
  });
  return table(['Family', '100,000 cities', '1,000,000', 'Time', 'Memory', 'Met'], rows);
}

export async function traps() {
  const shapes = [
    ['A path', 'path', 1_000_000],
    ['A star', 'star', 1_000_000],
    ['Disjoint triangles', 'triangles', 900_000],
    ['A run of absorptions', 'absorptions', 900_000],
  ].map(([title, shape, n]) => [title, n, node(shape, n / 10), node(shape, n)]);
  // A tenth of the edges, for a graph whose edges grow as the square of its cities.
  const coin = ['`coin`', 5000, node('v=1&family=coin&n=1581'), node('v=1&family=coin&n=5000')];
  return table(
    ['Graph', 'Cities', 'Time', 'Against a tenth of the edges'],
    [...shapes, coin].map(([title, n, small, large]) => [
      title,
      n.toLocaleString('en'),
      duration(large.seconds),
      times(large.seconds / small.seconds),
    ]),
  );
}

/** The slowest of three seeds, cover included. */
export function ladder() {
  const sizes = [
    [1_000_000, ['nearest', 'greedy', 'christofides', '2-opt']],
    [100_000, ['3-opt', '3-opt-plus', 'colour', 'colour-triangle-free']],
  ];
  const rows = sizes.flatMap(([n, algorithms]) =>
    algorithms.map((algorithm) => {
      const runs = ['random', 'disk'].map((family) => {
        const three = SEEDS.map((seed) =>
          node(`v=1&family=${family}&n=${n}&degree=6&seed=${seed}&algorithm=${algorithm}`),
        );
        return {
          seconds: Math.max(...three.map((run) => run.seconds)),
          bytes: Math.max(...three.map((run) => run.peakBytes)),
        };
      });
      return [
        `\`${algorithm}\``,
        n.toLocaleString('en'),
        ...runs.map((run) => `${duration(run.seconds)}, ${megabytes(run.bytes)}`),
        runs.every((run) => run.seconds < 3),
      ];
    }),
  );
  return table(['Algorithm', 'Cities', '`random`', '`disk`', 'Met'], rows);
}
