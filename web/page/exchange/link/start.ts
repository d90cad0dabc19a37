// Keeps the address and the view in step.
import { effect } from '@preact/signals';
import { TOO_LARGE } from '../../../engine/link/link.ts';
import { BAKED_VIEW_ID } from '../../picture/export/baked.ts';
import { homeView, openLinked, setHome } from '../../state/home.ts';
import { setNotices, showError } from '../../state/messages.ts';
import { DEFAULT_VIEW, isStandalone, openView, type View, view } from '../../state/view.ts';
import { sharedView } from './current.ts';
import { readView } from './read.ts';
import { throttle } from './throttle.ts';
import { linkFragment } from './write.ts';

/** At most 95 writes in 30 s, since Safari is reported to refuse more than 100. */
const WRITE_BURST = 20;
const WRITE_PERIOD_MS = 400;
const REMEMBERED_VIEWS = 30;

/** By history entry. They keep what an address cannot, such as the instance behind a study. */
const remembered = new Map<number, View>();
let entry = Math.random();
/** The view that the address stands for, and the fragment that says so. */
let recorded: View | undefined;
let recordedHash: string | undefined;
/** A link that names its own view stays as it was given until that view changes. */
let untouched: View | undefined;
/** A slider's every position is a new instance, but one drag is one entry. */
const drag = { active: false, hasEntry: false };

/** The words of a broken link that still say how to show its message. */
function appearanceOf(hash: string): Partial<View> {
  const keys = hash.split(/[#&]/).filter((pair) => /^(lang|theme|embed)=/.test(pair));
  const { lang, theme, embed } = readView(keys.join('&')).view;
  return { lang, theme, embed };
}

function openAddress(): void {
  const known = remembered.get(history.state?.tsp12);
  entry = known ? history.state.tsp12 : Math.random();
  recordedHash = location.hash;
  try {
    openLinked(known ? { view: known, notices: [] } : readView(location.hash, homeView()));
  } catch (cause) {
    openView({ ...DEFAULT_VIEW, ...appearanceOf(location.hash) });
    setNotices('link', []);
    showError(cause);
  }
  recorded = view.peek();
  drag.hasEntry = false;
  untouched = /[#&](v|family|graph)=/.test(location.hash) ? recorded : undefined;
}

/** Back undoes another instance, run or tab. Steps, looks and single edits are not worth it. */
function deservesEntry(before: View, after: View): boolean {
  const edited = after.tab === 'edit' && before.source.kind === 'own';
  return (
    before.tab !== after.tab ||
    before.welcome !== after.welcome ||
    before.part !== after.part ||
    before.set !== after.set ||
    before.draw !== after.draw ||
    (before.source !== after.source && !(edited && after.source.kind === 'own')) ||
    JSON.stringify(before.options) !== JSON.stringify(after.options)
  );
}

function watchDrags(): void {
  const start = ({ target }: Event): void => {
    drag.active = target instanceof HTMLInputElement && target.type === 'range';
    drag.hasEntry = false;
  };
  addEventListener('pointerdown', start, true);
  addEventListener('keydown', (event) => event.repeat || start(event), true);
}

function writeAddress(): void {
  const now = view.peek();
  // The answers to a set are in its link, but not in the view.
  if (sharedView.peek().work) untouched = undefined;
  if (now === untouched || (now.source.kind === 'none' && !isStandalone(now))) return;
  // The first screen stays the first screen after a reload.
  const shared = now.welcome ? { ...now, source: DEFAULT_VIEW.source } : sharedView.peek();
  const fragment =
    linkFragment(shared) ?? (now.source === homeView().source ? '' : `v=1&graph=${TOO_LARGE}`);
  const push = recorded !== undefined && !drag.hasEntry && deservesEntry(recorded, now);
  if (push) {
    entry = Math.random();
    drag.hasEntry = drag.active;
  }
  recorded = now;
  remembered.delete(entry);
  remembered.set(entry, now);
  if (remembered.size > REMEMBERED_VIEWS) remembered.delete([...remembered.keys()][0]);
  if (!push && location.hash.slice(1) === fragment && history.state?.tsp12 === entry) return;
  try {
    history[push ? 'pushState' : 'replaceState']({ tsp12: entry }, '', `#${fragment}`);
    recordedHash = location.hash;
  } catch {
    // The browser refuses, and the Share panel still has the link.
  }
}

/** Opens the view in the address, then keeps the two in step. The first run waits for it. */
export async function startLink(): Promise<void> {
  const baked = document.getElementById(BAKED_VIEW_ID)?.textContent;
  if (baked) setHome(readView(baked).view);
  openAddress();
  // A move through the history fires the first of these, and the second if the fragment differs.
  addEventListener('popstate', openAddress);
  addEventListener('hashchange', () => location.hash !== recordedHash && openAddress());
  // A frame shares its history with its host.
  if (window.parent !== window) return;
  watchDrags();
  const write = throttle(writeAddress, WRITE_BURST, WRITE_PERIOD_MS);
  effect(() => {
    sharedView.value;
    write();
  });
}
