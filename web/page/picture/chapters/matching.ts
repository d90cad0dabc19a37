// A largest 2-matching, from its greedy start to the cover that it closes into.
import type { CoverStory, Trail } from '../../../engine/model/explanation.ts';
import type { Edge } from '../../../engine/model/trace.ts';
import { coverTexts as texts } from '../../i18n/chapters/cover.ts';
import { say } from '../../i18n/index.ts';
import type { Slide } from '../story/chapter.ts';
import { type Cover, costOf } from '../story/cover.ts';
import { Graph, shortName } from '../story/graph.ts';
import { lines, outlined, tagged, tinted } from '../story/marks.ts';
import { emptyScene, type Scene } from '../story/scene.ts';
import type { Story } from '../story/story.ts';
import type { Sentence } from '../story/telling.ts';
import { byDistance, edgesScene, givenCoverScene, nearby } from './scenes.ts';

/** These are shown one by one, and so is the first with a blossom. The others are gathered. */
const TRAILS_SHOWN = 3;
const MAX_NUMBERED_EDGES = 15;

const keyOf = ([u, v]: Edge): string => (u < v ? `${u} ${v}` : `${v} ${u}`);

function edgesOf({ cities }: Trail): Edge[] {
  return cities.slice(1).map((city, i) => [cities[i], city]);
}

function afterTrails({ start, trails }: CoverStory, count: number): Edge[] {
  const chosen = new Map(start.map((edge) => [keyOf(edge), edge]));
  for (const edge of trails.slice(0, count).flatMap(edgesOf)) {
    if (!chosen.delete(keyOf(edge))) chosen.set(keyOf(edge), edge);
  }
  return [...chosen.values()];
}

export function largestMatching(told: CoverStory): Edge[] {
  return afterTrails(told, told.trails.length);
}

function without(edges: Edge[], others: Edge[]): Edge[] {
  const keys = new Set(others.map(keyOf));
  return edges.filter((edge) => !keys.has(keyOf(edge)));
}

/** The cities with fewer than two of these edges. */
export function withRoom({ instance }: Story, edges: Edge[]): number[] {
  const degree = new Uint8Array(instance.n);
  for (const city of edges.flat()) degree[city]++;
  return [...degree.keys()].filter((city) => degree[city] < 2);
}

function matchingScene(story: Story, edges: Edge[]): Scene {
  const marks = [tinted('charged', withRoom(story, edges), say(texts.room))];
  return { ...edgesScene(story, byDistance(story, edges)), marks };
}

function changeScene(story: Story, before: Edge[], after: Edge[]): Scene {
  const [added, removed] = [without(after, before), without(before, after)];
  return {
    ...matchingScene(story, after),
    ...byDistance(story, without(after, added)),
    exchanging: true,
    added: byDistance(story, added),
    removed: byDistance(story, removed),
    action: nearby([...added, ...removed].flat()),
  };
}

function trailSlide(story: Story, told: CoverStory, index: number): Slide {
  const trail = told.trails[index];
  const { cities, blossom } = trail;
  const ends = [cities[0], cities[cities.length - 1]];
  const [from, to] = ends.map((city) => shortName(story.instance, city));
  const edges = edgesOf(trail);
  const every = (parity: number): number[] => edges.filter((_, i) => i % 2 === parity).flat();
  return {
    phase: texts.growPhase,
    title: texts.trailTitle,
    say: () => [
      say(ends[0] === ends[1] ? texts.loop : texts.trail, { from, to }),
      blossom.length > 0 && say(texts.blossom),
    ],
    show() {
      const scene = matchingScene(story, afterTrails(told, index));
      const numbered = edges.length <= MAX_NUMBERED_EDGES ? edges.flat() : [];
      const marks = [
        outlined('link', blossom.length > 0 ? [blossom] : [], say(texts.blossomLabel)),
        lines('best', 'glow', every(0), say(texts.unchosen)),
        lines('best', 'thin', every(0)),
        lines('removed', 'glow', every(1), say(texts.chosen)),
        tagged('muted', numbered, (i) => `${i + 1}`),
        ...scene.marks,
      ];
      return { ...scene, marks, marked: ends, action: nearby([...cities, ...blossom]) };
    },
  };
}

