// Why no tour beats a search's. Reasons come in order of their weight, until one meets the tour.

import type { Forced, Separator } from '../../../engine/model/explanation.ts';
import type { Edge } from '../../../engine/model/trace.ts';
import { t } from '../../i18n/index.ts';
import { Overlay } from '../chapters/best.ts';
import { lpSlides } from '../chapters/lp.ts';
import { markedScene } from '../chapters/scenes.ts';
import type { ProofBuilder, Slide } from '../replay/chapter.ts';
import type { Formula } from '../replay/formula.ts';
import { shortName } from '../replay/graph.ts';
import { lines, outlined, tinted } from '../replay/marks.ts';
import { COVER_SLIDE } from '../replay/replay.ts';
import { coverScene, emptyScene, type Scene } from '../replay/scene.ts';

const MAX_FORCE_CITIES = 300;

interface Reason {
  slides: Slide[];
  bound: number;
}

function atLeast(bound: number, sum = ''): Formula {
  return { symbols: `${t('formula.optimum')} ≥ ${sum}${bound}` };
}

function verdict({ best }: Overlay, bound: number): string {
  return bound === best.cost
    ? t('searchProof.enough')
    : t('searchProof.notEnough', { gap: best.cost - bound });
}

/** `dropped` edges are left out of the picture. */
function separatorSlide(
  overlay: Overlay,
  separator: Separator,
  proved: number,
  dropped: Edge[] = [],
): Slide {
  const { replay } = overlay;
  const { n } = replay.instance;
  const { cities, components, two_edges } = separator;
  const [size, count] = [cities.length, components.length];
  const sum = proved === two_edges ? `${n} + ${count}${size > 0 ? ` − ${size}` : ''} = ` : '';
  return {
    phase: 'searchProof.reasonsPhase',
    title: 'searchProof.separatorTitle',
    say: () => [
      dropped.length > 0 && t('searchProof.without'),
      t(size > 0 ? 'searchProof.separator' : 'searchProof.pieces', { size, count }),
      verdict(overlay, n + proved),
    ],
    formula: () => atLeast(n + proved, sum),
    show: () =>
      markedScene(
        replay,
        [
          outlined(
            'chainLine',
            components,
            t('searchProof.piece'),
            components.map((_, c) => `${c + 1}`),
          ),
          lines('removed', 'thin', dropped.flat(), t('searchProof.dropped')),
          tinted('link', cities, t('searchProof.removed')),
        ],
        replay.last,
      ),
  };
}

function forcedSlides(overlay: Overlay, forced: Forced): Slide[] {
  const { replay } = overlay;
  const { edges, dropped, starved, separator, two_edges } = forced;
  const scene = (): Scene =>
    markedScene(
      replay,
      [
        lines('one', 'solid', edges.flat(), t('searchProof.forced')),
        lines('removed', 'thin', dropped.flat(), t('searchProof.dropped')),
      ],
      replay.last,
    );
  const phase = 'searchProof.reasonsPhase';
  const bound = replay.instance.n + two_edges;
  return [
    {
      phase,
      title: 'searchProof.forcedTitle',
      say: () => [t(forced.for_cycle ? 'searchProof.forcedCycle' : 'searchProof.forcedPaths')],
      show: scene,
    },
    starved < 0
      ? separatorSlide(overlay, separator, two_edges, dropped)
      : {
          phase,
          title: 'searchProof.starvedTitle',
          say: () => [
            t('searchProof.starved', { city: shortName(replay.instance, starved) }),
            verdict(overlay, bound),
          ],
          formula: () => atLeast(bound),
          show: () => ({
            ...scene(),
            marked: [starved],
            action: [...replay.graph.neighbours(starved)],
          }),
        },
  ];
}

function coverReason(overlay: Overlay): Reason {
  const { replay } = overlay;
  const { optimal_cover_cost: bound, cover_cost } = replay.report;
  const slide: Slide = {
    phase: 'searchProof.reasonsPhase',
    title: 'searchProof.coverTitle',
    say: () => [t('searchProof.cover', { bound }), verdict(overlay, bound)],
    formula: () => atLeast(bound),
    show: () => (cover_cost === bound ? coverScene(replay, COVER_SLIDE) : emptyScene(replay, 0)),
  };
  return { slides: [slide], bound };
}

function searchSlide({ replay, best }: Overlay, drawn: number): Slide {
  const { nodes, lower_bound } = replay.report;
  const text =
    nodes && lower_bound === best.bound ? 'searchProof.enumerated' : 'searchProof.search';
  return {
    phase: 'searchProof.searchPhase',
    title: 'searchProof.searchTitle',
    say: () => [t(text, { drawn, bound: best.bound, nodes: nodes ?? 0 })],
    formula: () => atLeast(best.bound),
    show: () => emptyScene(replay, replay.last),
  };
}

export const searchProof: ProofBuilder = async (replay, best, explain) => {
  const overlay = new Overlay(replay, best);
  const { n } = replay.instance;
  const slides: Slide[] = [
    {
      ...overlay.bestSlide(),
      phase: 'searchProof.tourPhase',
      title: 'searchProof.tourTitle',
      say: () => [t(overlay.t > 0 ? 'searchProof.tour' : 'searchProof.perfect', { n })],
      show: () => markedScene(replay, overlay.tourMarks(), replay.last),
    },
  ];
  let drawn = n;
  const add = (reason: Reason): void => {
    slides.push(...reason.slides);
    drawn = Math.max(drawn, reason.bound);
  };
  if (drawn < best.cost) add(coverReason(overlay));
  if (drawn < best.cost) {
    const { separator, forced } = await explain.explainBound(replay.instance);
    const { two_edges } = separator;
    if (n + two_edges > drawn)
      add({ slides: [separatorSlide(overlay, separator, two_edges)], bound: n + two_edges });
    if (n + forced.two_edges > drawn)
      add({ slides: forcedSlides(overlay, forced), bound: n + forced.two_edges });
  }
  if (drawn < best.cost || replay.report.lp_bound !== undefined)
    add(await lpSlides(replay, best, explain));
  if (drawn < best.bound) slides.push(searchSlide(overlay, drawn));
  const met = { ...best, bound: Math.max(best.bound, drawn) };
  slides.push(new Overlay(replay, met).meaningSlide());
  return {
    name: 'proof',
    replay,
    slides,
    counts: overlay.counts,
    layouts: n <= MAX_FORCE_CITIES ? ['force'] : undefined,
  };
};
