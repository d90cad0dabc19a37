// The exact solver of dist/, against its targets.
// Times are those of a whole call through the worker, less the reading of the file.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import loadHighs from 'highs';
import { duration, inTurn, sum, table } from './table.mjs';

const at = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const PUBLIC = at('../shared/data/public');
/** The plain loop is stopped here on each graph, so its total is a lower bound. */
const PLAIN_LOOP_SECONDS = 30;

export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const now = () => performance.now() / 1000;

async function run(engine, input, options = {}, optimum = undefined) {
  const start = now();
  const report = await engine.solve(input, { algorithm: 'exact', ...options });
  const seconds = now() - start;
  if (report.lower_bound > optimum || report.cost < optimum) {
    throw new Error(`${report.lower_bound} to ${report.cost} excludes the optimum ${optimum}`);
  }
  return { seconds, proved: report.optimal, gap: report.cost - report.lower_bound };
}

function slowest(name, runs, limit) {
  const seconds = Math.max(...runs.map((one) => one.seconds));
  const proved = runs.filter((one) => one.proved).length;
  return [
    name,
    `all proved, none over ${limit} s`,
    `${proved} of ${runs.length} proved, slowest ${duration(seconds)}`,
    proved === runs.length && seconds < limit,
  ];
}

const read = async (engine, file) => (await engine.call('read', [file, {}])).instances[0];

export function knownGraphs(engine, table) {
  const lines = readFileSync(at(`tests/data/${table}.tsv`), 'utf8')
    .trim()
    .split('\n');
  return inTurn(lines.slice(1), async (line) => {
    const [, , , , optimum, , sparse6] = line.split('\t');
    return { instance: await read(engine, sparse6), optimum: Number(optimum) };
  });
}

/** The rows of tests/data/hard.tsv. */
export function hardGraphs() {
  const lines = readFileSync(at('tests/data/hard.tsv'), 'utf8').trim().split('\n');
  return lines.slice(1).map((line) => {
    const [name, optimum, sparse6] = line.split('\t');
    return { name, optimum: Number(optimum), sparse6 };
  });
}

/** All of these are Hamiltonian. */
function publicRuns(engine, folder, ending, options) {
  const names = readdirSync(`${PUBLIC}/${folder}`).filter((name) => name.endsWith(ending));
  return inTurn(names, async (name) => {
    const instance = await read(engine, readFileSync(`${PUBLIC}/${folder}/${name}`));
    return run(engine, instance, options, instance.n);
  });
}

/** The sets of cities that the chosen edges join into cycles, a Hamiltonian one excepted. */
function cyclesOf(n, chosen) {
  const parent = range(0, n - 1);
  const find = (city) => (parent[city] === city ? city : find(parent[city]));
  const closed = [];
  for (const [u, v] of chosen) {
    if (find(u) === find(v)) closed.push(u);
    else parent[find(u)] = find(v);
  }
  const roots = range(0, n - 1).map(find);
  const cycles = closed.map(
    (city) => new Set(range(0, n - 1).filter((c) => roots[c] === roots[city])),
  );
  return cycles.filter((cycle) => cycle.size < n);
}

/** Solve the integer program of a largest 2-matching, ban the cycles found, repeat. */
function plainLoop(highs, { instance: { n, edges }, optimum }) {
  const start = now();
  const pairs = range(0, edges.length / 2 - 1).map((i) => [edges[2 * i], edges[2 * i + 1]]);
  return highs.withModel((model) => {
    const addRow = (limit, holds) => {
      const indices = [...pairs.keys()].filter((column) => holds(...pairs[column]));
      model.addRow(-highs.infinity, limit, { indices, values: indices.map(() => 1) });
    };
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    for (const column of pairs.keys()) {
      model.addCol(-1, 0, 1, { indices: [], values: [] });
      model.changeColIntegrality(column, highs.constants.variableType.integer);
    }
    for (const city of range(0, n - 1)) addRow(2, (u, v) => u === city || v === city);
    while (now() - start < PLAIN_LOOP_SECONDS) {
      model.zeroAllClocks();
      model.options.set('time_limit', Math.max(0.01, start + PLAIN_LOOP_SECONDS - now()));
      if (model.run().modelStatus !== highs.constants.modelStatus.optimal) break;
      const values = model.getSolution().colValue;
      const chosen = pairs.filter((_, column) => values[column] > 0.5);
      const cycles = cyclesOf(n, chosen);
      if (cycles.length === 0 && 2 * n - chosen.length !== optimum) {
        throw new Error(`the plain loop misses the optimum ${optimum}`);
      }
      if (cycles.length === 0) break;
      for (const cycle of cycles) addRow(cycle.size - 1, (u, v) => cycle.has(u) && cycle.has(v));
    }
    return now() - start;
  });
}

export function recipes(family, n, degrees, seeds) {
  return degrees.flatMap((degree) =>
    range(1, seeds).map((seed) => `family=${family}&n=${n}&degree=${degree}&seed=${seed}`),
  );
}

const SKIPPED = (name) => [[name, '', 'skipped: the public files are absent', null]];

