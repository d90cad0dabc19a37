// Runs the page as a SCORM 1.2 package: finds the learning system, and keeps it told of the attempt.
import { effect, untracked } from '@preact/signals';
import { checksum } from '../../../engine/link/seal.ts';
import type { Attempt } from '../../course/attempt.ts';
import { BAKED_VIEW_ID } from '../../picture/export/baked.ts';
import { activityOf, assigned, grading, hidesTabs } from '../../state/course.ts';
import { homeView } from '../../state/home.ts';
import { browserStore } from '../../state/storage.ts';
import { updateView, view } from '../../state/view.ts';
import type { Api } from './connection.ts';
import { Gradebook } from './gradebook.ts';
import { placeOf, viewAt } from './place.ts';
import { markTours } from './tour.ts';

/** A mark is saved at once. A draft or a step waits this long for the next. */
const DRAFT_DELAY_MS = 1000;
const RETRY_DELAY_MS = 4000;

/** `M` is Moodle's own global. */
type Host = Window & { API?: Api; M?: { mod_scorm?: unknown } };

/** The standard's search: up the frames, then up those of the window that opened this one. */
function findHost(): Host | null {
  for (const start of [window, window.opener as Host | null]) {
    for (let at: Host | null = start; at; at = at.parent === at ? null : at.parent) {
      try {
        if (at.API) return at;
      } catch {
        // A frame of another origin; one further up may still be ours.
      }
    }
  }
  return null;
}

/** Changes whenever something is marked or forfeited. */
function marksOf({ work, tour }: Attempt): string {
  return JSON.stringify([work.map(({ state, tries }) => [state, tries]), tour.best]);
}

function keepSaving(gradebook: Gradebook): void {
  const { activity } = gradebook.opened;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let place = gradebook.place;
  let last: { attempt: Attempt; marks: string } | undefined;
  const saveIn = (delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(save, delay);
  };
  function save(): void {
    clearTimeout(timer);
    // Another tab may have got further, and its score must not be lowered.
    assigned.value = gradebook.keep(assigned.peek() as Attempt);
    const isSaved = gradebook.save(assigned.peek() as Attempt, place);
    if (!isSaved) saveIn(RETRY_DELAY_MS);
    // A plain view has no work to lose.
    if (isSaved || activity.kind === 'view') grading.value = 'saved';
    else grading.value = gradebook.isKeptHere ? 'kept-here' : 'kept-nowhere';
  }
  const stop = effect(() => {
    const attempt = assigned.value as Attempt;
    const now =
      activityOf(view.value).kind === activity.kind ? placeOf(activity, view.value) : place;
    if (attempt === last?.attempt && now === place) return;
    const marks = marksOf(attempt);
    const isMark = marks !== last?.marks;
    last = { attempt, marks };
    place = now;
    if (isMark) return untracked(save);
    gradebook.keep(attempt);
    saveIn(DRAFT_DELAY_MS);
  });
  addEventListener('online', save);
  addEventListener('pagehide', () => {
    stop();
    clearTimeout(timer);
    gradebook.finish(gradebook.keep(assigned.peek() as Attempt), place, performance.now() / 1000);
  });
}

export function startScorm(): void {
  const home = homeView();
  const activity = activityOf(home);
  hidesTabs.value = activity.kind !== 'view' && home.embed !== 'full';
  const host = findHost();
  const api = host?.API;
  if (!api || String(api.LMSInitialize('')) !== 'true') {
    grading.value = 'no-system';
    return;
  }
  const gradebook = new Gradebook(api, browserStore, {
    activity,
    draw: home.draw,
    id: checksum(document.getElementById(BAKED_VIEW_ID)?.textContent ?? ''),
    address: location.href.split(/[?#]/)[0],
  });
  const { opened } = gradebook;
  assigned.value = opened;
  const { lang, theme } = view.peek();
  updateView({ ...home, lang, theme, work: '', ...viewAt(opened.activity, gradebook.place) });
  if (activity.kind === 'tour') markTours(opened, home.source);
  if (opened.mode === 'preview' || opened.mode === 'review') {
    grading.value = opened.mode;
    // At LMSFinish Moodle records an activity that was never attempted as completed, in any mode.
    if (!host.M?.mod_scorm) addEventListener('pagehide', () => api.LMSFinish(''));
  } else {
    keepSaving(gradebook);
  }
  // The browser may bring the page back from its cache, with the launch already finished.
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
}
