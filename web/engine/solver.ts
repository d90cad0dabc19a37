// Generating and solving, as the worker offers them.
import { type Outcome, type Runtime, unwrap } from './runtime.ts';
import {
  DEFAULT_TIME_LIMIT,
  type Family,
  type Input,
  type Instance,
  type Recipe,
  type Report,
  type SolveOptions,
} from './types.ts';

interface Bindings {
  families(): Family[];
  recipe(text: string): Outcome<Recipe>;
  generate(text: string): Outcome<Instance>;
  solve(
    input: Input,
    options: Record<string, string>,
    trace: boolean,
    onProgress: (report: Report) => void,
  ): Outcome<Report>;
}

export interface SolverApi {
  families(): Family[];
  /** Checks a recipe without building its instance. */
  recipe(text: string): Recipe;
  generate(recipe: string): Instance;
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

/** As in a recipe, so that C++ checks every option in one place. */
export function asRecipeKeys(options: object): Record<string, string> {
  const text = (value: unknown): string => {
    if (typeof value === 'boolean') return value ? '1' : '0';
    return String(typeof value === 'number' ? Number(value.toFixed(6)) : value);
  };
  const given = Object.entries(options).filter(([, value]) => value != null);
  return Object.fromEntries(given.map(([key, value]) => [key, text(value)]));
}

export function solverApi(runtime: Runtime): SolverApi {
  const module = runtime.bindings<Bindings>();

  let isWarm = false;

  /** Gives the seconds that it took. */
  function warmUpFor(cities: number): number {
    if (isWarm || cities < WARM_UP.fromCities) return 0;
    isWarm = true;
    return unwrap(module.solve(WARM_UP.recipe, {}, false, () => {})).seconds;
  }

  async function solve(input: Input, { trace = false, ...given }: SolveOptions): Promise<Report> {
    const source = typeof input === 'string' ? unwrap(module.recipe(input)) : input;
    const keys = {
      ...asRecipeKeys('options' in source ? source.options : {}),
      ...asRecipeKeys(given),
    };
    const warmUpSeconds = warmUpFor(source.n);
    const complete = (report: Report, secondsBefore: number): Report => ({
      ...report,
      seconds: warmUpSeconds + secondsBefore + report.seconds,
      notices: [...(source.notices ?? []), ...report.notices],
    });
    // The solvers read neither, and names are slow to copy.
    const bare =
      typeof input === 'string' ? input : { ...input, labels: undefined, coordinates: undefined };
    const mayNeedLp = keys.algorithm === 'exact' || keys.algorithm === 'triangle-free';
    if (mayNeedLp && source.n > CITIES_TOO_MANY_TO_RESTART) await runtime.loadLp();

    const limit = Number(keys.time_limit ?? DEFAULT_TIME_LIMIT);
    let narrowestGap = Number.POSITIVE_INFINITY;
    return runtime.withLp((spent): Outcome<Report> => {
      const left = spent > 0 ? asRecipeKeys({ time_limit: Math.max(0, limit - spent) }) : {};
      const outcome = module.solve(bare, { ...keys, ...left }, trace, (report) => {
        // A second start retraces the first, which the caller has already seen.
        const gap = (report.polished?.cost ?? report.cost) - report.lower_bound;
        if (gap > narrowestGap) return;
        narrowestGap = gap;
        runtime.progress(complete(report, spent));
      });
      return 'value' in outcome ? { value: complete(outcome.value, spent) } : outcome;
    });
  }

  return {
    families: () => module.families(),
    recipe: (text) => unwrap(module.recipe(text)),
    generate: (recipe) => unwrap(module.generate(recipe)),
    solve,
  };
}
