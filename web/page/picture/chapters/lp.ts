// The subtour LP: its fractional edges and its cuts. There are always three slides, whichever of its
// many optimal solutions the LP library finds.

import type { LpPoint, SubtourLp } from '../../../engine/model/explanation.ts';
import type { ExplainApi } from '../../../engine/module/explain.ts';
import { lpTexts as texts } from '../../i18n/chapters/lp.ts';
import { formatNumber, say, t } from '../../i18n/index.ts';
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
      lines('one', 'solid', pairsWhere(true), say(texts.whole)),
      lines('link', 'thin', fractional, say(texts.part)),
      tagged('link', parts.length <= MAX_TAGS ? fractional : [], (i) => asFraction(parts[i])),
    ],
    replay.last,
  );
}

function slidesOf(replay: Replay, best: Best, { first, last, cuts, bound }: SubtourLp): Slide[] {
  const { n } = replay.instance;
  const { phase } = texts;
  const most = last.sets.map((set) => `≤ ${set.length - 1}`);
  const value = formatNumber(last.cost);
  return [
    {
      phase,
      title: texts.firstTitle,
      say: () => [
        say(texts.first, { cost: first.cost }),
        say(first.sets.length > 0 ? texts.violated : texts.noneViolated),
      ],
      show: () => pointScene(replay, first, outlined('removed', first.sets, say(texts.broken))),
    },
    {
      phase,
      title: texts.cutsTitle,
      say: () => [say(last.sets.length > 0 ? texts.cuts : texts.noCuts, { count: cuts })],
      show: () =>
        pointScene(replay, last, outlined('chainLine', last.sets, say(texts.tight), most)),
    },
    {
      phase,
      title: texts.valueTitle,
      say: () => [
        say(texts.value, { held: 2 * n - last.cost, cost: last.cost, bound }),
        best.cost === best.bound && bound < best.cost && say(texts.gap, { optimum: best.cost }),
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
    phase: texts.phase,
    title: texts.valueTitle,
    say: () => [say(texts.unsolved)],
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
