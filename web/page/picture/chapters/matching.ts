// A largest 2-matching, from its greedy start to the cover that it closes into.
import type { CoverSearch, Trail } from '../../../engine/model/explanation.ts';
import type { Edge } from '../../../engine/model/trace.ts';
import { t } from '../../i18n/index.ts';
import type { Sentence, Slide } from '../replay/chapter.ts';
import { type Cover, costOf } from '../replay/cover.ts';
import { Graph, shortName } from '../replay/graph.ts';
import { lines, outlined, tagged, tinted } from '../replay/marks.ts';
import type { Replay } from '../replay/replay.ts';
import { emptyScene, type Scene } from '../replay/scene.ts';
import { byDistance, edgesScene, givenCoverScene, nearby } from './scenes.ts';

/** These are shown one by one, and so is the first with a blossom. The others are gathered. */
const TRAILS_SHOWN = 3;
const MAX_NUMBERED_EDGES = 15;

const keyOf = ([u, v]: Edge): string => (u < v ? `${u} ${v}` : `${v} ${u}`);

function edgesOf({ cities }: Trail): Edge[] {
  return cities.slice(1).map((city, i) => [cities[i], city]);
}

function afterTrails({ start, trails }: CoverSearch, count: number): Edge[] {
  const chosen = new Map(start.map((edge) => [keyOf(edge), edge]));
  for (const edge of trails.slice(0, count).flatMap(edgesOf)) {
    if (!chosen.delete(keyOf(edge))) chosen.set(keyOf(edge), edge);
  }
  return [...chosen.values()];
}

export function largestMatching(search: CoverSearch): Edge[] {
  return afterTrails(search, search.trails.length);
}

function without(edges: Edge[], others: Edge[]): Edge[] {
  const keys = new Set(others.map(keyOf));
  return edges.filter((edge) => !keys.has(keyOf(edge)));
}

/** The cities with fewer than two of these edges. */
export function withRoom({ instance }: Replay, edges: Edge[]): number[] {
  const degree = new Uint8Array(instance.n);
  for (const city of edges.flat()) degree[city]++;
  return [...degree.keys()].filter((city) => degree[city] < 2);
}

function matchingScene(replay: Replay, edges: Edge[]): Scene {
  const marks = [tinted('charged', withRoom(replay, edges), t('coverChapter.room'))];
  return { ...edgesScene(replay, byDistance(replay, edges)), marks };
}

function changeScene(replay: Replay, before: Edge[], after: Edge[]): Scene {
  const [added, removed] = [without(after, before), without(before, after)];
  return {
    ...matchingScene(replay, after),
    ...byDistance(replay, without(after, added)),
    exchanging: true,
    added: byDistance(replay, added),
    removed: byDistance(replay, removed),
    action: nearby([...added, ...removed].flat()),
  };
}

function trailSlide(replay: Replay, search: CoverSearch, index: number): Slide {
  const trail = search.trails[index];
  const { cities, blossom } = trail;
  const ends = [cities[0], cities[cities.length - 1]];
  const [from, to] = ends.map((city) => shortName(replay.instance, city));
  const edges = edgesOf(trail);
  const every = (parity: number): number[] => edges.filter((_, i) => i % 2 === parity).flat();
  return {
    phase: 'coverChapter.growPhase',
    title: 'coverChapter.trailTitle',
    say: () => [
      t(ends[0] === ends[1] ? 'coverChapter.loop' : 'coverChapter.trail', { from, to }),
      blossom.length > 0 && t('coverChapter.blossom'),
    ],
    show() {
      const scene = matchingScene(replay, afterTrails(search, index));
      const numbered = edges.length <= MAX_NUMBERED_EDGES ? edges.flat() : [];
      const marks = [
        outlined('link', blossom.length > 0 ? [blossom] : [], t('coverChapter.blossomLabel')),
        lines('best', 'glow', every(0), t('coverChapter.unchosen')),
        lines('best', 'thin', every(0)),
        lines('removed', 'glow', every(1), t('coverChapter.chosen')),
        tagged('muted', numbered, (i) => `${i + 1}`),
        ...scene.marks,
      ];
      return { ...scene, marks, marked: ends, action: nearby([...cities, ...blossom]) };
    },
  };
}

