// Runs the experiment that the view names. It outlives the tab, so that a visit to one run's steps
// neither stops nor repeats it.
import { signal } from '@preact/signals';
import { type Approximation, DEFAULT_TIME_LIMIT } from '../../../engine/model/types.ts';
import { type HuntOptions, type HuntProgress, runHunt } from '../../../engine/study/hunt.ts';
import { readExperiment, type Settings } from '../../../engine/study/link.ts';
import { type Plan, planStudy, type StudyOptions } from '../../../engine/study/plan.ts';
import { Pool } from '../../../engine/study/pool.ts';
import type { StudyRow } from '../../../engine/study/row.ts';
import { studyRows } from '../../../engine/study/run.ts';
import { t } from '../../i18n/index.ts';
import { spawnEngine } from '../../state/engine.ts';
import { ask, error, question, setNotices, showError } from '../../state/messages.ts';
import { openedView, updateView } from '../../state/view.ts';

/** One core is left to the page, where there are enough. */
const WORKERS = Math.max(2, Math.min(8, (navigator.hardwareConcurrency || 2) - 1));
/** Fewer cities than this are done before more workers could start. */
const CITIES_PER_WORKER = 5000;
const MOST_ROWS = 200_000;
/** Past any of these, a link asks before it starts. */
const HEAVY = { rows: 5000, size: 20_000, total: 5_000_000, seconds: 30, rounds: 5000 };
/** Drawing takes longer as rows come in, so it gets rarer. */
const pauseAfter = (rows: number): number => 200 + rows / 20;

export interface Study {
  plan: Plan;
  /** The parameter along the plots' axis. */
  swept: string;
  /** By group of the plan, then by seed. */
  rows: StudyRow[];
}

export interface Session {
  settings: Settings;
  status: 'running' | 'done' | 'cancelled' | 'failed';
  done: number;
  total: number;
  seconds: number;
  study?: Study;
  hunt?: HuntProgress & { algorithm: Approximation };
}

export const session = signal<Session | null>(null);
let current: AbortController | undefined;
let asking: (() => string) | undefined;

interface Context {
  signal: AbortSignal;
  publish(change: Partial<Session>): void;
  /** Throws if the user, asked about heavy work from a link, says no. */
  confirm(text: () => string): Promise<void>;
}

async function study(options: StudyOptions, { signal, publish, confirm }: Context): Promise<void> {
  const pool = new Pool(spawnEngine);
  try {
    const plan = await planStudy(pool.engine(), { ...options, times: true });
    signal.throwIfAborted();
    setNotices('study', plan.notices);
    const total = plan.groups.length * plan.count;
    if (total > MOST_ROWS) throw () => t('study.too-many', { total, most: MOST_ROWS });
    const sizes = plan.groups.map(({ n, edges }) => n + edges);
    const work = plan.count * sizes.reduce((sum, size) => sum + size);
    const n = Math.max(...plan.groups.map((group) => group.n));
    const seconds = options.time_limit ?? DEFAULT_TIME_LIMIT;
    if (
      total > HEAVY.rows ||
      Math.max(...sizes) > HEAVY.size ||
      work > HEAVY.total ||
      seconds > HEAVY.seconds
    ) {
      await confirm(() => t('study.heavy', { total, n, seconds }));
    }
    const rows: StudyRow[] = [];
    const swept = options.sweep?.key ?? 'n';
    let timer: ReturnType<typeof setTimeout> | undefined;
    const show = (): void => {
      clearTimeout(timer);
      timer = undefined;
      publish({ study: { plan, swept, rows: [...rows] }, done: rows.length, total });
    };
    const workers = Math.min(WORKERS, Math.max(2, Math.ceil((total * n) / CITIES_PER_WORKER)));
    show();
    try {
      for await (const more of studyRows(pool, plan, { workers, signal })) {
        rows.push(...more);
        timer ??= setTimeout(show, pauseAfter(rows.length));
      }
    } finally {
      show();
    }
  } finally {
    pool.close();
  }
}

async function hunt(
  options: Required<HuntOptions>,
  { signal, publish, confirm }: Context,
): Promise<void> {
  const { algorithm, rounds } = options;
  if (rounds > HEAVY.rounds) await confirm(() => t('hunt.heavy', { rounds }));
  const onProgress = (progress: HuntProgress): void =>
    publish({ hunt: { ...progress, algorithm }, done: progress.done, total: progress.total });
  await runHunt(spawnEngine, options, { workers: WORKERS, signal, onProgress });
  signal.throwIfAborted();
}

async function start(settings: Settings, isLinked: boolean): Promise<void> {
  cancel();
  const stop = new AbortController();
  current = stop;
  let began = performance.now();
  let state: Session = { settings, status: 'running', done: 0, total: 0, seconds: 0 };
  const publish = (change: Partial<Session>): void => {
    state = { ...state, ...change, seconds: (performance.now() - began) / 1000 };
    if (current === stop) session.value = state;
  };
  const confirm = async (text: () => string): Promise<void> => {
    if (!isLinked) return;
    asking = text;
    if (!(await ask(text))) stop.abort();
    stop.signal.throwIfAborted();
    began = performance.now();
  };
  publish({});
  setNotices('study', []);
  try {
    const { mode, options } = readExperiment(settings);
    const context = { signal: stop.signal, publish, confirm };
    await (mode === 'hunt' ? hunt(options, context) : study(options, context));
    publish({ status: 'done' });
  } catch (cause) {
    if (!stop.signal.aborted) showError(cause);
    publish({ status: stop.signal.aborted ? 'cancelled' : 'failed' });
  }
}

/** A question that was about this view goes with it. */
export function withdrawQuestion(): void {
  const asked = question.peek();
  if (asked && asked.text === asking) asked.answer(false);
}

export function cancel(): void {
  withdrawQuestion();
  current?.abort();
}

function isOnShow(settings: Settings): boolean {
  return JSON.stringify(session.peek()?.settings) === JSON.stringify(settings);
}

// A link to something else leaves nobody to see the work, or to cancel it.
openedView.subscribe((opened) => {
  if (opened && !isOnShow(opened.study)) cancel();
});

/** Runs the view's settings, unless they are those of the results on show. */
export function follow(settings: Settings): void {
  if (session.peek()?.status !== 'failed' && isOnShow(settings)) return;
  void start(settings, openedView.peek()?.study === settings);
}

/** At the user's own request, so nothing is asked and the same settings run again. */
export function runSettings(settings: Settings): void {
  error.value = null;
  void start(settings, false);
  updateView({ study: settings });
}
