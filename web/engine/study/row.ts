// The public form of a study's row: what `tsp12 study` prints. Its fields are kept for ever.
import type { StudyRow } from '../model/tsp12.d.ts';
import type { Studied, Trial } from '../module/study.ts';

export const COLUMNS = {
  patch: 'patch',
  match: 'match',
  'triangle-free': 'triangle_free',
} as const satisfies Record<Studied, string>;

export type Timed = (typeof COLUMNS)[Studied] | 'exact';

export type { StudyRow };

export function rowOf(trial: Trial, recipe: string, seed: number, times: boolean): StudyRow {
  const [patch, match, triangleFree, exact] = ['patch', 'match', 'triangle-free', 'exact'].map(
    (algorithm) => trial.runs.find((run) => run.algorithm === algorithm),
  );
  const seconds = (run: typeof exact): number | null =>
    run ? Number(run.seconds.toFixed(6)) : null;
  return {
    n: trial.n,
    seed,
    edges: trial.edges,
    optimum: trial.optimal ? trial.lower_bound : null,
    optimal: trial.optimal,
    lower_bound: trial.lower_bound,
    patch: patch?.cost ?? null,
    match: match?.cost ?? null,
    triangle_free: triangleFree?.cost ?? null,
    cover_cost: trial.runs[trial.runs.length - 1].cover_cost,
    stopped: trial.timed_out ? 'time-limit' : null,
    recipe,
    ...(times && {
      seconds: {
        patch: seconds(patch),
        match: seconds(match),
        triangle_free: seconds(triangleFree),
        exact: seconds(exact),
      },
    }),
  };
}

const CSV_FIELDS = [
  'n',
  'seed',
  'edges',
  'optimum',
  'optimal',
  'lower_bound',
  'patch',
  'match',
  'triangle_free',
  'cover_cost',
  'stopped',
  'recipe',
] as const;
const CSV_TIMES = ['patch', 'match', 'triangle_free', 'exact'] as const;

/** The same columns for every family and choice of algorithms, so that files concatenate. */
export function csvHeader(times: boolean): string {
  return `${[...CSV_FIELDS, ...(times ? CSV_TIMES.map((run) => `${run}_seconds`) : [])].join(',')}\n`;
}

/** Nothing needs quoting: the engine wrote the recipe, from names and numbers that it had checked. */
export function csvLine(row: StudyRow): string {
  const times = row.seconds ? CSV_TIMES.map((run) => row.seconds?.[run]) : [];
  return `${[...CSV_FIELDS.map((field) => row[field]), ...times].join(',')}\n`;
}

export function jsonLine(row: StudyRow): string {
  return `${JSON.stringify(row)}\n`;
}
