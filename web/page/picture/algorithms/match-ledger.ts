// Algorithms 2 and 3: tour ≤ (n + k) + rate · (n − s − k) + r.
import { termsOf, traitsOf } from '../../../engine/model/algorithms.ts';
import { t } from '../../i18n/index.ts';
import { type Cover, makeCover } from '../replay/cover.ts';
import { type Accounts, accountsOf, figure, type Ledger, twoEdgeCount } from '../replay/ledger.ts';
import { outlined, tinted } from '../replay/marks.ts';
import { memo } from '../replay/memo.ts';
import type { Replay } from '../replay/replay.ts';

export interface MergeTerms extends Accounts {
  /** The cycles once normalised. */
  cover: Cover;
  /** The pure cycles that no star or chain holds. */
  isolated: number[][];
  /** The 2-edges of `cover`, the isolated cycles, and their cities. */
  k: number;
  r: number;
  s: number;
  /** The fewest cities that the algorithm lets a pure cycle have. */
  shortest: number;
  /** The most that a city pays: a chain costs 2, and has three such cycles. */
  rate: '2/9' | '1/6';
}

export const mergeTermsOf = memo((replay: Replay): MergeTerms => {
  const accounts = accountsOf(replay, ['merge_a', 'merge_b', 'merge_c', 'join']);
  const { tour, algorithm } = replay.report;
  const { n } = replay.instance;
  const cover = replay.structure
    ? replay.namedCoverAt(replay.last)
    : makeCover(replay.graph, n, [[...tour]]);
  const isolated = (replay.structure?.groups ?? [])
    .filter(({ kind, cycles }) => kind === 'isolated' && !cover.impure[cycles[0]])
    .map(({ cycles }) => cover.cycles[cycles[0]]);
  const shortest = traitsOf(algorithm).shortest_cycle;
  return {
    ...accounts,
    cover,
    isolated,
    k: accounts.opening - n,
    r: isolated.length,
    s: isolated.flat().length,
    shortest,
    rate: shortest === 3 ? '2/9' : '1/6',
  };
});

export function mergeLedger(replay: Replay): Ledger {
  const { entries, opening, cover, isolated, k, r, s, rate } = mergeTermsOf(replay);
  const { n, cost } = replay.report;
  const [above, below] = termsOf(rate);
  const ceiling = opening + (above * (n - s - k)) / below + r;
  return {
    entries,
    opening,
    ceiling,
    formula: () => ({
      symbols: `${t('formula.tour')} ≤ (n + k) + ${rate} · (n − s − k) + r`,
      numbers: `${cost} ≤ ${opening} + ${rate} · (${n} − ${s} − ${k}) + ${r} = ${figure(ceiling)}`,
    }),
    rule: () => t('match.rule', { rate }),
    counts: [
      twoEdgeCount(cover.twos),
      {
        symbol: 'r',
        value: r,
        meaning: 'match.isolatedCycles',
        marks: [outlined('link', isolated)],
      },
      {
        symbol: 's',
        value: s,
        meaning: 'match.theirCities',
        marks: [tinted('link', isolated.flat())],
      },
    ],
  };
}
