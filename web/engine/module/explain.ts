// The matter of a run's chapters, as the worker offers it.
import { asRecipeKeys } from '../link/keys.ts';
import type { CoverSearch, Reasons, SubtourLp } from '../model/explanation.ts';
import type { Instance, SolveOptions } from '../model/types.ts';
import type { Runtime } from './runtime.ts';

interface Bindings {
  explain_cover(instance: Instance, options: Record<string, string>): CoverSearch;
  explain_bound(instance: Instance): Reasons;
  explain_lp(instance: Instance, tour: Int32Array, seconds: number): SubtourLp | null;
}

export interface ExplainApi {
  explainCover(instance: Instance, run: Pick<SolveOptions, 'cover' | 'ties'>): Promise<CoverSearch>;
  explainBound(instance: Instance): Promise<Reasons>;
  /** `tour` is the best known. Null if the LP is not solved in time. */
  explainLp(instance: Instance, tour: Int32Array, seconds: number): Promise<SubtourLp | null>;
}

export function explainApi(runtime: Runtime): ExplainApi {
  const call = <Value>(work: (module: Bindings) => Value): Promise<Value> =>
    runtime.call('course', work);
  return {
    explainCover: (instance, run) =>
      call((module) => module.explain_cover(instance, asRecipeKeys(run))),
    explainBound: (instance) => call((module) => module.explain_bound(instance)),
    explainLp: (instance, tour, seconds) =>
      call((module) => module.explain_lp(instance, tour, seconds)),
  };
}
