// How the page tells one algorithm's runs. Each has a module in picture/algorithms, and the code that
// they share never asks which one it has.
import type { Step, StepKind } from '../../../engine/model/trace.ts';
import type { Report } from '../../../engine/model/types.ts';
import type { Entry } from '../../i18n/table.ts';
import type { ProofTeller } from './chapter.ts';
import type { Cover } from './cover.ts';
import type { Ledger } from './ledger.ts';
import type { Scene } from './scene.ts';
import type { Story } from './story.ts';

export const LAYOUTS = ['rings', 'circle', 'force', 'coordinates', 'matrix'] as const;
export type LayoutName = (typeof LAYOUTS)[number];

export type FrameKind = StepKind | 'instance' | 'cover' | 'result';

/** A frame that is a step of the trace. */
export interface At {
  story: Story;
  frame: number;
  step: Step;
}

export interface StepTelling {
  /** Steps that share this very entry make one stretch of the scrubber. */
  phase: Entry;
  title: Entry;
  /** Whole sentences; those that are false or empty are left out. */
  say(at: At): Sentence[];
  /** By default, the step's exchange of edges. */
  show?(at: At): Scene;
  /** How much the edges that it adds draw their rings together; by default, not at all. */
  pull?: 'weak' | 'strong';
}

export type Sentence = string | false | null | undefined;

/** A line of pseudocode, and the frames that it stands for. */
export interface Line {
  text: Entry;
  kinds: FrameKind[];
}

/** Stands in the cover's frame, for an algorithm that makes no use of the cover. */
export interface Opening {
  phase: Entry;
  title: Entry;
  code: Entry;
  say(story: Story): Sentence[];
  show(story: Story): Scene;
  /** It builds its tour from nothing, so there is no cost to give before the end. */
  builds?: true;
}

export interface Telling {
  opening?: Opening;
  /** Stands under the pseudocode. */
  note?: Entry;
  /** Those between the cover's line and the result's. */
  lines: Line[];
  steps: Partial<Record<StepKind, StepTelling>>;
  /** The frames from which the rings are other cycles than the cover's, in order. */
  epochs?(story: Story): { from: number; cover: Cover }[];
  ledger?(story: Story): Ledger;
  /** Its code and texts load when the chapter is opened. */
  proof(): Promise<ProofTeller>;
  /** The layouts that suit it better than rings, the best first. */
  layouts?(report: Report): LayoutName[];
  /** In place of the usual verdict on the cover. */
  remarkOnCover?(story: Story): Sentence;
  /** In place of the usual name of what proved the bound. */
  nameProof?(report: Report): Sentence;
  /** In place of the usual reason, which is the cover. */
  whyNoGuarantee?(report: Report): string;
}
