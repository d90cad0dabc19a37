// Algorithms 2 and 3: tour ≤ (n + k) + rate · (n − s − k) + r.

import { termsOf } from '../../../engine/model/algorithms.ts';
import { matchTexts as texts } from '../../i18n/algorithms/match.ts';
import { formatNumber, say } from '../../i18n/index.ts';
import { type Accounts, accountsOf, type Ledger } from '../story/ledger.ts';
import { memo } from '../story/memo.ts';
import type { Story } from '../story/story.ts';

export interface MergeTerms extends Accounts {
  /** 2-edges after normalising. */
  k: number;
  /** Isolated pure cycles, and their cities. */
  r: number;
  s: number;
  rate: '2/9' | '1/6';
}

export const mergeTermsOf = memo((story: Story): MergeTerms => {
  const accounts = accountsOf(story, ['merge_a', 'merge_b', 'merge_c', 'join']);
  const { cycles, impure } = story.epochAt(story.last);
  const isolated = (story.structure?.groups ?? [])
    .filter((group) => group.kind === 'isolated' && !impure[group.cycles[0]])
    .map((group) => cycles[group.cycles[0]].length);
  const triangle = cycles.some((cycle, c) => cycle.length === 3 && !impure[c]);
  return {
    ...accounts,
    k: accounts.opening - story.instance.n,
    r: isolated.length,
    s: isolated.reduce((sum, size) => sum + size, 0),
    rate: story.structure && triangle ? '2/9' : '1/6',
  };
});

export function mergeLedger(story: Story): Ledger {
  const { entries, opening, k, r, s, rate } = mergeTermsOf(story);
  const { n } = story.instance;
  const [above, below] = termsOf(rate);
  const f = formatNumber;
  return {
    entries,
    opening,
    ceiling: opening + (above / below) * (n - s - k) + r,
    words: () => ({
      general: `(n + k) + ${rate} · (n − s − k) + r`,
      filled: `${f(opening)} + ${rate} · (${f(n)} − ${f(s)} − ${f(k)}) + ${f(r)}`,
      why: say(texts.why, { rate, k, r, s }),
    }),
  };
}
