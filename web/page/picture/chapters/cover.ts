// The chapter before a run: where its cover comes from, and why none is cheaper.
import { traitsOf } from '../../../engine/model/algorithms.ts';
import type { ExplainApi } from '../../../engine/module/explain.ts';
import { t } from '../../i18n/index.ts';
import type { Chapter, Slide } from '../replay/chapter.ts';
import { type Cover, costOf, makeCover } from '../replay/cover.ts';
import { twoEdgeCount } from '../replay/ledger.ts';
import type { Replay } from '../replay/replay.ts';
import { greedySlides } from './greedy.ts';
import { largestMatching, matchingSlides } from './matching.ts';
import { edgesScene, givenCover, givenCoverScene } from './scenes.ts';
import { witnessSlides } from './witness.ts';

function comparison(replay: Replay, cheapest: Cover): Slide {
  const { cover_cost: cost, guarantee, algorithm } = replay.report;
  const values = { cost, cheapest: costOf(cheapest) };
  const lost = !guarantee && traitsOf(algorithm).from_cover;
  return {
    phase: 'coverChapter.comparePhase',
    title: 'coverChapter.closeTitle',
    cost: values.cheapest,
    say: () =>
      cost > values.cheapest
        ? [t('coverChapter.dearer', values), lost && t('coverChapter.noGuarantee')]
        : [t('coverChapter.asCheap', values)],
    show: () => edgesScene(replay, cheapest),
  };
}

function given(replay: Replay): Slide {
  const cover = givenCover(replay);
  const [{ cycles }, cost] = [cover, costOf(cover)];
  return {
    phase: 'coverChapter.givenPhase',
    title: 'coverChapter.givenTitle',
    cost,
    say: () => [t('coverChapter.given', { count: cycles.length, cost })],
    show: () => givenCoverScene(replay),
  };
}

export async function coverChapter(replay: Replay, explain: ExplainApi): Promise<Chapter> {
  const { instance, graph, report } = replay;
  const search = await explain.explainCover(instance, { cover: report.cover, ties: report.ties });
  const cheapest = makeCover(graph, instance.n, search.cheapest);
  const largest = largestMatching(search);
  const origin = {
    optimal: () => matchingSlides(replay, search, cheapest),
    greedy: () => [...greedySlides(replay, search.tries), comparison(replay, cheapest)],
    planted: () => [
      given(replay),
      ...matchingSlides(replay, search, cheapest).slice(0, -1),
      comparison(replay, cheapest),
    ],
  }[report.cover]();
  const why =
    largest.length < instance.n ? witnessSlides(replay, search.witness, largest, cheapest) : [];
  const paths = { ...twoEdgeCount(cheapest.twos), value: instance.n - largest.length };
  return {
    name: 'cover',
    replay,
    slides: [...origin, ...why],
    counts: why.length > 0 ? [{ ...paths, meaning: 'coverChapter.pathsCount' }] : [],
  };
}
