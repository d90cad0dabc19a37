import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { Story } from '../picture/story/story.ts';
import { reducedMotion } from './appearance.ts';
import { run } from './run.ts';
import { frame, story, tab } from './showing.ts';
import { updateView, view, viewField } from './view.ts';

export const SPEEDS = [0.5, 1, 2, 4, 8];
export const speed = signal(1);
export const playing = signal(false);
export const everPlayed = signal(false);

const READING_MS = 4500;
const REPEAT_MS = 2200;
const LONGEST_PHASE_MS = 30_000;

/** The first step of a kind stays long enough to read; the more there are after it, the quicker. */
function dwell({ frames }: Story, at: number): number {
  if (at === 0) return REPEAT_MS;
  const { kind, phase } = frames[at];
  if (frames.findIndex((other) => other.kind === kind) === at) return READING_MS;
  return Math.min(
    REPEAT_MS,
    LONGEST_PHASE_MS / frames.filter((other) => other.phase === phase).length,
  );
}

function show(target: number): void {
  const shown = story.peek();
  if (shown) updateView({ step: target >= shown.last ? null : Math.max(0, target) });
}

/** The user takes over from the player. */
export function goTo(target: number): void {
  batch(() => {
    playing.value = false;
    show(target);
  });
}

function range(shown: Story): [number, number] {
  const [first, last] = view.peek().loop ?? [0, shown.last];
  return [shown.frameOf(first), shown.frameOf(last)];
}

function play(): void {
  const shown = story.peek();
  if (!shown) return;
  const [first, last] = range(shown);
  batch(() => {
    if (frame.peek() < first || frame.peek() >= last) show(first);
    playing.value = everPlayed.value = true;
  });
}

export function togglePlay(): void {
  if (playing.peek()) playing.value = false;
  else play();
}

export function changeSpeed(by: number): void {
  speed.value = SPEEDS[SPEEDS.indexOf(speed.peek()) + by] ?? speed.peek();
}

function advance(shown: Story): void {
  const [first, last] = range(shown);
  const next = frame.peek() < last ? frame.peek() + 1 : first;
  const ends = view.peek().loop ? first === last : next === last;
  batch(() => {
    show(next);
    if (ends) playing.value = false;
  });
}

export function startPlayback(): void {
  const autoplay = viewField('autoplay');
  const ready = computed(() => (run.value?.finished && tab.value === 'steps' ? story.value : null));
  effect(() => {
    if (ready.value && autoplay.value && !reducedMotion.peek()) untracked(play);
    else playing.value = false;
  });
  effect(() => {
    const shown = story.value;
    if (!playing.value || !shown) return;
    const timer = setTimeout(() => advance(shown), dwell(shown, frame.value) / speed.value);
    return () => clearTimeout(timer);
  });
}
