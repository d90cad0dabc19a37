// Why nearest neighbour, greedy, Christofides and 2-opt are within 3/2.

import { groupBy } from '../../../../engine/study/statistics.ts';
import { t } from '../../../i18n/index.ts';
import { byDistance } from '../../chapters/scenes.ts';
import { type Edges, edgesRound } from '../../replay/cover.ts';
import { lines, type Mark, tinted, tourLines } from '../../replay/marks.ts';
import { proofBy } from './argument.ts';
import { highlighted, lengthOf } from './shared.ts';

export const nearestProof = proofBy((argument) => {
  const { replay, overlay, jumps, green, j, h } = argument;
  const stuck = new Set(jumps.map(([from]) => from));
  const stuckMark = (): Mark => tinted('charged', [...stuck], t('classicProof.stuckLabel'));
  const touching = byDistance(
    replay,
    green.filter((edge) => edge.some((city) => stuck.has(city))),
  );
  const slides = [
    argument.oursSlide(),
    argument.slide('classicProof.stuckTitle', 'classicProof.stuck', undefined, () => [stuckMark()]),
    argument.slide(
      'classicProof.roomTitle',
      'classicProof.room',
      () => ({ symbols: '2 j ≤ 2 h + 2 t', numbers: `2 · ${j} ≤ 2 · ${h} + 2 · ${overlay.t}` }),
      () => [...tourLines('best', touching), stuckMark()],
      [],
    ),
    argument.solvedSlide('1/2', '1/2'),
  ];
  return { slides };
});

export const greedyProof = proofBy((argument) => {
  const { replay, overlay, n, h } = argument;
  const taken = replay.steps.flatMap(({ kind, shown }) => (kind === 'take_edges' ? shown : []));
  const inner = [...groupBy(taken.flat(), (city) => city).values()].flatMap((uses) =>
    uses.slice(1),
  );
  const innerMark = (): Mark => tinted('charged', inner, t('classicProof.innerLabel'));
  const slides = [
    argument.oursSlide(),
    argument.slide(
      'classicProof.innerTitle',
      'classicProof.inner',
      undefined,
      () => [innerMark()],
      taken,
    ),
    argument.slide(
      'classicProof.blameTitle',
      'classicProof.blame',
      () => ({ symbols: 'n − t ≤ 2 h', numbers: `${n} − ${overlay.t} ≤ 2 · ${h}` }),
      () => [overlay.tourMarks()[0], innerMark()],
      [],
    ),
    argument.solvedSlide('1/2', '1/2'),
  ];
  return { slides };
});

export const christofidesProof = proofBy((argument) => {
  const { replay, overlay } = argument;
  const [tree, pairs] = [
    replay.stepOf('spanning_tree')?.shown ?? [],
    replay.stepOf('pairing')?.shown ?? [],
  ];
  const odd = new Set(replay.stepOf('odd_cities')?.cities);
  const round = edgesRound(overlay.best.tour.filter((city) => odd.has(city)));
  const pairing = (turn: number): Edges =>
    byDistance(
      replay,
      round.filter((_, place) => place % 2 === turn),
    );
  const [ofTree, ofPairs, best] = [
    lengthOf(replay, tree),
    lengthOf(replay, pairs),
    overlay.best.cost,
  ];
  const slides = [
    argument.slide(
      'classicProof.treeTitle',
      'classicProof.tree',
      () => ({ symbols: `${t('classicProof.treeWord')} ≤ n + t`, numbers: `${ofTree} ≤ ${best}` }),
      () => [],
      tree,
    ),
    argument.slide(
      'classicProof.pairsTitle',
      'classicProof.pairs',
      () => ({
        symbols: `${t('classicProof.pairsWord')} ≤ 1/2 (n + t)`,
        numbers: `${ofPairs} ≤ 1/2 · ${best}`,
      }),
      () => [
        ...tourLines('best', pairing(0), [t('classicProof.oneWay')]),
        ...tourLines('link', pairing(1), [t('classicProof.otherWay')]),
        tinted('charged', [...odd], t('classic.oddLabel')),
      ],
      [],
    ),
    argument.slide(
      'classicProof.walkTitle',
      'classicProof.walk',
      () => ({
        symbols: `${t('formula.tour')} ≤ ${t('classicProof.treeWord')} + ${t('classicProof.pairsWord')}`,
        numbers: `${replay.report.cost} ≤ ${ofTree} + ${ofPairs}`,
      }),
      () => [highlighted(pairs, 'classic.pairLabel')],
      [...tree, ...pairs],
    ),
  ];
  return { slides };
});

export const twoOptProof = proofBy((argument) => {
  const { overlay, ours, green, jumps, j, h } = argument;
  const starts = new Set(jumps.map(([from]) => from));
  const followed = green.filter((edge) => starts.has(edge[0]) && argument.isOne(edge));
  const reached = new Set(followed.map(([, to]) => to));
  const arrows = (): Mark => ({
    kind: 'arrows',
    tone: 'best',
    pairs: followed.flat(),
    label: t('classicProof.followLabel'),
  });
  const slides = [
    argument.oursSlide(),
    argument.slide('classicProof.followTitle', 'classicProof.follow', undefined, () => [arrows()]),
    argument.slide(
      'classicProof.leavingTitle',
      'classicProof.leaving',
      () => ({ symbols: 'j − t ≤ h', numbers: `${j} − ${overlay.t} ≤ ${h}` }),
      () => [
        lines(
          'charged',
          'glow',
          ours.filter(([from]) => reached.has(from)).flat(),
          t('classicProof.leavingLabel'),
        ),
        arrows(),
      ],
    ),
    argument.solvedSlide('1/2', '1/2'),
  ];
  return { slides };
});
