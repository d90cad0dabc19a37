// Christofides's algorithm.

import type { Edge } from '../../../../engine/model/trace.ts';
import { groupBy } from '../../../../engine/study/statistics.ts';
import { classicTexts as texts } from '../../../i18n/algorithms/classic.ts';
import { say } from '../../../i18n/index.ts';
import { edgesRound } from '../../story/cover.ts';
import { type Mark, tagged, tinted } from '../../story/marks.ts';
import type { Story } from '../../story/story.ts';
import type { Telling } from '../../story/telling.ts';
import { builtScene, classicLayouts, fromNothing, highlighted, lengthOf } from './shared.ts';

const MAX_NUMBERED = 40;

const treeOf = (story: Story): Edge[] => story.stepOf('spanning_tree')?.shown ?? [];
const oddMark = (story: Story): Mark =>
  tinted('charged', story.stepOf('odd_cities')?.cities ?? [], say(texts.oddLabel));

export const christofides: Telling = {
  opening: fromNothing(texts.treeTitle, texts.christofidesStartCode, texts.christofidesStart),
  lines: [
    { text: texts.treeCode, kinds: ['spanning_tree'] },
    { text: texts.oddCode, kinds: ['odd_cities'] },
    { text: texts.pairingCode, kinds: ['pairing'] },
    { text: texts.eulerCode, kinds: ['euler_tour'] },
    { text: texts.shortcutCode, kinds: ['shortcut'] },
  ],
  steps: {
    spanning_tree: {
      phase: texts.treeTitle,
      title: texts.treeTitle,
      say: ({ story, step }) => [say(texts.tree, { cost: lengthOf(story, step.shown) })],
      show: (at) => builtScene(at, at.step.shown),
    },
    odd_cities: {
      phase: texts.pairingTitle,
      title: texts.oddTitle,
      say: ({ step }) => [say(texts.odd, { count: step.cities.length })],
      show: (at) => builtScene(at, treeOf(at.story), oddMark(at.story)),
    },
    pairing: {
      phase: texts.pairingTitle,
      title: texts.pairingTitle,
      say: ({ story, step }) => [say(texts.pairing, { cost: lengthOf(story, step.shown) })],
      show: (at) =>
        builtScene(
          at,
          [...treeOf(at.story), ...at.step.shown],
          highlighted(at.step.shown, texts.pairLabel),
          oddMark(at.story),
        ),
    },
    euler_tour: {
      phase: texts.eulerTitle,
      title: texts.eulerTitle,
      say: ({ story, step }) => [
        say(texts.euler, { cost: lengthOf(story, edgesRound(step.cities)) }),
      ],
      show(at) {
        const walk = edgesRound(at.step.cities);
        // An edge of both the tree and the pairing carries both of its numbers.
        const key = ([u, v]: Edge): string => `${Math.min(u, v)} ${Math.max(u, v)}`;
        const numbered = [
          ...groupBy(walk.length <= MAX_NUMBERED ? [...walk.keys()] : [], (turn) =>
            key(walk[turn]),
          ).values(),
        ];
        const numbers = tagged(
          'link',
          numbered.flatMap(([turn]) => walk[turn]),
          (index) => numbered[index].map((turn) => turn + 1).join(', '),
        );
        return builtScene(
          at,
          [],
          { kind: 'arrows', tone: 'one', pairs: walk.flat(), label: say(texts.eulerLabel) },
          numbers,
        );
      },
    },
    shortcut: {
      phase: texts.eulerTitle,
      title: texts.shortcutTitle,
      say: ({ step }) => [say(texts.shortcut, { count: step.shown.length })],
      show: (at) => builtScene(at, edgesRound(at.story.report.tour), highlighted(at.step.shown)),
    },
  },
  proof: async () => (await import('./halves-proof.ts')).christofidesProof,
  layouts: classicLayouts,
};
