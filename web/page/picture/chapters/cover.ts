// The chapter before a run: where its cover comes from, and why none is cheaper.
import { traitsOf } from '../../../engine/model/algorithms.ts';
import type { ExplainApi } from '../../../engine/module/explain.ts';
import { coverTexts as texts } from '../../i18n/chapters/cover.ts';
import { say } from '../../i18n/index.ts';
import type { Contents, Slide } from '../story/chapter.ts';
import { type Cover, costOf, makeCover } from '../story/cover.ts';
import { twoEdgeCount } from '../story/ledger.ts';
import type { Story } from '../story/story.ts';
import { greedySlides } from './greedy.ts';
import { largestMatching, matchingSlides } from './matching.ts';
import { edgesScene, givenCover, givenCoverScene } from './scenes.ts';
import { witnessSlides } from './witness.ts';

function comparison(story: Story, cheapest: Cover): Slide {
  const { cover_cost: cost, guarantee, algorithm } = story.report;
  const values = { cost, cheapest: costOf(cheapest) };
  const lost = !guarantee && traitsOf(algorithm).from_cover;
  return {
    phase: texts.comparePhase,
    title: texts.closeTitle,
    cost: values.cheapest,
    say: () =>
      cost > values.cheapest
        ? [say(texts.dearer, values), lost && say(texts.noGuarantee)]
        : [say(texts.asCheap, values)],
    show: () => edgesScene(story, cheapest),
  };
}

function given(story: Story): Slide {
  const cover = givenCover(story);
  const [{ cycles }, cost] = [cover, costOf(cover)];
  return {
    phase: texts.givenPhase,
    title: texts.givenTitle,
    cost,
    say: () => [say(texts.given, { count: cycles.length, cost })],
    show: () => givenCoverScene(story),
  };
}

export async function coverChapter(story: Story, explain: ExplainApi): Promise<Contents> {
  const { instance, graph, report } = story;
  const told = await explain.explainCover(instance, { cover: report.cover, ties: report.ties });
  const cheapest = makeCover(graph, instance.n, told.cheapest);
  const largest = largestMatching(told);
  const origin = {
    optimal: () => matchingSlides(story, told, cheapest),
    greedy: () => [...greedySlides(story, told.tries), comparison(story, cheapest)],
    planted: () => [
      given(story),
      ...matchingSlides(story, told, cheapest).slice(0, -1),
      comparison(story, cheapest),
    ],
  }[report.cover]();
  const why =
    largest.length < instance.n ? witnessSlides(story, told.witness, largest, cheapest) : [];
  const paths = { ...twoEdgeCount(cheapest.twos), value: instance.n - largest.length };
  return {
    slides: [...origin, ...why],
    counts: why.length > 0 ? [{ ...paths, meaning: texts.pathsCount }] : [],
  };
}
