// The join, which is all of Algorithm 1 and the end of Algorithm 2.

import type { Step } from '../../../engine/model/trace.ts';
import type { Key } from '../../i18n/catalogue.ts';
import { t } from '../../i18n/index.ts';
import { outlined } from '../replay/marks.ts';
import { itemise } from '../replay/narration.ts';
import type { StepNarrator } from '../replay/narrator.ts';
import type { StepContext } from '../replay/replay.ts';
import { exchangeScene, type Scene } from '../replay/scene.ts';

function show(at: StepContext): Scene {
  const scene = exchangeScene(at);
  const { cycleOf, cycles } = scene.namedCover;
  const payers = [...new Set(at.step.charged.map((city) => cycleOf[city]))].map((c) => cycles[c]);
  const prices = payers.map(() => t('joining.price'));
  const marks = [outlined('link', payers, t('joining.payer'), prices), ...scene.marks];
  return { ...scene, marked: [], charged: [], marks };
}

/** `payment` says who pays. */
export function joinStep(what: Key, payment: (step: Step) => Key): StepNarrator {
  return {
    phase: 'joining.phase',
    title: 'joining.title',
    say(at) {
      const { cost_change, allowance, cities } = at.step;
      return [
        t(what, { size: cities.length }),
        itemise(at),
        t(payment(at.step), { allowance }),
        cost_change > allowance && t('joining.saved'),
      ];
    },
    show,
  };
}
