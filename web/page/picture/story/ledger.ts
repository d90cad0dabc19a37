// The proof of a run's guarantee, with that run's numbers.
import type { Step, StepKind } from '../../../engine/model/trace.ts';
import { memo } from './memo.ts';
import { exchangeScene, type Scene } from './scene.ts';
import type { Story } from './story.ts';
import type { At } from './telling.ts';

export interface Payment {
  frame: number;
  step: Step;
  /** The sums up to and including this entry. */
  spent: number;
  allowed: number;
  charged: number;
}

export interface Accounts {
  entries: Payment[];
  /** The cost before the first entry. */
  opening: number;
}

export interface Ledger extends Accounts {
  /** The right side of the inequality. It holds from any cover, optimal or not. */
  ceiling: number;
  /** That side in symbols, in this run's numbers, and what it means. */
  words(): { general: string; filled: string; why: string };
}

/** The steps of these kinds. Those that come before them are free, or part of finding the cover. */
export function accountsOf(story: Story, kinds: StepKind[]): Accounts {
  const entries: Payment[] = [];
  let [spent, allowed, charged] = [0, 0, 0];
  story.frames.forEach(({ step }, frame) => {
    if (!step || !kinds.includes(step.kind)) return;
    spent += step.cost_change;
    allowed += step.allowance;
    charged += step.charged.length;
    entries.push({ frame, step, spent, allowed, charged });
  });
  return { entries, opening: story.report.cost - spent };
}

/** Null for an algorithm that keeps none, and for a run that was not recorded. */
export const ledgerOf = memo(
  (story: Story): Ledger | null => (story.report.trace && story.telling.ledger?.(story)) ?? null,
);

/** The step's exchange, with the cities that paid for earlier ones. */
export function paymentScene(at: At): Scene {
  const earlier = ledgerOf(at.story)?.entries.filter(({ frame }) => frame < at.frame) ?? [];
  return { ...exchangeScene(at), spent: earlier.flatMap(({ step }) => step.charged) };
}