/** The trails from `first` up to, but without, `end`. */
function flipSlide(
  story: Story,
  told: CoverStory,
  first: number,
  end: number,
  seen: boolean,
): Slide {
  const size = told.start.length + end;
  const added = told.trails[first].cities.length / 2;
  return {
    phase: texts.growPhase,
    title: seen ? texts.flipTitle : texts.moreTitle,
    say: () => [
      seen
        ? say(texts.flip, { added, removed: added - 1, size })
        : say(texts.more, { count: end - first, size }),
    ],
    show: () => changeScene(story, afterTrails(told, first), afterTrails(told, end)),
  };
}

function growthSlides(story: Story, told: CoverStory): Slide[] {
  const firstBlossom = told.trails.findIndex(({ blossom }) => blossom.length > 0);
  const slides: Slide[] = [];
  for (let index = 0; index < told.trails.length; ) {
    const seen = index < TRAILS_SHOWN || index === firstBlossom;
    const end = seen ? index + 1 : index < firstBlossom ? firstBlossom : told.trails.length;
    if (seen) slides.push(trailSlide(story, told, index));
    slides.push(flipSlide(story, told, index, end, seen));
    index = end;
  }
  return slides;
}

function startSlides(story: Story, { safe, start, trails }: CoverStory): Slide[] {
  const { n } = story.instance;
  const phase = texts.choosePhase;
  const isFinal = (edges: Edge[]): Sentence =>
    trails.length === 0 && edges.length === start.length && start.length < n && say(texts.noTrail);
  const guesses = { count: start.length - safe.length, size: start.length };
  const slides: (Slide | false)[] = [
    {
      phase,
      title: texts.aimTitle,
      say: () => [say(texts.aim, { n })],
      show: () => emptyScene(story, 0),
    },
    safe.length > 0 && {
      phase,
      title: texts.safeTitle,
      say: () => [say(texts.safe, { count: safe.length }), isFinal(safe)],
      show: () => matchingScene(story, safe),
    },
    guesses.count > 0 && {
      phase,
      title: texts.guessTitle,
      say: () => [say(texts.guess, guesses), isFinal(start)],
      show: () => changeScene(story, safe, start),
    },
  ];
  return slides.filter((slide) => slide !== false);
}

/** The cities of each path of the 2-matching, a lone city included. */
function pathsOf(story: Story, edges: Edge[]): number[][] {
  const chosen = new Graph({ n: story.instance.n, edges: Int32Array.from(edges.flat()) });
  const seen = new Set<number>();
  return withRoom(story, edges).flatMap((end) => {
    const path: number[] = [];
    for (let city: number | undefined = end; city !== undefined && !seen.has(city); ) {
      seen.add(city);
      path.push(city);
      city = chosen.neighbours(city).find((other) => !seen.has(other));
    }
    return path.length > 0 ? [path] : [];
  });
}

function closingSlides(story: Story, largest: Edge[], cheapest: Cover): Slide[] {
  const { n } = story.instance;
  const [phase, cost, size] = [texts.closePhase, costOf(cheapest), largest.length];
  const paths = pathsOf(story, largest);
  const k = paths.length;
  const closed: Slide = {
    phase,
    title: texts.closeTitle,
    cost,
    say: () => [
      k === 0
        ? say(texts.full, { n })
        : say(paths.flat().length < 3 ? texts.splice : texts.close, { cost }),
    ],
    show: () => givenCoverScene(story),
  };
  if (k === 0) return [closed];
  const open: Slide = {
    phase,
    title: texts.pathsTitle,
    say: () => [say(texts.paths, { size, k })],
    formula: () => ({ symbols: `k = n − ${say(texts.edges)}`, numbers: `${k} = ${n} − ${size}` }),
    show: () => ({
      ...edgesScene(story, byDistance(story, largest)),
      marks: [outlined('two', paths, say(texts.path))],
    }),
  };
  return [open, closed];
}

export function matchingSlides(story: Story, told: CoverStory, cheapest: Cover): Slide[] {
  return [
    ...startSlides(story, told),
    ...growthSlides(story, told),
    ...closingSlides(story, largestMatching(told), cheapest),
  ];
}
