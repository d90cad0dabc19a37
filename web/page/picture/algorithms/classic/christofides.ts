// Christofides's algorithm.

import type { Edge } from '../../../../engine/model/trace.ts';
import { groupBy } from '../../../../engine/study/statistics.ts';
import { t } from '../../../i18n/index.ts';
import { edgesRound } from '../../replay/cover.ts';
import { type Mark, tagged, tinted } from '../../replay/marks.ts';
import type { Narrator } from '../../replay/narrator.ts';
import type { Replay } from '../../replay/replay.ts';
import { builtScene, classicLayouts, fromNothing, lengthOf, stressing } from './shared.ts';

const MAX_NUMBERED = 40;

const treeOf = (replay: Replay): Edge[] => replay.stepOf('spanning_tree')?.shown ?? [];
const oddMark = (replay: Replay): Mark =>
  tinted('charged', replay.stepOf('odd_cities')?.cities ?? [], t('classic.oddLabel'));

export const christofides: Narrator = {
  opening: fromNothing(
    'classic.treeTitle',
    'classic.christofidesStartCode',
    'classic.christofidesStart',
  ),
  lines: [
    { text: 'classic.treeCode', kinds: ['spanning_tree'] },
    { text: 'classic.oddCode', kinds: ['odd_cities'] },
    { text: 'classic.pairingCode', kinds: ['pairing'] },
    { text: 'classic.eulerCode', kinds: ['euler_tour'] },
    { text: 'classic.shortcutCode', kinds: ['shortcut'] },
  ],
  steps: {
    spanning_tree: {
      phase: 'classic.treeTitle',
      title: 'classic.treeTitle',
      say: ({ replay, step }) => [t('classic.tree', { cost: lengthOf(replay, step.shown) })],
      show: (at) => builtScene(at, at.step.shown),
    },
    odd_cities: {
      phase: 'classic.pairingTitle',
      title: 'classic.oddTitle',
      say: ({ step }) => [t('classic.odd', { count: step.cities.length })],
      show: (at) => builtScene(at, treeOf(at.replay), oddMark(at.replay)),
    },
    pairing: {
      phase: 'classic.pairingTitle',
      title: 'classic.pairingTitle',
      say: ({ replay, step }) => [t('classic.pairing', { cost: lengthOf(replay, step.shown) })],
      show: (at) =>
        stressing(
          builtScene(at, [...treeOf(at.replay), ...at.step.shown], oddMark(at.replay)),
          at.step.shown,
          'classic.pairLabel',
        ),
    },
    euler_tour: {
      phase: 'classic.eulerTitle',
      title: 'classic.eulerTitle',
      say: ({ replay, step }) => [
        t('classic.euler', { cost: lengthOf(replay, edgesRound(step.cities)) }),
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
          { kind: 'arrows', tone: 'one', pairs: walk.flat(), label: t('classic.eulerLabel') },
          numbers,
        );
      },
    },
    shortcut: {
      phase: 'classic.eulerTitle',
      title: 'classic.shortcutTitle',
      say: ({ step }) => [t('classic.shortcut', { count: step.shown.length })],
      show: (at) => stressing(builtScene(at, edgesRound(at.replay.report.tour)), at.step.shown),
    },
  },
  proof: async () => (await import('./halves-proof.ts')).christofidesProof,
  layouts: classicLayouts,
  // Springs tangle a large tree. Round the tour, most pairs and all shortcuts join neighbours.
  unmovedLayout: 'circle',
};
