// 2-opt, 3-opt and 3-Opt++.

import type { Key } from '../../../i18n/catalogue.ts';
import { t } from '../../../i18n/index.ts';
import { itemise } from '../../replay/narration.ts';
import type { Narrator } from '../../replay/narrator.ts';
import { COVER_SLIDE, type Replay } from '../../replay/replay.ts';
import { coverScene, exchangeScene, type Scene } from '../../replay/scene.ts';

const tourScene = (replay: Replay, slide: number): Scene => ({
  ...coverScene(replay, slide),
  named: false,
});

function localSearch(code: Key, proof: Narrator['proof']): Narrator {
  const phase = 'classic.searchPhase';
  return {
    opening: {
      phase: 'classic.startTitle',
      title: 'classic.firstTitle',
      code: 'classic.firstCode',
      say: ({ report, costs }) => [
        t(report.cover === 'planted' ? 'classic.firstPlanted' : 'classic.firstNearest', {
          cost: costs[COVER_SLIDE],
        }),
      ],
      show: (replay) => tourScene(replay, COVER_SLIDE),
    },
    lines: [
      { text: code, kinds: ['exchange'] },
      { text: 'classic.optimumCode', kinds: ['local_optimum'] },
    ],
    steps: {
      exchange: {
        phase,
        title: 'classic.exchangeTitle',
        say: (at) => [
          t('classic.exchange', { count: at.step.removed.length }),
          itemise(at),
          at.step.cost_change === 0 && t('classic.rescue'),
        ],
        show: (at) => ({ ...exchangeScene(at), named: false }),
      },
      local_optimum: {
        phase,
        title: 'classic.optimumTitle',
        say: () => [t('classic.optimum')],
        show: ({ replay, slide }) => tourScene(replay, slide),
      },
    },
    proof,
    layouts: () => ['circle'],
    whyNoGuarantee: () => t('classic.unfinished'),
  };
}

export const twoOpt = localSearch(
  'classic.twoCode',
  async () => (await import('./halves-proof.ts')).twoOptProof,
);
export const threeOpt = localSearch(
  'classic.threeCode',
  async () => (await import('./counters-proof.ts')).threeOptProof,
);
export const threeOptPlus = localSearch(
  'classic.plusCode',
  async () => (await import('./counters-proof.ts')).threeOptPlusProof,
);
