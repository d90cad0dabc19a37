// What the main picture shows, derived from the view and the run.
import { computed } from '@preact/signals';
import { chooseLayout } from '../picture/layout/arrange.ts';
import type { Move } from '../picture/layout/layout.ts';
import { isDrawable } from '../picture/story/graph.ts';
import { overviewOf } from '../picture/story/overview.ts';
import { pathScene, type Scene, sceneAt } from '../picture/story/scene.ts';
import { Story } from '../picture/story/story.ts';
import type { LayoutName } from '../picture/story/telling.ts';
import { attempt } from './attempt.ts';
import { answeredSource, type Run, run } from './run.ts';
import { type Tab, view } from './view.ts';

/** An embed with no tabs shows the steps. */
export const tab = computed<Tab>(() =>
  view.value.embed === 'picture' || view.value.embed === 'player' ? 'steps' : view.value.tab,
);

export const story = computed(() =>
  run.value && isDrawable(run.value.instance)
    ? new Story(run.value.instance, run.value.report, run.value.telling)
    : null,
);

export const overview = computed(() =>
  run.value && !story.value ? overviewOf(run.value.instance, run.value.report) : null,
);

export const frame = computed(
  () => story.value?.frameOf(tab.value === 'steps' ? view.value.step : null) ?? 0,
);

export const scene = computed<Scene | null>(() => {
  if (!story.value) return null;
  if (tab.value === 'try') return pathScene(story.value, attempt.value);
  const whole = sceneAt(story.value, frame.value);
  return tab.value === 'steps' ? whole : { ...whole, named: false };
});

// The view's layout and moves belong to its source: the old picture keeps its own while it waits.
let held = view.peek();
const drawnView = computed(() => {
  if (view.value.source === answeredSource.value) held = view.value;
  return held;
});

export const moved = computed<Move[]>(() => drawnView.value.moved);

function usualLayouts(shownTab: Tab, { report, telling }: Run): LayoutName[] {
  // Rings would give the answer away to someone who looks for a tour.
  if (shownTab === 'try') return ['force'];
  if (shownTab === 'compare') return [];
  return telling.layouts?.(report) ?? [];
}

export const layoutName = computed<LayoutName>(() => {
  if (!run.value) return 'rings';
  const { instance } = run.value;
  const { layout } = drawnView.value;
  const chosen = layout === 'matrix' && tab.value === 'edit' ? null : layout;
  return chooseLayout(instance, chosen, 'coordinates', ...usualLayouts(tab.value, run.value));
});
