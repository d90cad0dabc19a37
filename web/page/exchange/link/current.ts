// The view on show, as it is shared.
import { computed } from '@preact/signals';
import { splitKeys } from '../../../engine/link/keys.ts';
import { writeWork } from '../../../engine/link/work.ts';
import { shownAttempt } from '../../state/course.ts';
import { ownTour } from '../../state/own-tour.ts';
import { failed, run } from '../../state/run.ts';
import { type Source, type View, view } from '../../state/view.ts';
import { linkFragment } from './write.ts';

/** A generated instance is named by its recipe, with every default written out. */
const spelledOut = computed<Source | null>(() => {
  if (!run.value) return null;
  const { source, instance } = run.value;
  if (source.kind !== 'recipe' || !instance.name) return source;
  const { v: _, family, ...values } = Object.fromEntries(splitKeys(instance.name));
  return { kind: 'recipe', family, values };
});

/** After a refusal it names the run that stays on show, so that a reload loses no edits. */
export const sharedView = computed<View>(() => {
  const attempt = shownAttempt.value;
  if (attempt?.activity.kind === 'set') {
    const { activity, seed, work } = attempt;
    return { ...view.value, set: activity.set, draw: seed, work: writeWork(work) };
  }
  const [shown, source] = [run.value, spelledOut.value];
  const isTrying =
    view.value.tab === 'try' && shown?.source === view.value.source && ownTour.value.length > 0;
  const asked = isTrying ? { ...view.value, tour: [...ownTour.value] } : view.value;
  if (!shown || !source) return asked;
  if (failed.value) return { ...asked, source, options: shown.used };
  if (shown.source !== asked.source) return asked;
  return {
    ...asked,
    source,
    options: shown.options === asked.options ? shown.used : asked.options,
  };
});

/** Where this page is. Null in a frame that was given its text, as by `srcdoc`. */
export function pageAddress(): string | null {
  return /^(https?|file):$/.test(location.protocol) ? location.href.split('#')[0] : null;
}

/** Null when the page has no address, or the view is too large for one. */
export function addressOf(shown: View): string | null {
  const page = pageAddress();
  const fragment = page && linkFragment(shown);
  return fragment === null ? null : `${page}#${fragment}`;
}

/** As a page of its own, at rest. */
export function inFull(shown: View): View {
  return { ...shown, embed: 'none', autoplay: false, loop: null };
}
