// 2-opt, 3-opt and 3-Opt++.
import { classicTexts as texts } from '../../../i18n/algorithms/classic.ts';
import { say } from '../../../i18n/index.ts';
import type { Entry } from '../../../i18n/table.ts';
import { itemise } from '../../story/narration.ts';
import { coverScene, exchangeScene, type Scene } from '../../story/scene.ts';
import { COVER_FRAME, type Story } from '../../story/story.ts';
import type { Telling } from '../../story/telling.ts';

const tourScene = (story: Story, frame: number): Scene => ({
  ...coverScene(story, frame),
  named: false,
});

function localSearch(code: Entry, proof: Telling['proof']): Telling {
  const phase = texts.searchPhase;
  return {
    opening: {
      phase: texts.startTitle,
      title: texts.firstTitle,
      code: texts.firstCode,
      say: ({ report, frames }) => [
        say(report.cover === 'planted' ? texts.firstPlanted : texts.firstNearest, {
          cost: frames[COVER_FRAME].cost,
        }),
      ],
      show: (story) => tourScene(story, COVER_FRAME),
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
        show: ({ story, frame }) => tourScene(story, frame),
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
