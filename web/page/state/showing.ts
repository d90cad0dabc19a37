// What the main picture shows, derived from the view and the run.
import { computed } from '@preact/signals';
import { chooseLayout } from '../picture/layout/arrange.ts';
import { isDrawable } from '../picture/story/graph.ts';
import { overviewOf } from '../picture/story/overview.ts';
import { pathScene, type Scene, sceneAt } from '../picture/story/scene.ts';
import { Story } from '../picture/story/story.ts';
import { attempt } from './attempt.ts';
import { answeredSource, type Run, run } from './run.ts';
import { type LayoutName, type Move, type Tab, view } from './view.ts';

/** An embed with no tabs shows the steps. */
export const tab = computed<Tab>(() =>
  view.value.embed === 'picture' || view.value.embed === 'player' ? 'steps' : view.value.tab,
);

export const story = computed(() =>
  run.value && isDrawable(run.value.instance)
    ? new Story(run.value.instance, run.value.report)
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

function usualLayouts(shownTab: Tab, { report }: Run): LayoutName[] {
  // Rings would give the answer away to someone who looks for a tour.
  if (shownTab === 'try') return ['force'];
  if (shownTab === 'compare') return [];
  // A search soon leaves the cover's cycles behind.
  if (report.algorithm === 'enumerate' && report.n <= 50) return ['force'];
  return report.history.length > 0 ? ['circle'] : [];
}

export const layoutName = computed<LayoutName>(() => {
  if (!run.value) return 'rings';
  const { instance } = run.value;
  const { layout } = drawnView.value;
  const chosen = layout === 'matrix' && tab.value === 'edit' ? null : layout;
  return chooseLayout(instance, chosen, 'coordinates', ...usualLayouts(tab.value, run.value));
});
