// The join, which is all of Algorithm 1 and the end of Algorithm 2.

import type { Step } from '../../../engine/model/trace.ts';
import { joiningTexts as texts } from '../../i18n/algorithms/joining.ts';
import { say } from '../../i18n/index.ts';
import type { Entry } from '../../i18n/table.ts';
import { outlined } from '../story/marks.ts';
import { itemise } from '../story/narration.ts';
import { exchangeScene, type Scene } from '../story/scene.ts';
import type { At, StepTelling } from '../story/telling.ts';

function show(at: At): Scene {
  const scene = exchangeScene(at);
  const { cycleOf, cycles } = scene.epoch;
  const payers = [...new Set(at.step.charged.map((city) => cycleOf[city]))].map((c) => cycles[c]);
  const prices = payers.map(() => say(texts.price));
  const marks = [outlined('link', payers, say(texts.payer), prices), ...scene.marks];
  return { ...scene, marked: [], charged: [], marks };
}

/** `payment` says who pays. */
export function joinStep(what: Entry, payment: (step: Step) => Entry): StepTelling {
  return {
    phase: texts.phase,
    title: texts.title,
    pull: 'weak',
    say(at) {
      const { cost_change, allowance, cities } = at.step;
      return [
        say(what, { size: cities.length }),
        itemise(at),
        say(payment(at.step), { allowance }),
        cost_change > allowance && say(texts.saved),
      ];
    },
    show,
  };
}
