// Reports to a learning system by SCORM 1.2, and takes the student's seed and saved work from it.
import { computed, effect } from '@preact/signals';
import { checksum } from '../../../engine/link/seal.ts';
import { gradebook, LESSON_KEY, score, setKey } from '../../state/course.ts';
import { updateView, view } from '../../state/view.ts';

interface Lms {
  LMSInitialize(empty: ''): string;
  LMSGetValue(key: string): string;
  LMSSetValue(key: string, value: string): string;
  LMSCommit(empty: ''): string;
  LMSFinish(empty: ''): string;
}

const COMMIT_DELAY_MS = 1000;

/** The standard's search: up the frames, then up those of the window that opened this one. */
function findLms(): Lms | null {
  for (const start of [window, window.opener as Window | null]) {
    for (let at = start; at; at = at.parent === at ? null : at.parent) {
      try {
        const found = (at as Window & { API?: Lms }).API;
        if (found) return found;
      } catch {
        // A frame of another origin; one further up may still be ours.
      }
    }
  }
  return null;
}

/** As HHHH:MM:SS. */
function timespan(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}

/** Outside a learning system the page works as any other. */
export function startScorm(): void {
  const lms = findLms();
  if (!lms || String(lms.LMSInitialize('')) !== 'true') return;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isOver = false;
  const get = (key: string): string => String(lms.LMSGetValue(`cmi.${key}`));
  const set = (key: string, value: string | number): void => {
    if (isOver) return;
    lms.LMSSetValue(`cmi.${key}`, String(value));
    clearTimeout(timer);
    timer = setTimeout(() => lms.LMSCommit(''), COMMIT_DELAY_MS);
  };

  const { tab: own, set: items, draw: base } = view.peek();
  const draw =
    own === 'exercises' ? Number.parseInt(checksum(`${base} ${get('core.student_id')}`), 16) : base;
  const place = ({ learn: 'part', exercises: 'task' } as const)[own as string] ?? 'step';
  const resumed = get('core.lesson_location');
  updateView({ draw, work: '', ...(/^\d+$/.test(resumed) && { [place]: Number(resumed) }) });
  // Only the package's own lesson or set is saved and scored.
  const ownKey = own === 'exercises' ? setKey(items, draw) : LESSON_KEY;
  let saved = get('suspend_data');
  gradebook.value = {
    read: (key) => (key === ownKey ? saved : ''),
    write(key, text) {
      if (key !== ownKey) return;
      saved = text;
      set('suspend_data', text);
    },
  };

  const isDone = (): boolean => /^(completed|passed|failed)$/.test(get('core.lesson_status'));
  if (!isDone()) set('core.lesson_status', place === 'step' ? 'completed' : 'incomplete');
  set('core.exit', 'suspend');
  const location = computed(() => (view.value.chapter === 'run' ? (view.value[place] ?? '') : ''));
  effect(() => set('core.lesson_location', location.value));
  effect(() => {
    if (!score.value || view.peek().tab !== own) return;
    set('core.score.min', 0);
    set('core.score.max', 100);
    set('core.score.raw', Math.round((100 * score.value.score) / score.value.out_of));
    if (score.value.isComplete && !isDone()) set('core.lesson_status', 'completed');
  });
  const finish = (): void => {
    if (isOver) return;
    set('core.session_time', timespan(performance.now()));
    isOver = true;
    clearTimeout(timer);
    lms.LMSCommit('');
    lms.LMSFinish('');
  };
  addEventListener('pagehide', finish);
}
