// The join, which is all of Algorithm 1 and the end of Algorithm 2.

import type { Step } from '../../../engine/model/trace.ts';
import { joiningTexts as texts } from '../../i18n/algorithms/joining.ts';
import { say } from '../../i18n/index.ts';
import type { Entry } from '../../i18n/table.ts';
import { paymentScene } from '../story/ledger.ts';
import { signed } from '../story/narration.ts';
import type { StepTelling } from '../story/telling.ts';

/** `sentences` gives what is joined, and who pays. */
export function joinStep(sentences: (step: Step) => Entry[]): StepTelling {
  return {
    phase: texts.phase,
    title: texts.title,
    pull: 'weak',
    say({ step }) {
      const { cost_change: change, allowance, cities } = step;
      const values = { change: signed(change), allowance, size: cities.length };
      return [
        ...sentences(step).map((entry) => say(entry, values)),
        change > allowance && say(texts.saved),
      ];
    },
    show: (at) => ({ ...paymentScene(at), marked: [] }),
  };
}
