// The greedy choice of edges.

import type { Edge } from '../../../../engine/model/trace.ts';
import { t } from '../../../i18n/index.ts';
import { lines } from '../../replay/marks.ts';
import type { Narrator } from '../../replay/narrator.ts';
import type { StepContext } from '../../replay/replay.ts';
import { builtScene, classicLayouts, fromNothing, stepsUpTo, stressing } from './shared.ts';

const takenBy = (at: StepContext): Edge[] => stepsUpTo(at).flatMap(({ shown }) => shown);

export const greedy: Narrator = {
  opening: fromNothing('classic.greedyPhase', 'classic.greedyStartCode', 'classic.greedyStart'),
  lines: [
    { text: 'classic.greedyCode', kinds: ['take_edges'] },
    { text: 'classic.greedyCloseCode', kinds: ['join_paths'] },
  ],
  steps: {
    take_edges: {
      phase: 'classic.greedyPhase',
      title: 'classic.takeTitle',
      say: (at) => [
        at.step.cities.length > 0 && t('classic.refused', { count: at.step.cities.length / 2 }),
        t('classic.take', {
          count: at.step.shown.length,
          paths: at.replay.instance.n - takenBy(at).length,
        }),
      ],
      show(at) {
        const { cities, shown } = at.step;
        const refused = lines('removed', 'solid', cities, t('classic.refusedLabel'));
        return stressing({ ...builtScene(at, takenBy(at), refused), action: cities }, shown);
      },
    },
    join_paths: {
      phase: 'classic.greedyPhase',
      title: 'classic.closeTitle',
      say: ({ step }) => [t('classic.close', { count: step.shown.length })],
      show: (at) => stressing(builtScene(at, takenBy(at)), at.step.shown),
    },
  },
  proof: async () => (await import('./halves-proof.ts')).greedyProof,
  layouts: classicLayouts,
};
