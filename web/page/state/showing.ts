// What the main picture shows, derived from the view and the run.
import { computed, signal } from '@preact/signals';
import { MESSAGES, t } from '../i18n/index.ts';
import { layoutFor } from '../picture/layout/arrange.ts';
import type { Move } from '../picture/layout/layout.ts';
import {
  type Chapter,
  type ChapterName,
  runChapter,
  sceneOf,
  slideOf,
  withLit,
} from '../picture/story/chapter.ts';
import { isDrawable } from '../picture/story/graph.ts';
import { overviewOf } from '../picture/story/overview.ts';
import { emptyScene, pathScene, type Scene } from '../picture/story/scene.ts';
import { Story } from '../picture/story/story.ts';
import type { LayoutName } from '../picture/story/telling.ts';
import { ownTour } from './own-tour.ts';
import { answeredSource, run } from './run.ts';
import { isCompact, type Tab, view, viewField } from './view.ts';

/** An embed with no tabs shows a part of the lesson, the exercises, or else the steps. */
export const tab = computed<Tab>(() => {
  const asked = view.value.tab;
  return isCompact(view.value) && asked !== 'learn' && asked !== 'exercises' ? 'steps' : asked;
});

export const story = computed(() =>
  run.value && isDrawable(run.value.instance)
    ? new Story(run.value.instance, run.value.report, run.value.telling)
    : null,
);

export const overview = computed(() =>
  run.value && !story.value ? overviewOf(run.value.instance, run.value.report) : null,
);

/** Only a run that was recorded has chapters before and after it. */
export const hasChapters = computed(() => Boolean(story.value?.report.trace));

export const chapterName = computed<ChapterName>(() =>
  tab.value === 'steps' && hasChapters.value ? view.value.chapter : 'run',
);

/** The last that state/chapters.ts worked out. */
export const toldChapter = signal<Chapter | null>(null);

export const isPreparing = computed(() => {
  const told = toldChapter.value;
  return (
    chapterName.value !== 'run' && (told?.story !== story.value || told.name !== chapterName.value)
  );
});

function placeholder(name: ChapterName, shown: Story): Chapter {
  const title = MESSAGES['title.preparing'];
  const slide = {
    phase: title,
    title,
    say: () => [t('say.preparing')],
    show: () => emptyScene(shown, name === 'cover' ? 0 : shown.last),
  };
  return { name, story: shown, slides: [slide], counts: [] };
}

export const chapter = computed<Chapter | null>(() => {
  if (!story.value) return null;
  if (chapterName.value === 'run') return runChapter(story.value);
  return isPreparing.value ? placeholder(chapterName.value, story.value) : toldChapter.value;
});

export const frame = computed(() =>
  chapter.value ? slideOf(chapter.value, tab.value === 'steps' ? view.value.step : null) : 0,
);
export const lastFrame = computed(() => (chapter.value?.slides.length ?? 1) - 1);

/** The letter of a formula that the reader points at. */
export const pointedSymbol = signal<string | null>(null);

const isFirstScreen = viewField('welcome');

const restingScene = computed<Scene | null>(() => {
  if (!chapter.value) return null;
  if (tab.value === 'try') return pathScene(chapter.value.story, ownTour.value);
  const whole = sceneOf(chapter.value, frame.value);
  return tab.value === 'steps' && !isFirstScreen.value ? whole : { ...whole, named: false };
});

export const scene = computed<Scene | null>(
  () =>
    restingScene.value &&
    chapter.value &&
    withLit(restingScene.value, chapter.value, pointedSymbol.value),
);

/** The matrix can show neither edits nor the marks of the other chapters. */
export const allowsMatrix = computed(() => tab.value !== 'edit' && chapterName.value === 'run');

// The view's layout and moves belong to its source: the old picture keeps its own while it waits.
let held = view.peek();
const drawnView = computed(() => {
  if (view.value.source === answeredSource.value) held = view.value;
  return held;
});

export const moved = computed<Move[]>(() => drawnView.value.moved);

export const layoutName = computed<LayoutName>(() => {
  if (!chapter.value) return 'rings';
  const { layout } = drawnView.value;
  const asked = layout === 'matrix' && !allowsMatrix.value ? null : layout;
  // Rings would give the answer away to someone who looks for a tour.
  const own = { try: ['force' as const], compare: [] }[tab.value as string];
  return layoutFor({ ...chapter.value, layouts: own ?? chapter.value.layouts }, asked);
});
