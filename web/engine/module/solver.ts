// Generating and solving, as the worker offers them.

import { asRecipeKeys } from '../link/keys.ts';
import { findAlgorithm } from '../model/algorithms.ts';
import { message } from '../model/errors.ts';
import {
  DEFAULT_TIME_LIMIT,
  type Family,
  type Input,
  type Instance,
  type Recipe,
  type Report,
  type SolveOptions,
} from '../model/types.ts';
import type { Attempt, Runtime } from './runtime.ts';
import { readTrace, type TraceJson } from './trace-json.ts';

type ModuleReport = Omit<Report, 'trace'> & { trace?: TraceJson };

interface Bindings {
  families(): Family[];
  recipe(text: string): Recipe;
  generate(text: string): Instance;
  solve(
    input: Input,
    options: Record<string, string>,
    trace: boolean,
    onProgress: (report: ModuleReport) => void,
  ): ModuleReport;
}

export interface SolverApi {
  families(): Promise<Family[]>;
  /** Checks a recipe without building its instance. */
  recipe(text: string): Promise<Recipe>;
  generate(recipe: string): Promise<Instance>;
  /** `options` win over the run keys of a recipe. Its progress is a Report. */
  solve(input: Input, options: SolveOptions): Promise<Report>;
}

/** Past this, starting again once HiGHS is asked for would cost more than loading it unasked. */
const CITIES_TOO_MANY_TO_RESTART = 200_000;

/**
 * JavaScript engines optimise a WebAssembly function only between its calls, and a large run spends
 * its time in a few long ones. A small run beforehand saves more than it costs.
 */
const WARM_UP = { fromCities: 50_000, recipe: 'v=1&family=random&n=10000&degree=3' };

function gapOf({ polished, cost, lower_bound }: ModuleReport): number {
  return (polished?.cost ?? cost) - lower_bound;
}

export function solverApi(runtime: Runtime): SolverApi {
  const call = <Value>(
    work: (module: Bindings, attempt: Attempt) => Value,
    seconds?: number,
  ): Promise<Value> => runtime.call('solver', work, seconds);
  const recipe = (text: string): Promise<Recipe> => call((module) => module.recipe(text));

  let isWarm = false;

  /** Gives the seconds that it took. */
  async function warmUpFor(cities: number): Promise<number> {
    if (isWarm || cities < WARM_UP.fromCities) return 0;
    isWarm = true;
    return call((module) => module.solve(WARM_UP.recipe, {}, false, () => {}).seconds);
  }

  async function solve(input: Input, { trace = false, ...given }: SolveOptions): Promise<Report> {
    const source = typeof input === 'string' ? await recipe(input) : input;
    const keys = {
      ...asRecipeKeys('options' in source ? source.options : {}),
      ...asRecipeKeys(given),
    };
    const limit = Number(keys.time_limit ?? DEFAULT_TIME_LIMIT);
    const warmUpSeconds = await warmUpFor(source.n);
    const complete = (
      { trace: json, ...report }: ModuleReport,
      { secondsSpent, withoutLp }: Attempt,
    ): Report => ({
      ...(keys.lp_bound === '1' && { lp_bound: null }),
      ...report,
      ...(json && { trace: readTrace(json) }),
      seconds: warmUpSeconds + secondsSpent + report.seconds,
      notices: [
        ...(source.notices ?? []),
        ...report.notices,
        ...(withoutLp && !report.optimal
          ? [message('the LP solver could not be loaded in time, so the bound may be weaker')]
          : []),
      ],
    });
    // The solvers read neither, and names are slow to copy.
    const bare =
      typeof input === 'string' ? input : { ...input, labels: undefined, coordinates: undefined };
    const mayNeedLp = findAlgorithm(keys.algorithm)?.may_need_lp || keys.lp_bound === '1';
    if (mayNeedLp && source.n > CITIES_TOO_MANY_TO_RESTART) await runtime.loadLp(limit);

    let best: ModuleReport | undefined;
    return call((module, attempt) => {
      const spent = attempt.secondsSpent;
      const left = spent > 0 ? asRecipeKeys({ time_limit: Math.max(0, limit - spent) }) : {};
      const last = module.solve(bare, { ...keys, ...left }, trace, (report) => {
        // A second start retraces the first, which the caller has already seen.
        if (best && gapOf(report) > gapOf(best)) return;
        best = report;
        runtime.progress(complete(report, attempt));
      });
      // With little time left, a second start may not get as far as the first did.
      const earlier = spent > 0 && last.stopped && best && gapOf(best) < gapOf(last) ? best : null;
      const { seconds, stopped } = last;
      return complete(earlier ? { ...earlier, seconds, stopped } : last, attempt);
    }, limit);
  }

  return {
    families: () => call((module) => module.families()),
    recipe,
    generate: (text) => call((module) => module.generate(text)),
    solve,
  };
}
