// The exact solver's methods one by one, in the native build: what each earns, and a check of
// clause learning against CaDiCaL.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { SAMPLE } from './challenge.mjs';
import { hardGraphs, range, recipes } from './exact.mjs';
import { sum, table } from './table.mjs';

const LIMIT = 2;
/** As tests/native/leave_out.cpp names them. */
const METHODS = [
  'nothing',
  'linear sweep',
  'prover',
  'tree sweep for cycles',
  'clause learning',
  'tree sweep for paths',
  'contractions',
  'isolating',
  'universal cities',
];

const native = (name, args, input = '') =>
  execFileSync(fileURLToPath(new URL(`../../build/native/tests/${name}`, import.meta.url)), args, {
    input,
    encoding: 'utf8',
  }).trim();

const seeded = (recipe, seeds) => range(1, seeds).map((seed) => `${recipe}&seed=${seed}`);

/** Every fourth graph of the sample, by name. */
function challengeGraphs() {
  if (!existsSync(SAMPLE)) return [];
  const files = readdirSync(SAMPLE).filter((name) => name.endsWith('.s6'));
  return files
    .sort()
    .filter((_, index) => index % 4 === 0)
    .map((name) => readFileSync(`${SAMPLE}/${name}`, 'utf8').trim());
}

function cell(method, inputs) {
  const lines = native('leave_out', [method, String(LIMIT)], `${inputs.join('\n')}\n`).split('\n');
  const runs = lines.map((line) => line.split(' ').map(Number));
  const open = runs.filter(([, cost, bound]) => cost > bound).length;
  const seconds = `${sum(runs.map(([time]) => time)).toFixed(1)} s`;
  return open > 0 ? `${seconds}, **${open} open**` : seconds;
}

export function benchmarkAblation() {
  const groups = Object.entries({
    'hard.tsv': hardGraphs().map(({ sparse6 }) => sparse6),
    Challenge: challengeGraphs(),
    '`runs`': seeded('family=runs&n=1000', 100),
    '`disk`': recipes('disk', 10_000, range(4, 10), 2),
    '`cycles`, `grid`': ['cycles&links=2', 'grid'].flatMap((one) =>
      seeded(`family=${one}&n=5000`, 5),
    ),
  }).filter(([, inputs]) => inputs.length > 0);
  return table(
    ['Left out', ...groups.map(([name, inputs]) => `${name} (${inputs.length})`)],
    METHODS.map((method) => [method, ...groups.map(([, inputs]) => cell(method, inputs))]),
  );
}

export const refutations = () => native('refutations', []);
