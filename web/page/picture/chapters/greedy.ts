// The cover that the thesis ran: its picks, its restarts, and the best of five.
import type { GreedyTry } from '../../../engine/model/explanation.ts';
import type { Edge } from '../../../engine/model/trace.ts';
import { t } from '../../i18n/index.ts';
import type { Slide } from '../replay/chapter.ts';
import { type Mark, tagged, tinted } from '../replay/marks.ts';
import type { Replay } from '../replay/replay.ts';
import type { Scene } from '../replay/scene.ts';
import { withRoom } from './matching.ts';
import { byDistance, edgesScene, givenCoverScene } from './scenes.ts';

const NUMBERED_PICKS = 6;

export function greedySlides(replay: Replay, tries: GreedyTry[]): Slide[] {
  const covers = tries.filter(({ cost }) => cost > 0);
  const deadEnds = tries.filter(({ cost }) => cost === 0);
  const scene = (picks: Edge[], ...marks: Mark[]): Scene => ({
    ...edgesScene(replay, byDistance(replay, picks)),
    marks,
  });
  const stuck = (picks: Edge[]): Scene =>
    scene(picks, tinted('charged', withRoom(replay, picks), t('coverChapter.room')));
  const ones = tries[0].picks.filter(([u, v]) => replay.graph.distance(u, v) === 1);
  const first = ones.slice(0, NUMBERED_PICKS);
  const picking = { phase: 'coverChapter.choosePhase', title: 'coverChapter.pickTitle' } as const;
  const trySlide = (attempt: GreedyTry): Slide | false => {
    const { picks, cost } = attempt;
    const number = covers.indexOf(attempt) + 1;
    if (cost === 0 && attempt !== deadEnds[0]) return false;
    const text =
      cost === 0
        ? 'coverChapter.dead'
        : attempt === tries[0]
          ? 'coverChapter.firstTry'
          : 'coverChapter.nextTry';
    return {
      phase: 'coverChapter.triesPhase',
      title: cost === 0 ? 'coverChapter.deadTitle' : 'coverChapter.tryTitle',
      say: () => [t(text, { cost, number, count: deadEnds.length })],
      show: () => stuck(picks),
    };
  };
  const { cover_cost: cost } = replay.report;
  return [
    {
      ...picking,
      say: () => [t('coverChapter.pick')],
      show: () =>
        scene(
          first,
          tagged('one', first.flat(), (i) => `${i + 1}`),
        ),
    },
    {
      ...picking,
      say: () => [t('coverChapter.picked', { count: ones.length })],
      show: () => stuck(ones),
    },
    ...tries.map(trySlide).filter((slide) => slide !== false),
    {
      phase: 'coverChapter.triesPhase',
      title: 'coverChapter.keepTitle',
      cost,
      say: () => [
        t('coverChapter.keep', { costs: covers.map((each) => each.cost).join(', '), cost }),
      ],
      show: () => givenCoverScene(replay),
    },
  ];
}