/** The trails from `first` up to, but without, `end`. */
function flipSlide(
  replay: Replay,
  search: CoverSearch,
  first: number,
  end: number,
  seen: boolean,
): Slide {
  const size = search.start.length + end;
  const added = search.trails[first].cities.length / 2;
  return {
    phase: 'coverChapter.growPhase',
    title: seen ? 'coverChapter.flipTitle' : 'coverChapter.moreTitle',
    say: () => [
      seen
        ? t('coverChapter.flip', { added, removed: added - 1, size })
        : t('coverChapter.more', { count: end - first, size }),
    ],
    show: () => changeScene(replay, afterTrails(search, first), afterTrails(search, end)),
  };
}

function growthSlides(replay: Replay, search: CoverSearch): Slide[] {
  const firstBlossom = search.trails.findIndex(({ blossom }) => blossom.length > 0);
  const slides: Slide[] = [];
  for (let index = 0; index < search.trails.length; ) {
    const seen = index < TRAILS_SHOWN || index === firstBlossom;
    const end = seen ? index + 1 : index < firstBlossom ? firstBlossom : search.trails.length;
    if (seen) slides.push(trailSlide(replay, search, index));
    slides.push(flipSlide(replay, search, index, end, seen));
    index = end;
  }
  return slides;
}

function startSlides(replay: Replay, { safe, start, trails }: CoverSearch): Slide[] {
  const { n } = replay.instance;
  const phase = 'coverChapter.choosePhase';
  const isFinal = (edges: Edge[]): Sentence =>
    trails.length === 0 &&
    edges.length === start.length &&
    start.length < n &&
    t('coverChapter.noTrail');
  const guesses = { count: start.length - safe.length, size: start.length };
  const slides: (Slide | false)[] = [
    {
      phase,
      title: 'coverChapter.aimTitle',
      say: () => [t('coverChapter.aim', { n })],
      show: () => emptyScene(replay, 0),
    },
    safe.length > 0 && {
      phase,
      title: 'coverChapter.safeTitle',
      say: () => [t('coverChapter.safe', { count: safe.length }), isFinal(safe)],
      show: () => matchingScene(replay, safe),
    },
    guesses.count > 0 && {
      phase,
      title: 'coverChapter.guessTitle',
      say: () => [t('coverChapter.guess', guesses), isFinal(start)],
      show: () => changeScene(replay, safe, start),
    },
  ];
  return slides.filter((slide) => slide !== false);
}

/** The cities of each path of the 2-matching, a lone city included. */
function pathsOf(replay: Replay, edges: Edge[]): number[][] {
  const chosen = new Graph({ n: replay.instance.n, edges: Int32Array.from(edges.flat()) });
  const seen = new Set<number>();
  return withRoom(replay, edges).flatMap((end) => {
    const path: number[] = [];
    for (let city: number | undefined = end; city !== undefined && !seen.has(city); ) {
      seen.add(city);
      path.push(city);
      city = chosen.neighbours(city).find((other) => !seen.has(other));
    }
    return path.length > 0 ? [path] : [];
  });
}

function closingSlides(replay: Replay, largest: Edge[], cheapest: Cover): Slide[] {
  const { n } = replay.instance;
  const phase = 'coverChapter.closePhase';
  const [cost, size] = [costOf(cheapest), largest.length];
  const paths = pathsOf(replay, largest);
  const k = paths.length;
  const closed: Slide = {
    phase,
    title: 'coverChapter.closeTitle',
    cost,
    say: () => [
      k === 0
        ? t('coverChapter.full', { n })
        : t(paths.flat().length < 3 ? 'coverChapter.splice' : 'coverChapter.close', { cost }),
    ],
    show: () => givenCoverScene(replay),
  };
  if (k === 0) return [closed];
  const open: Slide = {
    phase,
    title: 'coverChapter.pathsTitle',
    say: () => [t('coverChapter.paths', { size, k })],
    formula: () => ({
      symbols: `k = n − ${t('coverChapter.edges')}`,
      numbers: `${k} = ${n} − ${size}`,
    }),
    show: () => ({
      ...edgesScene(replay, byDistance(replay, largest)),
      marks: [outlined('two', paths, t('coverChapter.path'))],
    }),
  };
  return [open, closed];
}

export function matchingSlides(replay: Replay, search: CoverSearch, cheapest: Cover): Slide[] {
  return [
    ...startSlides(replay, search),
    ...growthSlides(replay, search),
    ...closingSlides(replay, largestMatching(search), cheapest),
  ];
}
