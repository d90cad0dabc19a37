// The optimum of the instance on show: from its own run where that proves it, else from the exact
// solver, in the background. An unproved figure is never passed off as the optimum.
import { computed, effect, signal } from '@preact/signals';
import type { Instance, Report } from '../../engine/model/types.ts';
import { type Best, bestOf, bestWith } from '../picture/replay/chapter.ts';
import { isDrawable } from '../picture/replay/graph.ts';
import { spawnEngine } from './engine.ts';
import { run } from './run.ts';

const SOLVER = 'exact';
const SECONDS = 10;

/** After the picture, and not for each instance that a moving slider passes. */
const DELAY_MS = 200;

/** `report` is null where the search failed. */
const searched = signal<{ instance: Instance; report: Report | null } | null>(null);

/** The best tour and bound known for the instance on show. */
export const best = computed<Best | null>(() => {
  if (!run.value) return null;
  const own = bestOf(run.value.report);
  const found = searched.value?.instance === run.value.instance ? searched.value.report : null;
  return found ? bestWith(own, found) : own;
});

export const optimum = computed<number | 'searching' | 'unknown'>(() => {
  if (!run.value || !best.value) return 'unknown';
  const { instance, report, finished } = run.value;
  if (best.value.cost === best.value.bound) return best.value.cost;
  if (searched.value?.instance === instance) return 'unknown';
  if (report.algorithm === SOLVER) return finished ? 'unknown' : 'searching';
  return isDrawable(instance) ? 'searching' : 'unknown';
});

const seekers = signal(0);
const wanted = computed(() =>
  seekers.value > 0 && run.value?.finished && optimum.value === 'searching'
    ? run.value.instance
    : null,
);

let engine: ReturnType<typeof spawnEngine> | undefined;

async function search(instance: Instance, signal: AbortSignal): Promise<void> {
  engine ??= spawnEngine();
  const report = await engine
    .solve(instance, { algorithm: SOLVER, time_limit: SECONDS }, { signal })
    // Nobody asked for this run, so its failure is no more than an unknown optimum.
    .catch(() => null);
  if (!signal.aborted) searched.value = { instance, report };
}

effect(() => {
  const instance = wanted.value;
  if (!instance) return;
  const controller = new AbortController();
  const timer = setTimeout(() => search(instance, controller.signal), DELAY_MS);
  return () => {
    clearTimeout(timer);
    controller.abort();
  };
});

/** Has each instance's optimum looked for until the returned function is called. */
export function seekOptimum(): () => void {
  seekers.value = seekers.peek() + 1;
  return () => {
    seekers.value = seekers.peek() - 1;
  };
}