/** Each gives rows of [instances, target, measured, met]. */
const SECTIONS = {
  async small(engine) {
    const graphs = await knownGraphs(engine, 'small');
    const runs = await inTurn(graphs, (known) => run(engine, known.instance, {}, known.optimum));
    const median = runs.map((one) => one.seconds).sort((a, b) => a - b)[runs.length >> 1];
    return [
      ['small.tsv', 'median under 5 ms', duration(median), median < 0.005],
      slowest('small.tsv', runs, 1),
    ];
  },

  async medium(engine) {
    const graphs = await knownGraphs(engine, 'medium');
    const runs = await inTurn(graphs, (known) => run(engine, known.instance, {}, known.optimum));
    const ours = sum(runs.map((one) => one.seconds));
    const highs = await loadHighs();
    const plain = sum(graphs.map((known) => plainLoop(highs, known)));
    const measured = `${duration(ours)} against ${duration(plain)}: ${Math.floor(plain / ours)} times`;
    return [
      slowest('medium.tsv', runs, 5),
      ['medium.tsv', '10 times faster than the plain HiGHS loop', measured, plain >= 10 * ours],
    ];
  },

  hard(engine) {
    return inTurn(hardGraphs(), async ({ name, optimum, sparse6 }) => {
      const instance = await read(engine, sparse6);
      const runs = await inTurn(range(0, 9), (ties) => run(engine, instance, { ties }, optimum));
      return slowest(`\`${name}\`, 10 numberings`, runs, 10);
    });
  },

  async families(engine) {
    const families = await engine.call('families', []);
    return inTurn([100, 1000], async (n) => {
      const all = families.flatMap(({ name, parameters }) =>
        parameters.some(({ key }) => key === 'seed')
          ? range(1, 100).map((seed) => `family=${name}&n=${n}&seed=${seed}`)
          : [`family=${name}&n=${n}`],
      );
      const runs = await inTurn(all, (recipe) => run(engine, recipe));
      return slowest(`Every family, ${n.toLocaleString('en')} cities, 100 seeds`, runs, 10);
    });
  },

  async tsplib(engine) {
    const name = 'alb1000 to alb5000';
    if (!existsSync(PUBLIC)) return SKIPPED(name);
    return [slowest(name, await publicRuns(engine, 'tsplib', '.hcp', {}), 0.25)];
  },

  async random(engine) {
    const runs = await inTurn(recipes('random', 10_000, range(1, 10), 5), (r) => run(engine, r));
    return [slowest('`random`, 10,000 cities, degrees 1 to 10, 5 seeds', runs, 5)];
  },

  async disk(engine) {
    const runs = await inTurn(recipes('disk', 300, range(3, 12), 10), (r) => run(engine, r));
    return [slowest('`disk`, 300 cities, degrees 3 to 12, 10 seeds', runs, 10)];
  },

  async largeDisk(engine) {
    const runs = await inTurn(recipes('disk', 10_000, range(4, 10), 5), (r) => run(engine, r));
    const huge = await run(engine, 'family=disk&n=100000&degree=5&seed=11');
    const measured = `a gap of ${huge.gap} after ${duration(huge.seconds)}`;
    return [
      slowest('`disk`, 10,000 cities, degrees 4 to 10, 5 seeds', runs, 10),
      ['`disk`, 100,000 cities, degree 5', 'a gap of at most 40 in 10 s', measured, huge.gap <= 40],
    ];
  },

  async fhcp(engine) {
    const name = 'FHCP challenge graphs, 5 s each';
    if (!existsSync(PUBLIC)) return SKIPPED(name);
    const runs = await publicRuns(engine, 'fhcp', '.col', { time_limit: 5 });
    const solved = runs.filter((one) => one.proved).length;
    return [[name, 'more than the 13 of LKH', `${solved} of ${runs.length} solved`, solved > 13]];
  },

  async limit(engine) {
    const hard = [
      'family=disk&n=10000&degree=6',
      'family=disk&n=60000&degree=6',
      'family=disk&n=1000000&degree=6',
      'family=cycles&n=1000000&links=2',
      'family=runs&n=3000',
    ];
    const time_limit = 1;
    const overruns = await inTurn(hard, async (recipe) => {
      const instance = await engine.call('generate', [recipe]);
      const runs = await inTurn(['exact', 'triangle-free'], (algorithm) =>
        run(engine, instance, { algorithm, time_limit }),
      );
      return Math.max(0, ...runs.map((one) => one.seconds - time_limit));
    });
    const worst = Math.max(...overruns);
    const name = `A limit of ${time_limit} s, up to a million cities`;
    return [[name, 'overrun under 1 s', duration(worst), worst < 1]];
  },
};

/** Each section gets a new worker, and so pays for loading HiGHS if it needs it. */
export async function benchmarkExact() {
  const { spawnEngine } = await import('../../dist/node.js');
  const sections = await inTurn(Object.values(SECTIONS), async (section) => {
    const engine = spawnEngine();
    await engine.call('families', []);
    return section(engine).finally(() => engine.close());
  });
  return table(['Instances', 'Target', 'Measured', 'Met'], sections.flat());
}
