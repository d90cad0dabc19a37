// The greedy choice of edges.

import type { Edge } from '../../../../engine/model/trace.ts';
import { classicTexts as texts } from '../../../i18n/algorithms/classic.ts';
import { say } from '../../../i18n/index.ts';
import { lines } from '../../replay/marks.ts';
import type { Narrator } from '../../replay/narrator.ts';
import type { StepContext } from '../../replay/replay.ts';
import { builtScene, classicLayouts, fromNothing, highlighted, stepsUpTo } from './shared.ts';

const takenBy = (at: StepContext): Edge[] => stepsUpTo(at).flatMap(({ shown }) => shown);

export const greedy: Narrator = {
  opening: fromNothing(texts.greedyPhase, texts.greedyStartCode, texts.greedyStart),
  lines: [
    { text: texts.greedyCode, kinds: ['take_edges'] },
    { text: texts.greedyCloseCode, kinds: ['join_paths'] },
  ],
  steps: {
    take_edges: {
      phase: texts.greedyPhase,
      title: texts.takeTitle,
      say: (at) => [
        at.step.cities.length > 0 && say(texts.refused, { count: at.step.cities.length / 2 }),
        say(texts.take, {
          count: at.step.shown.length,
          paths: at.replay.instance.n - takenBy(at).length,
        }),
      ],
      show: (at) =>
        builtScene(
          at,
          takenBy(at),
          highlighted(at.step.shown),
          lines('removed', 'solid', at.step.cities, say(texts.refusedLabel)),
        ),
    },
    join_paths: {
      phase: texts.greedyPhase,
      title: texts.closeTitle,
      say: ({ step }) => [say(texts.close, { count: step.shown.length })],
      show: (at) => builtScene(at, takenBy(at), highlighted(at.step.shown)),
    },
  },
  proof: async () => (await import('./halves-proof.ts')).greedyProof,
  layouts: classicLayouts,
};
