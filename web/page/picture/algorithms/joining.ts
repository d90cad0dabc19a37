// The join, which is all of Algorithm 1 and the end of Algorithm 2.

import type { Step } from '../../../engine/model/trace.ts';
import { joiningTexts as texts } from '../../i18n/algorithms/joining.ts';
import { say } from '../../i18n/index.ts';
import type { Entry } from '../../i18n/table.ts';
import { outlined } from '../replay/marks.ts';
import { itemise } from '../replay/narration.ts';
import type { StepNarrator } from '../replay/narrator.ts';
import type { StepContext } from '../replay/replay.ts';
import { exchangeScene, type Scene } from '../replay/scene.ts';

function show(at: StepContext): Scene {
  const scene = exchangeScene(at);
  const { cycleOf, cycles } = scene.namedCover;
  const payers = [...new Set(at.step.charged.map((city) => cycleOf[city]))].map((c) => cycles[c]);
  const prices = payers.map(() => say(texts.price));
  const marks = [outlined('link', payers, say(texts.payer), prices), ...scene.marks];
  return { ...scene, marked: [], charged: [], marks };
}

/** `payment` says who pays. */
export function joinStep(what: Entry, payment: (step: Step) => Entry): StepNarrator {
  return {
    phase: texts.phase,
    title: texts.title,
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
