// Why a colouring is within 7/6 or 8/7, and what the run has checked of that.

import { termsOf, traitsOf } from '../../../engine/model/algorithms.ts';
import type { Step } from '../../../engine/model/trace.ts';
import { t } from '../../i18n/index.ts';
import { END_PHASE, Overlay, SUM_PHASE } from '../chapters/best.ts';
import { askedLpSlides } from '../chapters/lp.ts';
import type { ProofBuilder, Slide } from '../replay/chapter.ts';
import type { Count } from '../replay/formula.ts';
import { twoEdgeCount } from '../replay/ledger.ts';
import { lines, tinted } from '../replay/marks.ts';
import type { Replay } from '../replay/replay.ts';
import { resultScene, type Scene } from '../replay/scene.ts';
import { classesOf, classesScene, matchingMarks } from './colour-scenes.ts';

/** d, the cities that the matching leaves exposed, and p, the paths of the best class. */
function colourCounts(replay: Replay, { cities }: Step): Count[] {
  const best = classesOf(replay).reduce((least, other) =>
    other.bound < least.bound ? other : least,
  );
  return [
    {
      symbol: 'd',
      value: cities.length,
      meaning: 'colour.countD',
      marks: [tinted('charged', cities)],
    },
    {
      symbol: 'p',
      value: best.bound,
      meaning: 'colour.countP',
      marks: [lines('best', 'glow', best.shown.flat())],
    },
  ];
}

/** From the matching to the ratio. */
function countingSlides(overlay: Overlay, matching: Step): Slide[] {
  const { replay, t: twos } = overlay;
  const { n, algorithm } = replay.report;
  const guarantee = traitsOf(algorithm).guarantee as string;
  const [, ratio] = termsOf(guarantee);
  const sizes = classesOf(replay).map(({ bound }) => bound);
  const [k, d, p] = [overlay.cover.twos.length / 2, matching.cities.length, Math.min(...sizes)];
  const [price, perPath] = [ratio / sizes.length, ratio - 2];
  const times = price > 1 ? `${price} · ` : '';
  const tokens = n + perPath * k + 3 * d;
  const show = (): Scene => classesScene(replay, replay.last);
  const reason = !overlay.coverIsCheapest
    ? 'colour.notCheapest'
    : d > twos
      ? 'colour.rounding'
      : !replay.report.guarantee && 'colour.unproved';
  return [
    {
      phase: 'colour.matchPhase',
      title: 'colour.exposedTitle',
      say: () => [t('colour.exposedWhy')],
      formula: () => ({ symbols: 'd ≤ max(t, 1)', numbers: `${d} ≤ ${Math.max(twos, 1)}` }),
      show: () =>
        overlay.scene(lines('best', 'thin', overlay.edges.ones), ...matchingMarks(matching)),
    },
    {
      phase: SUM_PHASE,
      title: 'colour.countTitle',
      say: () => [t('colour.count')],
      formula: () => ({
        symbols: `${times}${t('colour.allPaths')} ≤ n + ${perPath} k + 3 d`,
        numbers: `${times}(${sizes.join(' + ')}) ≤ ${n} + ${perPath} · ${k} + 3 · ${d} = ${tokens}`,
      }),
      show,
    },
    {
      phase: SUM_PHASE,
      title: 'colour.bestTitle',
      say: () => [t('colour.best')],
      formula: () => ({
        symbols: `${ratio} p ≤ n + ${perPath} k + 3 d`,
        numbers: `${ratio} · ${p} ≤ ${tokens}`,
      }),
      show,
    },
    reason
      ? overlay.stopSlide(() => [t(reason)])
      : { ...overlay.ratioSlide(), say: () => [t('colour.ratio', { ratio, guarantee })] },
  ];
}

export const colourProof: ProofBuilder = async (replay, best, explain) => {
  const overlay = new Overlay(replay, best);
  const { cost, guarantee, certified_bound: bound } = replay.report;
  // There is none if the cover is one cycle of 1-edges.
  const matching = replay.stepOf('half_matching');
  const show = (): Scene => resultScene(replay);
  const slides: Slide[] = [
    overlay.bestSlide(),
    overlay.coverSlide(),
    ...(matching ? countingSlides(overlay, matching) : []),
    {
      phase: END_PHASE,
      title: 'colour.checkTitle',
      say: () => [
        t(guarantee ? 'colour.checked' : 'colour.unproved', { bound, guarantee: guarantee ?? '' }),
      ],
      formula: guarantee
        ? () => ({
            symbols: `${t('formula.tour')} ≤ ${guarantee} · ${bound}`,
            numbers: `${cost} ≤ ${guarantee} · ${bound}`,
          })
        : undefined,
      show,
    },
    {
      phase: END_PHASE,
      title: 'colour.noteTitle',
      say: () => [t('algorithms.colouring.note')],
      show,
    },
    overlay.meaningSlide(),
    ...(await askedLpSlides(replay, best, explain)),
  ];
  const counts = [
    ...overlay.counts,
    twoEdgeCount(overlay.cover.twos),
    ...(matching ? colourCounts(replay, matching) : []),
  ];
  return { name: 'proof', replay, slides, counts };
};
