// Algorithm 1: tour ≤ cover + cycles.
import { patchTexts as texts } from '../../i18n/algorithms/patch.ts';
import { say, t } from '../../i18n/index.ts';
import { accountsOf, type Ledger, twoEdgeCount } from '../story/ledger.ts';
import { outlined } from '../story/marks.ts';
import type { Story } from '../story/story.ts';
import type { Telling } from '../story/telling.ts';
import { joinStep } from './joining.ts';

function ledger(story: Story): Ledger {
  const accounts = accountsOf(story, ['join']);
  const { n, cost } = story.report;
  const { cycles, twos } = story.epochs[0];
  const [k, c] = [twos.length / 2, cycles.length];
  return {
    ...accounts,
    ceiling: n + k + c,
    formula: () => ({
      symbols: `${t('formula.tour')} ≤ (n + k) + c`,
      numbers: `${cost} ≤ (${n} + ${k}) + ${c} = ${n + k + c}`,
    }),
    rule: () => say(texts.rule),
    counts: [
      twoEdgeCount(twos),
      { symbol: 'c', value: c, meaning: texts.cycles, marks: [outlined('link', cycles)] },
    ],
  };
}

export const patch: Telling = {
  lines: [{ text: texts.code, kinds: ['join'] }],
  steps: { join: joinStep(texts.join, () => texts.pay) },
  ledger,
  proof: async () => (await import('./patch-proof.ts')).patchProof,
};
