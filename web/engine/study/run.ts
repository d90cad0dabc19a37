// Runs a study on a pool of workers, for the CLI, the page and the package.
import type { Engine } from '../workers/client.ts';
import { type Plan, planStudy, recipeOf, type StudyOptions } from './plan.ts';
import { type Job, Pool, type PoolOptions } from './pool.ts';
import { rowOf, type StudyRow } from './row.ts';

export interface StudyProgress {
  /** Those that follow the rows of the previous call. */
  rows: StudyRow[];
  done: number;
  total: number;
}

/** A job is about this long: short enough to show progress, long enough to be worth a message. */
const JOB_MS = 50;
/** Workers are left unused rather than hold more cities and edges than this between them. */
const MOST_ITEMS_IN_MEMORY = 20_000_000;

function* jobsOf(plan: Plan): Generator<Job<StudyRow[]>> {
  for (const [place, group] of plan.groups.entries()) {
    const firstSeed = plan.firstSeed + place * plan.stride;
    let size = 1;
    for (let taken = 0; taken < plan.count; ) {
      const length = Math.min(size, plan.count - taken);
      const seeds = Array.from({ length }, (_, index) => firstSeed + taken + index);
      const recipes = seeds.map((seed) => recipeOf({ ...group.keys, [plan.seedKey]: `${seed}` }));
      taken += length;
      yield async (engine, signal) => {
        const start = performance.now();
        const trials = await engine.call('trials', [recipes, plan.algorithms], { signal });
        const fitting = Math.floor((length * JOB_MS) / (performance.now() - start));
        size = Math.max(1, Math.min(4 * length, fitting));
        return trials.map((trial, at) => rowOf(trial, recipes[at], seeds[at], plan.times));
      };
    }
  }
}

/** The rows, a few at a time: by swept value as given, then by seed. */
export function studyRows(
  pool: Pool,
  plan: Plan,
  options: PoolOptions,
): AsyncGenerator<StudyRow[]> {
  const largest = Math.max(...plan.groups.map(({ n, edges }) => n + edges));
  const fitting = Math.ceil(MOST_ITEMS_IN_MEMORY / largest);
  return pool.run(jobsOf(plan), { ...options, most: fitting });
}

/** Rejects with an InputError on bad input. On abort it gives the rows that were done. */
export async function runStudy(
  spawn: () => Engine,
  options: StudyOptions = {},
  control: PoolOptions & { onProgress?: (progress: StudyProgress) => void } = {},
): Promise<StudyRow[]> {
  const pool = new Pool(spawn);
  const all: StudyRow[] = [];
  try {
    const plan = await planStudy(pool.engine(), options);
    const total = plan.groups.length * plan.count;
    for await (const rows of studyRows(pool, plan, control)) {
      all.push(...rows);
      control.onProgress?.({ rows, done: all.length, total });
    }
  } catch (error) {
    if (!control.signal?.aborted) throw error;
  } finally {
    pool.close();
  }
  return all;
}
