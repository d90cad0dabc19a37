// Keeps the run on show in step with the view's source and options.
import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { traitsOf } from '../../engine/model/algorithms.ts';
import type { Family, Instance, Report, SolveOptions } from '../../engine/model/types.ts';
import { t } from '../i18n/index.ts';
import { narratorOf } from '../picture/algorithms/index.ts';
import { isDrawable } from '../picture/replay/graph.ts';
import { spawnEngine } from './engine.ts';
import { ask, error, question, showError } from './messages.ts';
import { answeredSource, busy, failed, run } from './run.ts';
import {
  isCourse,
  openedView,
  type RunOptions,
  recipeText,
  type Source,
  view,
  viewField,
} from './view.ts';

const HEAVY = { cities: 250_000, edges: 2_000_000, seconds: 60 };

/** Ending a run restarts the worker, so one that is about to finish is given this long. */
const GRACE_MS = 150;

export const engine = spawnEngine();

export const families = signal<Family[]>([]);

/** The view's run was cancelled or declined before it had a tour. */
export const abandoned = signal(false);

interface Request {
  source: Exclude<Source, { kind: 'none' }>;
  options: RunOptions;
}

let waiting: Request | null = null;
let working: AbortController | null = null;

export function solveOptions({ cover, ...rest }: RunOptions, instance: Instance): SolveOptions {
  return { ...rest, ...(cover && { cover }), trace: isDrawable(instance) };
}

/** A link may ask for more than its reader expects. What users ask for themselves, they expect. */
async function isAllowed({ source, options }: Request): Promise<boolean> {
  const opened = openedView.peek();
  if (source !== opened?.source || options !== opened.options) return true;
  const { n, edges } =
    source.kind === 'own'
      ? { n: source.instance.n, edges: source.instance.edges.length / 2 }
      : await engine.call('recipe', [recipeText(source.family, source.values)]);
  if (n > HEAVY.cities || edges > HEAVY.edges) return ask(() => t('heavy.size', { n, edges }));
  const searches = opened.tab !== 'steps' || traitsOf(options.algorithm).searches;
  if (!searches || options.time_limit <= HEAVY.seconds) return true;
  return ask(() => t('heavy.time', { seconds: options.time_limit }));
}

async function instanceOf({ source }: Request, signal: AbortSignal): Promise<Instance> {
  if (source.kind === 'own') return source.instance;
  const shown = run.peek();
  if (shown?.source === source) return shown.instance;
  return engine.call('generate', [recipeText(source.family, source.values)], { signal });
}

/** The cheapest cover, where the planted one of a picked instance would void the guarantee. */
async function withSafeCover(
  { source, options }: Request,
  instance: Instance,
  signal: AbortSignal,
): Promise<RunOptions> {
  const picked = source.kind === 'recipe' && source.picked;
  if (!picked || options.cover !== null || !instance.planted_cover) return options;
  // A local search needs no cheapest cover, and starts from the planted one.
  if (traitsOf(options.algorithm).group === 'classic') return options;
  const { guarantee } = await engine.solve(instance, { algorithm: 'patch' }, { signal });
  return guarantee ? options : { ...options, cover: 'optimal' };
}

async function serve(request: Request, signal: AbortSignal): Promise<void> {
  if (!(await isAllowed(request))) throw new DOMException('declined', 'AbortError');
  const [instance, narrator] = await Promise.all([
    instanceOf(request, signal),
    narratorOf(request.options.algorithm),
  ]);
  const used = await withSafeCover(request, instance, signal);
  const publish = (report: Report, finished: boolean): void => {
    // An older request's run still shows while a slider moves, but not a run cut short for a newer.
    if (waiting && (signal.aborted || !finished)) return;
    batch(() => {
      run.value = { ...request, used, instance, narrator, report, finished };
      answeredSource.value = request.source;
    });
  };
  const onProgress = (report: Report): void => publish(report, false);
  const options = solveOptions(used, instance);
  publish(await engine.solve(instance, options, { signal, onProgress }), true);
}

async function work(): Promise<void> {
  busy.value = true;
  while (waiting) {
    const request = waiting;
    waiting = null;
    working = new AbortController();
    try {
      await serve(request, working.signal);
    } catch (cause) {
      if (waiting) continue;
      answeredSource.value = request.source;
      failed.value = true;
      if (cause instanceof Error && cause.name === 'AbortError') abandoned.value = true;
      else showError(cause);
    }
  }
  working = null;
  busy.value = false;
}

/** Solves the view's instance, in place of whatever is being solved. */
export function solveView(): void {
  const { source, options } = view.peek();
  question.peek()?.answer(false);
  abandoned.value = false;
  failed.value = source.kind === 'none';
  if (source.kind === 'none') return;
  waiting = { source, options };
  const overtaken = working;
  if (overtaken) setTimeout(() => working === overtaken && overtaken.abort(), GRACE_MS);
  else void work();
}

export function cancelRun(): void {
  question.peek()?.answer(false);
  working?.abort();
}

function followView(): void {
  const source = viewField('source');
  const options = computed(() => JSON.stringify(view.value.options));
  let first = true;
  effect(() => {
    const wanted = source.value;
    options.value;
    untracked(() => {
      if (!first && wanted.kind !== 'none') error.value = null;
      first = false;
      solveView();
    });
  });
  engine.call('families', []).then((all) => {
    families.value = all;
  }, showError);
}

/** The lesson and the exercises have a module of their own, so the solver waits for another tab. */
export function startRunner(): void {
  let isStarted = false;
  effect(() => {
    if (isStarted || isCourse.value) return;
    isStarted = true;
    untracked(followView);
  });
}
