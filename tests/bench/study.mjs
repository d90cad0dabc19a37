// The studies and the hunt of dist/, against their targets.
import { execFileSync } from 'node:child_process';
import { CLI } from '../browser/serve.mjs';
import { inTurn, median, table } from './table.mjs';

const HUNTED_SEEDS = 100;
/** The defaults of `tsp12 study --hunt`. */
const HUNT = { rounds: 500, cities: 14 };
const GUARANTEES = { patch: [4, 3], match: [11, 9], 'triangle-free': [7, 6] };

const secondsSince = (start) => (performance.now() - start) / 1000;

/** The whole command, Node's start included. */
function study(name, args, limit) {
  const start = performance.now();
  const lines = execFileSync(process.execPath, [CLI, 'study', ...args, '--json'], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const seconds = secondsSince(start);
  const rows = lines.trimEnd().split('\n').map(JSON.parse);
  const proved = rows.filter((row) => row.optimal).length;
  const measured = `${proved} of ${rows.length} proved in ${seconds.toFixed(2)} s`;
  return [
    name,
    `all proved, under ${limit} s`,
    measured,
    proved === rows.length && seconds < limit,
  ];
}

/** The rounds, and the time on one worker, until the ratio is the guarantee. */
async function reach(engine, algorithm, seed) {
  const [above, below] = GUARANTEES[algorithm];
  const start = performance.now();
  for (let round = 0; round < HUNT.rounds; round++) {
    const find = await engine.call('huntRounds', [algorithm, seed, HUNT.cities, round, 1]);
    const excess = find ? find.cost * below - above * find.optimum : -1;
    if (excess > 0) throw new Error(`${algorithm} passes its guarantee with the seed ${seed}`);
    if (excess === 0) return [{ rounds: round + 1, seconds: secondsSince(start) }];
  }
  return [];
}

/** Each gives rows of [work, target, measured, met]. */
const SECTIONS = {
  thesis: () => [study('The 1995 study', [], 2)],

  large: () =>
    ['random', 'runs'].map((family) =>
      study(
        `10,000 \`${family}\` instances of 100 cities`,
        [`family=${family}&n=100`, '--count', '10000'],
        120,
      ),
    ),

  async hunt() {
    const { spawnEngine } = await import('../../dist/node.js');
    const engine = spawnEngine();
    const rows = [];
    for (const [algorithm, guarantee] of Object.entries(GUARANTEES)) {
      const reached = [];
      for (let seed = 1; seed <= HUNTED_SEEDS; seed++)
        reached.push(...(await reach(engine, algorithm, seed)));
      const [rounds, seconds] = ['rounds', 'seconds'].map((key) => reached.map((one) => one[key]));
      const slowest = Math.max(...seconds);
      rows.push([
        `Hunt for ${guarantee.join('/')}, ${HUNTED_SEEDS} seeds`,
        'all reach it, none over 5 s',
        `${reached.length} reach it; median round ${median(rounds)}, last ${Math.max(...rounds)}; ` +
          `median ${median(seconds)?.toFixed(2)} s, slowest ${slowest.toFixed(2)} s`,
        reached.length === HUNTED_SEEDS && slowest < 5,
      ]);
    }
    engine.close();
    return rows;
  },
};

export async function benchmarkStudy() {
  const sections = await inTurn(Object.values(SECTIONS), (section) => section());
  return table(['Work', 'Target', 'Measured', 'Met'], sections.flat());
}
