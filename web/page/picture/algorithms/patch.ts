// Algorithm 1: tour ≤ cover + cycles.
import { patchTexts as texts } from '../../i18n/algorithms/patch.ts';
import { formatNumber, say } from '../../i18n/index.ts';
import { accountsOf, type Ledger } from '../story/ledger.ts';
import type { Story } from '../story/story.ts';
import type { Telling } from '../story/telling.ts';
import { joinStep } from './joining.ts';

function ledger(story: Story): Ledger {
  const accounts = accountsOf(story, ['join']);
  const cycles = story.epochs[0].cycles.length;
  return {
    ...accounts,
    ceiling: accounts.opening + cycles,
    words: () => ({
      general: say(texts.formula),
      filled: `${formatNumber(accounts.opening)} + ${formatNumber(cycles)}`,
      why: say(texts.why),
    }),
  };
}

export const patch: Telling = {
  lines: [{ text: texts.code, kinds: ['join'] }],
  steps: { join: joinStep(() => [texts.join, texts.pay]) },
  ledger,
};
