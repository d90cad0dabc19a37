// The proof of a run's guarantee, with that run's numbers.
import type { Step } from '../../../engine/model/trace.ts';
import { memo } from './memo.ts';
import { COVER_FRAME, type Story } from './story.ts';

export interface Entry {
  frame: number;
  step: Step;
  /** The sums up to and including this entry. */
  spent: number;
  allowed: number;
  charged: number;
}

/** Algorithm 1: tour ≤ cover + cycles. */
interface Joins {
  kind: 'joins';
  cycles: number;
}

/** Algorithms 2 and 3: tour ≤ (n + k) + rate · (n − s − k) + r. */
interface Merges {
  kind: 'merges';
  /** 2-edges after normalising. */
  k: number;
  /** Isolated pure cycles, and their cities. */
  r: number;
  s: number;
  rate: '2/9' | '1/6';
}

export interface Ledger {
  entries: Entry[];
  /** The cost before the first entry. */
  opening: number;
  terms: Joins | Merges;
  /** The right side of the inequality. It holds from any cover, optimal or not. */
  ceiling: number;
}

function fraction(text: string): number {
  const [top, bottom] = text.split('/');
  return Number(top) / Number(bottom);
}

function mergeTerms(story: Story, opening: number): Merges {
  const { cycles, impure } = story.epochAt(story.last);
  const isolated = (story.structure?.groups ?? [])
    .filter((group) => group.kind === 'isolated' && !impure[group.cycles[0]])
    .map((group) => cycles[group.cycles[0]].length);
  const triangle = cycles.some((cycle, c) => cycle.length === 3 && !impure[c]);
  return {
    kind: 'merges',
    k: opening - story.instance.n,
    r: isolated.length,
    s: isolated.reduce((sum, size) => sum + size, 0),
    rate: story.structure && triangle ? '2/9' : '1/6',
  };
}

/** Null for the exact solvers, and for a run that was not recorded. */
export const ledgerOf = memo((story: Story): Ledger | null => {
  const { algorithm, trace, n } = story.report;
  if (!trace || algorithm === 'exact' || algorithm === 'enumerate') return null;
  const entries: Entry[] = [];
  let opening = story.frames[COVER_FRAME].cost;
  let [spent, allowed, charged] = [0, 0, 0];
  story.frames.forEach(({ phase, step, cost }, frame) => {
    if (phase === 'triangles' || phase === 'normalise') opening = cost;
    if (!step || (phase !== 'merge' && phase !== 'join')) return;
    spent += step.cost_change;
    allowed += step.allowance;
    charged += step.charged.length;
    entries.push({ frame, step, spent, allowed, charged });
  });
  if (algorithm === 'patch') {
    const cycles = trace.start.length;
    return { entries, opening, terms: { kind: 'joins', cycles }, ceiling: opening + cycles };
  }
  const terms = mergeTerms(story, opening);
  const ceiling = opening + fraction(terms.rate) * (n - terms.s - terms.k) + terms.r;
  return { entries, opening, terms, ceiling };
});
