// The certifying pass of dist/, at its default time limit. Each file is checked. Times are those of
// the call through the worker, without the solver's search for the tour.
import { flowerSnark } from '../support/snarks.js';
import { hardGraphs, knownGraphs, range, recipes } from './exact.mjs';
import { duration, inTurn, median, table } from './table.mjs';

const LIMIT = 10;

/** Processor time counts the compiler's threads too. */
async function timed(work) {
  const [start, used] = [performance.now(), process.cpuUsage()];
  const value = await work();
  const { user, system } = process.cpuUsage(used);
  return { value, seconds: (performance.now() - start) / 1000, processor: (user + system) / 1e6 };
}

async function run(engine, check, input) {
  const instance = typeof input === 'string' ? await engine.call('generate', [input]) : input;
  const { tour, cost } = await engine.solve(instance, { algorithm: 'exact' });
  const { value, ...times } = await timed(() => engine.call('certify', [instance, tour, LIMIT]));
  if (!value.file) return null;
  const checked = await timed(() => check(instance, [new TextDecoder().decode(value.file)]));
  if (checked.value !== cost) throw new Error(`it certifies ${checked.value}, and not ${cost}`);
  return { ...times, bytes: value.file.length, checking: checked.seconds };
}

function summary(name, runs, isTarget) {
  const found = runs.filter(Boolean);
  const most = (key) => Math.max(...found.map((one) => one[key]));
  const figures = () => [
    duration(median(found.map((one) => one.seconds))),
    duration(most('seconds')),
    duration(most('processor')),
    `${Math.ceil(most('bytes') / 1000)} kB`,
    duration(most('checking')),
  ];
  return [
    name,
    `${found.length} of ${runs.length}`,
    ...(found.length > 0 ? figures() : Array(5).fill('')),
    isTarget ? found.length === runs.length && most('seconds') < LIMIT : '',
  ];
}

const known = (name) => async (engine) =>
  (await knownGraphs(engine, name)).map(({ instance }) => instance);
const seeded = (recipes, seeds) =>
  recipes.flatMap((recipe) => range(1, seeds).map((seed) => `${recipe}&seed=${seed}`));

const TARGETS = {
  'small.tsv': known('small'),
  'medium.tsv': known('medium'),
  '`disk`, 1,000 cities, degrees 3 to 12, 5 seeds': () => recipes('disk', 1000, range(3, 12), 5),
  '`cycles`, 1,000 cities, 1 to 3 links a cycle, 5 seeds': () =>
    seeded(
      [1, 1.5, 2, 3].map((links) => `family=cycles&n=1000&links=${links}`),
      5,
    ),
  '`grid`, 1,000 cities, 5 seeds': () => seeded(['family=grid&n=1000'], 5),
  'Flower snarks J5, J7 and J9': () => [5, 7, 9].map(flowerSnark),
};

const BEYOND = {
  '`random`, 100,000 cities, degrees 2 to 4': () => recipes('random', 100_000, range(2, 4), 1),
  '`disk`, 10,000 cities, degrees 4 to 8': () => recipes('disk', 10_000, range(4, 8), 1),
  'hard.tsv': (engine) =>
    inTurn(
      hardGraphs(),
      async ({ sparse6 }) => (await engine.call('read', [sparse6, {}])).instances[0],
    ),
  'Flower snark J11': () => [flowerSnark(11)],
  'Flower snark J13': () => [flowerSnark(13)],
};

/** Each row gets a new worker, and so pays for loading HiGHS if it needs it. */
export async function benchmarkCertificates() {
  const { spawnEngine } = await import('../../dist/node.js');
  const { checkCertificate } = await import('../../dist/check-certificate.mjs');
  const rows = await inTurn(Object.entries({ ...TARGETS, ...BEYOND }), async ([name, inputsOf]) => {
    const engine = spawnEngine();
    const runs = await inTurn(await inputsOf(engine), (one) => run(engine, checkCertificate, one));
    engine.close();
    return summary(name, runs, name in TARGETS);
  });
  const times = ['Median', 'Slowest', 'Most processor time'];
  const sizes = ['Largest file', 'Slowest check'];
  return table(['Instances', 'Certified', ...times, ...sizes, `All within ${LIMIT} s`], rows);
}
