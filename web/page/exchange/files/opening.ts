// Reads what the user brings. Nothing on show changes until a reading has succeeded.
import { batch, signal } from '@preact/signals';
import { InputError } from '../../../engine/model/errors.ts';
import {
  type InputFormat,
  type Remedy,
  remedyFor,
  requireFileSize,
} from '../../../engine/model/formats.ts';
import { type Instance, MAX_TRACED_CITIES } from '../../../engine/model/types.ts';
import type { ReadOptions } from '../../../engine/module/files.ts';
import type { Engine } from '../../../engine/workers/client.ts';
import { t } from '../../i18n/index.ts';
import { showOwnTour } from '../../state/attempt.ts';
import { spawnEngine } from '../../state/engine.ts';
import { describeError, error, type Text } from '../../state/messages.ts';
import { instance } from '../../state/run.ts';
import { setSource, type Tab, updateView, view } from '../../state/view.ts';

/** A file, or pasted text. */
export type Content = File | string;

/** What the dialog holds. It outlives the dialog, so that an error loses nothing. */
export interface Draft {
  file: File | null;
  text: string;
  format: InputFormat | '';
  threshold: string;
}

export interface Opened {
  content: Content;
  options: ReadOptions;
  format: InputFormat;
  index: number;
  count: number;
  instance: Instance;
}

const COUNTING_FROM_ONE: InputFormat[] = ['tsplib', 'dimacs', 'mtx', 'matrix'];
const TABS_OF_AN_INSTANCE: Tab[] = ['steps', 'compare', 'try', 'edit'];

export const draft = signal<Draft>({ file: null, text: '', format: '', threshold: '' });
export const dialog = signal<'open' | 'export' | null>(null);
export const failure = signal<{ text: Text; remedy: Remedy | null } | null>(null);
export const opened = signal<Opened | null>(null);
export const reading = signal<AbortController | null>(null);

let engine: Engine | undefined;

/** Apart from the solver's, so that a file never waits for a search. */
export function filesEngine(): Engine {
  engine ??= spawnEngine();
  return engine;
}

export function updateDraft(change: Partial<Draft>): void {
  draft.value = { ...draft.peek(), ...change };
}

async function bytesOf(content: Content): Promise<Uint8Array | string> {
  if (typeof content === 'string') return content;
  requireFileSize(content.size);
  try {
    return new Uint8Array(await content.arrayBuffer());
  } catch {
    throw () => t('files.unreadable', { name: content.name });
  }
}

function remedyOf(cause: unknown): Remedy | null {
  return cause instanceof InputError ? remedyFor(cause.detail) : null;
}

/** Runs in place of any reading under way. The dialog opens when it has a remedy to offer. */
async function attempt(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  reading.peek()?.abort();
  const control = new AbortController();
  reading.value = control;
  failure.value = null;
  try {
    await work(control.signal);
    error.value = null;
    dialog.value = null;
  } catch (cause) {
    if (control.signal.aborted) return;
    const remedy = remedyOf(cause);
    if (remedy || dialog.peek() === 'open') {
      error.value = null;
      failure.value = { text: describeError(cause), remedy };
      dialog.value = 'open';
    } else {
      error.value = describeError(cause);
    }
  } finally {
    if (reading.peek() === control) reading.value = null;
  }
}

async function score(content: Content, signal: AbortSignal): Promise<void> {
  const shown = instance.peek();
  if (!shown) throw () => t('files.tour.no-instance');
  const { tour } = await filesEngine().call('readTour', [await bytesOf(content), shown], {
    signal,
  });
  if (instance.peek() === shown) showOwnTour(tour);
}

/** The picture counts cities from 0, where these formats count from 1. */
function withFileNumbers(plain: Instance, format: InputFormat): Instance {
  if (!COUNTING_FROM_ONE.includes(format) || plain.labels || plain.n > MAX_TRACED_CITIES)
    return plain;
  return { ...plain, labels: Array.from({ length: plain.n }, (_, city) => String(city + 1)) };
}

async function read(
  content: Content,
  options: ReadOptions,
  index: number,
  signal: AbortSignal,
): Promise<void> {
  const wanted = { ...options, first: index };
  const result = await filesEngine().call('read', [await bytesOf(content), wanted], { signal });
  const instance = withFileNumbers(result.instances[0], result.format);
  batch(() => {
    opened.value = {
      content,
      options,
      format: result.format,
      index,
      count: result.graph_count,
      instance,
    };
    setSource({ kind: 'own', instance });
    if (!TABS_OF_AN_INSTANCE.includes(view.peek().tab)) updateView({ tab: 'steps' });
  });
}

/** Opens the draft as an instance, or scores it if it turns out to be a tour. */
export function openDraft(): Promise<void> {
  const { file, text, format, threshold } = draft.peek();
  const options = { format, threshold: threshold === '' ? undefined : Number(threshold) };
  return attempt((signal) =>
    read(file ?? text, options, 0, signal).catch((cause: unknown) => {
      if (remedyOf(cause) !== 'score') throw cause;
      return score(file ?? text, signal);
    }),
  );
}

/** The format and threshold that were chosen for other content would misread this. */
export function openContent(content: Content): Promise<void> {
  const given = typeof content === 'string' ? { file: null, text: content } : { file: content };
  updateDraft({ ...given, format: '', threshold: '' });
  return openDraft();
}

export function scoreContent(content: Content): Promise<void> {
  return attempt((signal) => score(content, signal));
}

/** Shows another of the file's graphs, from 0. */
export function pickGraph({ content, options }: Opened, index: number): Promise<void> {
  return attempt((signal) => read(content, options, index, signal));
}
