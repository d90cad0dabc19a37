// Nearest neighbour.

import type { Edge } from '../../../../engine/model/trace.ts';
import { t } from '../../../i18n/index.ts';
import { edgesRound } from '../../replay/cover.ts';
import { shortName } from '../../replay/graph.ts';
import type { Narrator } from '../../replay/narrator.ts';
import type { StepContext } from '../../replay/replay.ts';
import { pathScene } from '../../replay/scene.ts';
import { classicLayouts, fromNothing, lengthOf, stepsUpTo, stressing } from './shared.ts';

/** The walk so far, and the hops of this step. */
function walked(at: StepContext): { path: number[]; hops: Edge[] } {
  const count = stepsUpTo(at).reduce((sum, { cities }) => sum + cities.length, 1);
  const path = Array.from(at.replay.report.tour.subarray(0, count));
  return { path, hops: edgesRound(path).slice(count - 1 - at.step.cities.length, -1) };
}

export const nearest: Narrator = {
  opening: {
    ...fromNothing('classic.nearestPhase', 'classic.nearestStartCode', 'classic.nearestStart'),
    say: ({ instance, report }) => [
      t('classic.nearestStart', { city: shortName(instance, report.tour[0]) }),
    ],
    show: (replay) => pathScene(replay, [replay.report.tour[0]]),
  },
  lines: [{ text: 'classic.nearestCode', kinds: ['walk'] }],
  steps: {
    walk: {
      phase: 'classic.nearestPhase',
      title: 'classic.hopTitle',
      say(at) {
        const { instance } = at.replay;
        const { path, hops } = walked(at);
        const jumps = lengthOf(at.replay, hops) - hops.length;
        const [from, to] = hops[0].map((city) => shortName(instance, city));
        const words = hops.length > 1 ? 'classic.hops' : jumps > 0 ? 'classic.jump' : 'classic.hop';
        return [
          t(words, { from, to, jumps, count: hops.length }),
          path.length === instance.n && t('classic.home'),
        ];
      },
      show(at) {
        const { path, hops } = walked(at);
        return stressing({ ...pathScene(at.replay, path), slide: at.slide }, hops);
      },
    },
  },
  proof: async () => (await import('./halves-proof.ts')).nearestProof,
  layouts: classicLayouts,
};
