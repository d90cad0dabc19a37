// The proof of a run's guarantee, with that run's numbers.
import type { Step, StepKind } from '../../../engine/model/trace.ts';
import { formatNumber } from '../../i18n/index.ts';
import type { Count, Formula } from './formula.ts';
import { lines } from './marks.ts';
import type { Replay } from './replay.ts';

export interface Payment {
  slide: number;
  step: Step;
  /** The sums up to and including this entry. */
  spent: number;
  allowed: number;
}

export interface Accounts {
  entries: Payment[];
  /** The cost before the first entry. */
  opening: number;
}

export interface Ledger extends Accounts {
  /** The right side of the inequality. It holds from any cover, optimal or not. */
  ceiling: number;
  formula(): Formula;
  /** The rule by which its steps are paid for. */
  rule(): string;
  counts: Count[];
}

/** The steps of these kinds. Those that come before them are free, or part of finding the cover. */
export function accountsOf(replay: Replay, kinds: StepKind[]): Accounts {
  const entries: Payment[] = [];
  let [spent, allowed] = [0, 0];
  for (const slide of replay.kinds.keys()) {
    const step = replay.stepAt(slide);
    if (!step || !kinds.includes(step.kind)) continue;
    spent += step.cost_change;
    allowed += step.allowance;
    entries.push({ slide, step, spent, allowed });
  }
  return { entries, opening: replay.report.cost - spent };
}

/** In a merge cities pay. In a join it is whole cycles, as many as its allowance. */
export function isPaidByCycles({ kind }: Step): boolean {
  return kind === 'join';
}

/** The cities that paid for the merges before this slide. */
export function paidBefore({ entries }: Accounts, slide: number): number[] {
  const earlier = entries.filter((entry) => entry.slide < slide);
  return earlier.flatMap(({ step }) => (isPaidByCycles(step) ? [] : step.charged));
}

/** As a formula shows a value that need not be whole. */
export function figure(value: number): string {
  return Math.abs(value - Math.round(value)) < 1e-9
    ? `${Math.round(value)}`
    : formatNumber(value, 2);
}

export function twoEdgeCount(twos: number[]): Count {
  const marks = [lines('two', 'glow', twos), lines('two', 'dashed', twos)];
  return { symbol: 'k', value: twos.length / 2, meaning: 'count.k', marks };
}
