// The public form of a study's row: what `tsp12 study` prints. Its fields are kept for ever.
import { APPROXIMATIONS, THESIS_ALGORITHMS } from '../model/algorithms.ts';
import type { Trial } from '../model/study.ts';
import type { StudyRow } from '../model/tsp12.d.ts';
import type { Algorithm } from '../model/types.ts';

type Snake<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}_${Snake<Tail>}` : Name;

/** The field of a row that holds an algorithm's cost or time. */
export function columnOf<Name extends Algorithm>(algorithm: Name): Snake<Name> {
  return algorithm.replaceAll('-', '_') as Snake<Name>;
}

const TIMED = [...THESIS_ALGORITHMS, 'exact'] as const;

/** Their columns come last, and only when they were run. */
const OTHERS = APPROXIMATIONS.filter((name) => !THESIS_ALGORITHMS.includes(name));

export type { StudyRow };

export function rowOf(trial: Trial, recipe: string, seed: number, times: boolean): StudyRow {
  const byColumn = (names: readonly Algorithm[], read: (run: Trial['runs'][number]) => number) =>
    Object.fromEntries(
      names.map((name) => {
        const run = trial.runs.find(({ algorithm }) => algorithm === name);
        return [columnOf(name), run ? read(run) : null];
      }),
    );
  const others = OTHERS.filter((name) => trial.runs.some(({ algorithm }) => algorithm === name));
  return {
    n: trial.n,
    seed,
    edges: trial.edges,
    optimum: trial.optimal ? trial.lower_bound : null,
    optimal: trial.optimal,
    lower_bound: trial.lower_bound,
    ...byColumn(THESIS_ALGORITHMS, (run) => run.cost),
    cover_cost: trial.runs[trial.runs.length - 1].cover_cost,
    stopped: trial.timed_out ? 'time-limit' : null,
    recipe,
    ...byColumn(others, (run) => run.cost),
    ...(times && {
      seconds: byColumn([...TIMED, ...others], (run) => Number(run.seconds.toFixed(6))),
    }),
  } as StudyRow;
}

const CSV_FIELDS = [
  'n',
  'seed',
  'edges',
  'optimum',
  'optimal',
  'lower_bound',
  ...THESIS_ALGORITHMS.map(columnOf),
  'cover_cost',
  'stopped',
  'recipe',
] as const;
const CSV_TIMES = TIMED.map(columnOf);

/** The same columns for every family and choice among Algorithms 1 to 3, so that files concatenate. */
export function csvHeader(times: boolean, algorithms: readonly Algorithm[] = []): string {
  const others = OTHERS.filter((name) => algorithms.includes(name)).map(columnOf);
  const seconds = (runs: string[]): string[] => (times ? runs.map((run) => `${run}_seconds`) : []);
  return `${[...CSV_FIELDS, ...seconds(CSV_TIMES), ...others, ...seconds(others)].join(',')}\n`;
}

/** Nothing needs quoting: the engine wrote the recipe, from names and numbers that it had checked. */
export function csvLine(row: StudyRow): string {
  const others = OTHERS.map(columnOf).filter((column) => column in row);
  const seconds = (runs: typeof CSV_TIMES): unknown[] =>
    row.seconds ? runs.map((run) => row.seconds?.[run]) : [];
  const cells = [
    ...CSV_FIELDS.map((field) => row[field]),
    ...seconds(CSV_TIMES),
    ...others.map((column) => row[column]),
    ...seconds(others),
  ];
  return `${cells.join(',')}\n`;
}

export function jsonLine(row: StudyRow): string {
  return `${JSON.stringify(row)}\n`;
}
