// A run has three chapters: how its cover is found, its own steps, and the proof of its ratio.
import type { Report } from '../../../engine/model/types.ts';
import type { ExplainApi } from '../../../engine/module/explain.ts';
import { say } from '../../i18n/index.ts';
import type { Entry } from '../../i18n/table.ts';
import { ledgerOf } from './ledger.ts';
import type { Mark } from './marks.ts';
import { memo } from './memo.ts';
import { joinSentences, type Narration, narrate } from './narration.ts';
import { type Scene, sceneAt } from './scene.ts';
import { COVER_FRAME, type Story } from './story.ts';
import type { LayoutName, Sentence } from './telling.ts';

export const CHAPTERS = ['cover', 'run', 'proof'] as const;
export type ChapterName = (typeof CHAPTERS)[number];

/** One line of a proof, in symbols and in the run's numbers. */
export interface Formula {
  symbols: string;
  numbers?: string;
}

export interface Slide {
  phase: Entry;
  title: Entry;
  say(): Sentence[];
  show(): Scene;
  formula?(): Formula;
  /** Of the cover or tour on show. */
  cost?: number;
}

/** What a letter of the formulas stands for, and the things that it counts. */
export interface Count {
  symbol: string;
  value: number;
  meaning: Entry;
  marks: Mark[];
}

export interface Contents {
  slides: Slide[];
  counts: Count[];
  /** In place of those that suit the run. */
  layouts?: LayoutName[];
}

export interface Chapter extends Contents {
  name: ChapterName;
  story: Story;
}

/** The best tour known, and the best bound: the tour is proved optimal when they meet. */
export interface Best {
  tour: Int32Array;
  cost: number;
  bound: number;
}

export type ProofTeller = (story: Story, best: Best, explain: ExplainApi) => Promise<Contents>;

export const runChapter = memo(
  (story: Story): Chapter => ({
    name: 'run',
    story,
    counts: ledgerOf(story)?.counts ?? [],
    slides: story.frames.map(({ phase, title, cost }, frame) => ({
      phase,
      title,
      cost: frame >= (story.telling.opening?.builds ? story.last : COVER_FRAME) ? cost : undefined,
      say: () => [narrate(story, frame).text],
      show: () => sceneAt(story, frame),
    })),
  }),
);

/** The slide that a view's `step` means. Without one a run shows its result, and the others begin. */
export function slideOf({ name, slides }: Chapter, step: number | null): number {
  const last = slides.length - 1;
  return Math.max(0, Math.min(step ?? (name === 'run' ? last : 0), last));
}

export function sceneOf({ slides }: Chapter, frame: number): Scene {
  return { ...slides[frame].show(), frame };
}

export function wordsOf({ slides }: Chapter, frame: number): Narration {
  const slide = slides[frame];
  return { title: say(slide.title), text: joinSentences(slide.say()) };
}

/** What the run knows by itself. */
export function bestOf(report: Report): Best {
  const { tour, cost } = report.polished ?? report;
  return { tour, cost, bound: report.certified_bound };
}

/** With what a search has found besides. The run's own tour stays where it is as good. */
export function bestWith(own: Best, search: Report): Best {
  const bound = Math.max(own.bound, search.certified_bound);
  return { ...(search.cost < own.cost ? bestOf(search) : own), bound };
}

/** The scene, with what a letter counts lit up in yellow. */
export function withLit(
  scene: Scene,
  { counts }: Pick<Contents, 'counts'>,
  symbol: string | null,
): Scene {
  const count = counts.find((each) => each.symbol === symbol);
  if (!count) return scene;
  const lit = count.marks.map(
    (mark): Mark =>
      mark.kind === 'edges' && mark.style !== 'glow' ? mark : { ...mark, tone: 'charged' },
  );
  return { ...scene, marks: [...scene.marks, ...lit] };
}
