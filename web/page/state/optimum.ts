// The optimum of the instance on show: from its own run where that proves it, else from the exact
// solver, in the background. An unproved figure is never passed off as the optimum.
import { computed, effect, signal } from '@preact/signals';
import type { Instance, Report } from '../../engine/model/types.ts';
import { isDrawable } from '../picture/story/graph.ts';
import { spawnEngine } from './engine.ts';
import { run } from './run.ts';

const SOLVER = 'exact';
const SECONDS = 10;

/** After the picture, and not for each instance that a moving slider passes. */
const DELAY_MS = 200;

/** `cost` is null where the search ended without a proof. */
const searched = signal<{ instance: Instance; cost: number | null } | null>(null);

export function provedOptimum({ cost, polished, lower_bound }: Report): number | null {
  return (polished?.cost ?? cost) === lower_bound ? lower_bound : null;
}

export const optimum = computed<number | 'searching' | 'unknown'>(() => {
  if (!run.value) return 'unknown';
  const { instance, report, finished } = run.value;
  const own = provedOptimum(report);
  if (own !== null) return own;
  if (searched.value?.instance === instance) return searched.value.cost ?? 'unknown';
  if (report.algorithm === SOLVER) return finished ? 'unknown' : 'searching';
  return isDrawable(instance) ? 'searching' : 'unknown';
});

const wanted = computed(() =>
  run.value?.finished && optimum.value === 'searching' ? run.value.instance : null,
);

let engine: ReturnType<typeof spawnEngine> | undefined;

async function search(instance: Instance, signal: AbortSignal): Promise<void> {
  engine ??= spawnEngine();
  const cost = await engine
    .solve(instance, { algorithm: SOLVER, time_limit: SECONDS }, { signal })
    // Nobody asked for this run, so its failure is no more than an unknown optimum.
    .then(provedOptimum, () => null);
  if (!signal.aborted) searched.value = { instance, cost };
}

/** Looks for each instance's optimum until the returned function is called. */
export function seekOptimum(): () => void {
  return effect(() => {
    const instance = wanted.value;
    if (!instance) return;
    const controller = new AbortController();
    const timer = setTimeout(() => search(instance, controller.signal), DELAY_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  });
}
