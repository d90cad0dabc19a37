// The exact solver of dist/ on the sample of the Flinders Hamiltonian Cycle Project's challenge set,
// against the published times. Prints each graph's time as it goes.
//     node tests/bench/challenge.mjs [SECONDS [GRAPH_NUMBER...]]
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { duration, inTurn, median, table } from './table.mjs';

const PUBLIC = fileURLToPath(new URL('../../../shared/data/public', import.meta.url));
export const SAMPLE = `${PUBLIC}/fhcp-sample`;
/** Four more of the set, chosen because they are hard. */
const EXTRA = `${PUBLIC}/fhcp-open`;
/** For a number of seconds, how many graphs of the whole sample should be solved within it. */
const TARGETS = { 10: 165, 60: 193 };
const MOST_MEGABYTES = 1000;

function isHamiltonianCycle({ n, edges }, tour) {
  const place = new Map(Array.from(tour, (city, index) => [city, index]));
  let used = 0;
  for (let i = 0; i < edges.length; i += 2) {
    const apart = Math.abs(place.get(edges[i]) - place.get(edges[i + 1]));
    if (apart === 1 || apart === n - 1) used++;
  }
  return tour.length === n && place.size === n && used === n;
}

/** A new worker for each graph, so each pays for loading HiGHS if it asks for it. */
async function secondsFor(file, time_limit) {
  const { spawnEngine } = await import('../../dist/node.js');
  const engine = spawnEngine();
  try {
    const [instance] = (await engine.call('read', [readFileSync(file), {}])).instances;
    const start = performance.now();
    const report = await engine.solve(instance, { algorithm: 'exact', time_limit });
    const seconds = (performance.now() - start) / 1000;
    if (
      report.lower_bound > instance.n ||
      report.optimal !== isHamiltonianCycle(instance, report.tour)
    ) {
      throw new Error(`${file}: the claim of ${report.lower_bound} to ${report.cost} is false`);
    }
    return report.optimal ? seconds : Infinity;
  } finally {
    engine.close();
  }
}

export async function benchmarkChallenge(limit = 60, numbers = []) {
  if (!existsSync(SAMPLE)) return 'Skipped: the public files are absent.';
  const lines = readFileSync(`${SAMPLE}/published.tsv`, 'utf8').trim().split('\n').slice(1);
  const isWanted = (file) => numbers.length === 0 || numbers.includes(file.match(/\d+/)[0]);
  const graphs = lines.map((line) => line.split('\t')).filter(([file]) => isWanted(file));
  const runs = await inTurn(graphs, async ([file, n, , published]) => {
    const cpu = process.cpuUsage();
    const seconds = await secondsFor(`${SAMPLE}/${file}`, limit);
    const ours = seconds === Infinity ? 'unsolved' : duration(seconds);
    const used = duration(process.cpuUsage(cpu).user / 1e6);
    console.error(`${file}\t${n} cities\t${ours}\tCPU ${used}\tpublished ${published} s`);
    return { seconds, published: Number(published) };
  });
  const within = (seconds, key) => runs.filter((run) => run[key] <= seconds).length;
  const marks = [...new Set([1, 10, 60, limit])].filter((mark) => mark <= limit);
  const rows = marks.map((mark) => {
    const target = numbers.length === 0 ? TARGETS[mark] : undefined;
    const solved = within(mark, 'seconds');
    const measured = `${solved} of ${runs.length}`;
    return [
      `Within ${mark} s`,
      within(mark, 'published'),
      target,
      measured,
      target && solved >= target,
    ];
  });
  const extras = await inTurn(readdirSync(EXTRA).filter(isWanted), async (file) => {
    const seconds = await secondsFor(`${EXTRA}/${file}`, limit);
    return [file, '', '', seconds === Infinity ? 'unsolved' : duration(seconds), null];
  });
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  return table(
    ['', 'Published', 'Target', 'Measured', 'Met'],
    [
      ...rows,
      [
        'Median',
        '',
        '',
        runs.length > 0 ? duration(median(runs.map((run) => run.seconds))) : '',
        null,
      ],
      ...extras,
      ['Peak memory', '', `${MOST_MEGABYTES} MB`, `${megabytes} MB`, megabytes <= MOST_MEGABYTES],
    ],
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [limit = '60', ...numbers] = process.argv.slice(2);
  if (!(Number(limit) > 0)) {
    console.error('usage: node tests/bench/challenge.mjs [SECONDS [GRAPH_NUMBER...]]');
    process.exit(2);
  }
  console.log(await benchmarkChallenge(Number(limit), numbers));
}
