// The tidy layout beside Graphviz's neato, on the edges that the last step draws.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { countCrossings } from '../support/crossings.js';
import { inTurn, median, sum, table } from './table.mjs';

const at = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const SIZES = [10, 16, 22, 28, 34, 40];
/** Set FIRST_SEED to try others. */
const SEEDS = [0, 1, 2].map((offset) => Number(process.env.FIRST_SEED ?? 1) + offset);
const SEEDED = ['cycles', 'random', 'regular', 'coin', 'runs', 'disk', 'grid'];
const UNSEEDED = ['worst', 'knight', 'petersen'];
/** By target of `worst`: its fewest cities. That of `3-opt` is not planar. */
const PLANAR_TARGETS = {
  patch: 9,
  match: 9,
  'triangle-free': 12,
  nearest: 9,
  greedy: 9,
  christofides: 9,
  '2-opt': 9,
  '3-opt-plus': 12,
};
const MOST_RATIO = 0.7;
const MOST_MILLISECONDS = 200;

/**
 * In a process of its own, so that the layout's code starts cold. It prints the processor time of
 * its own thread (the time that passed, where the system does not say), and that of all threads.
 */
const TIMED_ONCE = `
  import { existsSync, readFileSync } from 'node:fs';
  import { spawnEngine } from ${JSON.stringify(at('dist/node.js'))};
  import { layoutOf, solved } from ${JSON.stringify(at('build/bench/drawn.js'))};
  const engine = spawnEngine();
  const replay = await solved(engine, process.argv[1]);
  engine.close();
  await new Promise((resolve) => setTimeout(resolve, 500));
  const file = '/proc/thread-self/schedstat';
  const clock = () => existsSync(file) ? parseInt(readFileSync(file, 'utf8')) / 1e6 : performance.now();
  const [start, before] = [clock(), process.cpuUsage()];
  layoutOf(replay, 'tidy');
  const { user, system } = process.cpuUsage(before);
  console.log(JSON.stringify([clock() - start, (user + system) / 1000]));`;

const pairsOf = (ends) =>
  Array.from({ length: ends.length / 2 }, (_, i) => [ends[2 * i], ends[2 * i + 1]]);

function neatoCrossings(n, edges) {
  const statements = [...Array(n).keys(), ...edges.map((edge) => edge.join('--'))];
  const input = `graph { ${statements.join('; ')} }`;
  const places = [];
  for (const line of execFileSync('neato', ['-Tplain'], { input, encoding: 'utf8' }).split('\n')) {
    const [kind, city, x, y] = line.split(' ');
    if (kind === 'node') places[city] = [Number(x), Number(y)];
  }
  return countCrossings(edges.map((edge) => edge.map((city) => places[city])));
}

async function crossings({ solved, layoutOf, pathsOf }, engine) {
  const totals = await inTurn([...SEEDED, ...UNSEEDED], async (family) => {
    const links = SIZES.flatMap((n) =>
      (SEEDED.includes(family) ? SEEDS : [1]).map(
        (seed) => `v=1&family=${family}&n=${n}&seed=${seed}`,
      ),
    );
    const counts = await inTurn(links, async (link) => {
      const replay = await solved(engine, link);
      const edges = pairsOf([...replay.instance.edges, ...replay.coverAt(replay.last).twos]);
      const own = countCrossings(pathsOf(layoutOf(replay, 'tidy'), edges));
      const isPlaced = replay.instance.coordinates !== undefined;
      return { own, peer: neatoCrossings(replay.instance.n, edges), isPlaced };
    });
    return [`\`${family}\`${counts[0].isPlaced ? ', own coordinates' : ''}`, counts];
  });
  const row = ([name, counts], isJudged = false) => {
    const [own, peer] = ['own', 'peer'].map((key) => sum(counts.map((count) => count[key])));
    const met = isJudged ? own <= MOST_RATIO * peer : null;
    return [name, counts.length, own, peer, (own / peer).toFixed(2), met];
  };
  return table(
    ['Family', 'Instances', '`tidy`', '`neato`', 'Ratio', `At most ${MOST_RATIO}`],
    [
      ...totals.map((total) => row(total)),
      row(['All', totals.flatMap(([, counts]) => counts)], true),
    ],
  );
}

async function planarity({ solved, layoutOf, pathsOf }, engine) {
  const links = Object.entries(PLANAR_TARGETS).flatMap(([target, fewest]) =>
    [...new Set([target, 'match'])].flatMap((algorithm) =>
      Array.from(
        { length: 41 - fewest },
        (_, more) => `v=1&family=worst&n=${fewest + more}&target=${target}&algorithm=${algorithm}`,
      ),
    ),
  );
  const crossed = await inTurn(links, async (link) => {
    const replay = await solved(engine, link);
    const paths = pathsOf(layoutOf(replay, 'tidy'), pairsOf(replay.instance.edges));
    return countCrossings(paths) > 0 ? [link] : [];
  });
  const failed = crossed.flat();
  const measured = [`${failed.length} of ${links.length} runs have one`, ...failed].join('; ');
  return ['1-edges of `worst`, up to 40 cities', 'no crossing', measured, failed.length === 0];
}

function speed(n, limit) {
  const runs = ['cycles', 'random', 'regular', 'coin', 'runs', 'worst'].map((family) =>
    SEEDS.map((seed) => {
      const link = `v=1&family=${family}&n=${n}&seed=${seed}`;
      return JSON.parse(
        execFileSync(process.execPath, ['--input-type=module', '--eval', TIMED_ONCE, link]),
      );
    }),
  );
  return ['its own thread', "with the compiler's threads"].map((what, index) => {
    const times = runs.flat().map((run) => run[index]);
    const [slowest, target] = [Math.max(...times), index === 0 ? limit : undefined];
    return [
      `First layout of ${n} cities, ${what}`,
      target && `${target} ms`,
      `median ${median(times).toFixed(0)} ms, slowest ${slowest.toFixed(0)} ms`,
      target && slowest <= target,
    ];
  });
}

export async function benchmarkLayout() {
  // Node cannot load the page's TypeScript as it is.
  await build({
    configFile: false,
    logLevel: 'error',
    build: { ssr: at('tests/bench/drawn.ts'), outDir: at('build/bench') },
  });
  const page = await import('../../build/bench/drawn.js');
  const engine = (await import('../../dist/node.js')).spawnEngine();
  const [beside, plane] = [await crossings(page, engine), await planarity(page, engine)];
  engine.close();
  const rows = [plane, ...speed(30, MOST_MILLISECONDS), ...speed(60)];
  return `${beside}\n\n${table(['Work', 'Target', 'Measured', 'Met'], rows)}`;
}
