// Algorithm 1: tour ≤ cover + cycles.
import { t } from '../../i18n/index.ts';
import { accountsOf, type Ledger, twoEdgeCount } from '../replay/ledger.ts';
import { outlined } from '../replay/marks.ts';
import type { Replay } from '../replay/replay.ts';

export function patchLedger(replay: Replay): Ledger {
  const accounts = accountsOf(replay, ['join']);
  const { n, cost } = replay.report;
  const { cycles, twos } = replay.namedCovers[0];
  const [k, c] = [twos.length / 2, cycles.length];
  return {
    ...accounts,
    ceiling: n + k + c,
    formula: () => ({
      symbols: `${t('formula.tour')} ≤ (n + k) + c`,
      numbers: `${cost} ≤ (${n} + ${k}) + ${c} = ${n + k + c}`,
    }),
    rule: () => t('patch.rule'),
    counts: [
      twoEdgeCount(twos),
      { symbol: 'c', value: c, meaning: 'patch.cycles', marks: [outlined('link', cycles)] },
    ],
  };
}
