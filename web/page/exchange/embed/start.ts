// Talks with the host page. docs/embedding.md lists the messages, which are kept for ever.
import { computed, effect, untracked } from '@preact/signals';
import { choice, excerpt } from '../../../engine/link/keys.ts';
import { InputError, message } from '../../../engine/model/errors.ts';
import { resultOf } from '../../../engine/model/result.ts';
import { CHAPTERS } from '../../picture/replay/chapter.ts';
import { keyOf, score, shownAttempt } from '../../state/course.ts';
import { homeView, openLinked } from '../../state/home.ts';
import { describeError, error, showError, textOf } from '../../state/messages.ts';
import { goTo } from '../../state/playback.ts';
import { busy, run } from '../../state/run.ts';
import { chapter, chapterName, isPreparing, lastSlide, slide } from '../../state/showing.ts';
import { isCourse, openedView, updateView, view } from '../../state/view.ts';
import { readView } from '../link/read.ts';
import { watchHeight } from './height.ts';

const PREFIX = 'tsp12:';

/** A sandboxed or local host has no origin to name. */
function post(type: string, fields: object = {}): void {
  window.parent.postMessage({ type: PREFIX + type, ...fields }, '*');
}

/** The run that the view asks for, and not an earlier one that an error left on show. */
const finished = computed(() => {
  const { source, options } = view.value;
  const asked =
    run.value?.source === source && JSON.stringify(run.value.options) === JSON.stringify(options);
  return asked && run.value?.finished && !busy.value ? run.value : null;
});

function postResult(): void {
  if (!finished.value || isCourse.value) return;
  const { source, instance, report } = finished.value;
  // The names in a file that the reader opened are none of the host's business.
  const labels = source === openedView.peek()?.source ? instance.labels : undefined;
  post('result', { result: resultOf(report, labels) });
}

function postStep(): void {
  if (!finished.value || !chapter.value || isPreparing.value || isCourse.value) return;
  const at = { step: slide.value, last: lastSlide.value };
  // A host that knows only `step` takes it for a step of the run.
  if (chapterName.value === 'run') post('step', at);
  else post('chapter', { chapter: chapterName.value, ...at });
}

// Numbers, so that a draft does not repeat the message.
const points = computed(() => score.value?.score);
const outOf = computed(() => score.value?.outOf);
const scoredActivity = computed(() => shownAttempt.value && keyOf(shownAttempt.value));

function postScore(): void {
  scoredActivity.value;
  if (outOf.value) post('score', { score: points.value, out_of: outOf.value });
}

function postError(): void {
  const text = error.value;
  if (text) post('error', { message: untracked(() => textOf(text)) });
}

/** The frame keeps its mode, language and theme unless the link says otherwise. */
function load(link: string): void {
  const { embed, lang, theme } = view.peek();
  openLinked(readView(link, homeView(), { embed, lang, theme }));
}

function goToStep(step: unknown, name: unknown): void {
  if (step !== null && !(Number.isSafeInteger(step) && (step as number) >= 0)) {
    throw new InputError(message('step must be a whole number from 0, or null for the result'));
  }
  const wanted = choice('chapter', String(name ?? 'run'), CHAPTERS);
  goTo(slide.peek());
  // Set as given: the run that it belongs to may still be on its way.
  updateView({ chapter: wanted, step: step as number | null });
}

/** In a frame, following a link to a fragment would add to the host's history. */
function followInPlace(event: MouseEvent): void {
  const href = (event.target as Element).closest?.('a[href^="#"]')?.getAttribute('href');
  if (!href?.includes('=') || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  try {
    load(href);
  } catch (cause) {
    showError(cause);
  }
}

/** Keeps a host's messages for `startEmbed`: some hosts send one at the frame's `load` event. */
export function holdMessages(): () => MessageEvent[] {
  const held: MessageEvent[] = [];
  const hold = (event: MessageEvent): void => void held.push(event);
  addEventListener('message', hold);
  return () => {
    removeEventListener('message', hold);
    return held;
  };
}

/** Listens to the host page. Called once the page is on show, with the messages that came before. */
export function startEmbed(held: MessageEvent[]): void {
  if (window.parent === window) return;
  const reports = [postResult, postStep, postScore, postError];
  const repeatHeight = watchHeight((height) => post('height', { height }));

  function obey(type: string, { link, step, chapter: name }: Record<string, unknown>): void {
    if (type === 'load') {
      if (typeof link !== 'string' || link.trim() === '') {
        throw new InputError(message('link must be a recipe or a link, as text'));
      }
      load(link);
      // A run like the one on show is not solved again, yet the host awaits a result.
      if (!busy.peek()) postResult();
    } else if (type === 'go') {
      goToStep(step, name);
    } else if (type === 'hello') {
      post('ready');
      for (const report of reports) report();
      repeatHeight();
    } else {
      throw new InputError(message('unknown message “{0}”', excerpt(PREFIX + type)));
    }
  }

  function receive({ source, data }: MessageEvent): void {
    const type: unknown = data?.type;
    if (source !== window.parent || typeof type !== 'string' || !type.startsWith(PREFIX)) return;
    try {
      obey(type.slice(PREFIX.length), data);
    } catch (cause) {
      post('error', { message: textOf(describeError(cause)) });
    }
  }

  addEventListener('click', followInPlace);
  addEventListener('message', receive);
  post('ready');
  held.forEach(receive);
  for (const report of reports) effect(report);
}
