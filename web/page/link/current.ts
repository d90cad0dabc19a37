// The view on show, as it is shared.
import { computed } from '@preact/signals';
import { splitKeys } from '../../engine/link/keys.ts';
import { run } from '../state/run.ts';
import { type Source, type View, view, viewField } from '../state/view.ts';
import { linkFragment } from './write.ts';

const source = viewField('source');

/** A generated instance is named by its recipe, with every default written out. */
const spelledOut = computed<Source>(() => {
  const name = run.value?.source === source.value && run.value.instance.name;
  if (source.value.kind !== 'recipe' || !name) return source.value;
  const { v: _, family, ...values } = Object.fromEntries(splitKeys(name));
  return { kind: 'recipe', family, values };
});

export const sharedView = computed<View>(() => ({ ...view.value, source: spelledOut.value }));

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
