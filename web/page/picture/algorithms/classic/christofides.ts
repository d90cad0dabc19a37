// Christofides's algorithm.

import type { Edge } from '../../../../engine/model/trace.ts';
import { groupBy } from '../../../../engine/study/statistics.ts';
import { classicTexts as texts } from '../../../i18n/algorithms/classic.ts';
import { say } from '../../../i18n/index.ts';
import { edgesRound } from '../../replay/cover.ts';
import { type Mark, tagged, tinted } from '../../replay/marks.ts';
import type { Narrator } from '../../replay/narrator.ts';
import type { Replay } from '../../replay/replay.ts';
import { builtScene, classicLayouts, fromNothing, highlighted, lengthOf } from './shared.ts';

const MAX_NUMBERED = 40;

const treeOf = (replay: Replay): Edge[] => replay.stepOf('spanning_tree')?.shown ?? [];
const oddMark = (replay: Replay): Mark =>
  tinted('charged', replay.stepOf('odd_cities')?.cities ?? [], say(texts.oddLabel));

export const christofides: Narrator = {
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
      say: ({ replay, step }) => [say(texts.tree, { cost: lengthOf(replay, step.shown) })],
      show: (at) => builtScene(at, at.step.shown),
    },
    odd_cities: {
      phase: texts.pairingTitle,
      title: texts.oddTitle,
      say: ({ step }) => [say(texts.odd, { count: step.cities.length })],
      show: (at) => builtScene(at, treeOf(at.replay), oddMark(at.replay)),
    },
    pairing: {
      phase: texts.pairingTitle,
      title: texts.pairingTitle,
      say: ({ replay, step }) => [say(texts.pairing, { cost: lengthOf(replay, step.shown) })],
      show: (at) =>
        builtScene(
          at,
          [...treeOf(at.replay), ...at.step.shown],
          highlighted(at.step.shown, texts.pairLabel),
          oddMark(at.replay),
        ),
    },
    euler_tour: {
      phase: texts.eulerTitle,
      title: texts.eulerTitle,
      say: ({ replay, step }) => [
        say(texts.euler, { cost: lengthOf(replay, edgesRound(step.cities)) }),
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
      show: (at) => builtScene(at, edgesRound(at.replay.report.tour), highlighted(at.step.shown)),
    },
  },
  proof: async () => (await import('./halves-proof.ts')).christofidesProof,
  layouts: classicLayouts,
};
