// 2-opt, 3-opt and 3-Opt++.
import { classicTexts as texts } from '../../../i18n/algorithms/classic.ts';
import { say } from '../../../i18n/index.ts';
import type { Entry } from '../../../i18n/table.ts';
import { itemise } from '../../replay/narration.ts';
import type { Narrator } from '../../replay/narrator.ts';
import { COVER_SLIDE, type Replay } from '../../replay/replay.ts';
import { coverScene, exchangeScene, type Scene } from '../../replay/scene.ts';

const tourScene = (replay: Replay, slide: number): Scene => ({
  ...coverScene(replay, slide),
  named: false,
});

function localSearch(code: Entry, proof: Narrator['proof']): Narrator {
  const phase = texts.searchPhase;
  return {
    opening: {
      phase: texts.startTitle,
      title: texts.firstTitle,
      code: texts.firstCode,
      say: ({ report, costs }) => [
        say(report.cover === 'planted' ? texts.firstPlanted : texts.firstNearest, {
          cost: costs[COVER_SLIDE],
        }),
      ],
      show: (replay) => tourScene(replay, COVER_SLIDE),
    },
    lines: [
      { text: code, kinds: ['exchange'] },
      { text: texts.optimumCode, kinds: ['local_optimum'] },
    ],
    steps: {
      exchange: {
        phase,
        title: texts.exchangeTitle,
        say: (at) => [
          say(texts.exchange, { count: at.step.removed.length }),
          itemise(at),
          at.step.cost_change === 0 && say(texts.rescue),
        ],
        show: (at) => ({ ...exchangeScene(at), named: false }),
      },
      local_optimum: {
        phase,
        title: texts.optimumTitle,
        say: () => [say(texts.optimum)],
        show: ({ replay, slide }) => tourScene(replay, slide),
      },
    },
    proof,
    layouts: () => ['circle'],
    whyNoGuarantee: () => say(texts.unfinished),
  };
}

export const twoOpt = localSearch(
  texts.twoCode,
  async () => (await import('./halves-proof.ts')).twoOptProof,
);
export const threeOpt = localSearch(
  texts.threeCode,
  async () => (await import('./counters-proof.ts')).threeOptProof,
);
export const threeOptPlus = localSearch(
  texts.plusCode,
  async () => (await import('./counters-proof.ts')).threeOptPlusProof,
);
