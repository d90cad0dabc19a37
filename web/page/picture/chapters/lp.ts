// The subtour LP: its fractional edges and its cuts. There are always three slides, whichever of its
// many optimal solutions the LP library finds.

import type { LpPoint, SubtourLp } from '../../../engine/model/explanation.ts';
import type { ExplainApi } from '../../../engine/module/explain.ts';
import { formatNumber, t } from '../../i18n/index.ts';
import type { Best, Slide } from '../replay/chapter.ts';
import { lines, type Mark, outlined, tagged } from '../replay/marks.ts';
import type { Replay } from '../replay/replay.ts';
import { emptyScene, type Scene } from '../replay/scene.ts';
import { markedScene } from './scenes.ts';

const SECONDS = 10;
const MAX_TAGS = 60;
const MAX_DENOMINATOR = 12;

function asFraction(value: number): string {
  for (let below = 2; below <= MAX_DENOMINATOR; below++) {
    const above = Math.round(value * below);
    if (Math.abs(value * below - above) < 1e-4) return `${above}/${below}`;
  }
  return formatNumber(value, 2);
}

function pointScene(replay: Replay, { edges, values }: LpPoint, ...marks: Mark[]): Scene {
  const parts = values.filter((value) => value < 1);
  const pairsWhere = (whole: boolean): number[] =>
    edges.filter((_, i) => values[i] >= 1 === whole).flat();
  const fractional = pairsWhere(false);
  return markedScene(
    replay,
    [
      ...marks,
      lines('one', 'solid', pairsWhere(true), t('lp.whole')),
      lines('link', 'thin', fractional, t('lp.part')),
      tagged('link', parts.length <= MAX_TAGS ? fractional : [], (i) => asFraction(parts[i])),
    ],
    replay.last,
  );
}

function slidesOf(replay: Replay, best: Best, { first, last, cuts, bound }: SubtourLp): Slide[] {
  const { n } = replay.instance;
  const phase = 'lp.phase';
  const most = last.sets.map((set) => `≤ ${set.length - 1}`);
  const value = formatNumber(last.cost);
  return [
    {
      phase,
      title: 'lp.firstTitle',
      say: () => [
        t('lp.first', { cost: first.cost }),
        t(first.sets.length > 0 ? 'lp.violated' : 'lp.noneViolated'),
      ],
      show: () => pointScene(replay, first, outlined('removed', first.sets, t('lp.broken'))),
    },
    {
      phase,
      title: 'lp.cutsTitle',
      say: () => [t(last.sets.length > 0 ? 'lp.cuts' : 'lp.noCuts', { count: cuts })],
      show: () => pointScene(replay, last, outlined('chainLine', last.sets, t('lp.tight'), most)),
    },
    {
      phase,
      title: 'lp.valueTitle',
      say: () => [
        t('lp.value', { held: 2 * n - last.cost, cost: last.cost, bound }),
        best.cost === best.bound && bound < best.cost && t('lp.gap', { optimum: best.cost }),
      ],
      formula: () => ({ symbols: `${t('formula.optimum')} ≥ ${value}` }),
      show: () => pointScene(replay, last),
    },
  ];
}

export async function lpSlides(
  replay: Replay,
  best: Best,
  explain: ExplainApi,
): Promise<{ slides: Slide[]; bound: number }> {
  const lp = await explain.explainLp(replay.instance, best.tour, SECONDS);
  if (lp) return { slides: slidesOf(replay, best, lp), bound: lp.bound };
  const unsolved: Slide = {
    phase: 'lp.phase',
    title: 'lp.valueTitle',
    say: () => [t('lp.unsolved')],
    show: () => emptyScene(replay, replay.last),
  };
  return { slides: [unsolved], bound: 0 };
}

/** None unless the run asked for the LP. */
export async function askedLpSlides(
  replay: Replay,
  best: Best,
  explain: ExplainApi,
): Promise<Slide[]> {
  return replay.report.lp_bound === undefined ? [] : (await lpSlides(replay, best, explain)).slides;
}
