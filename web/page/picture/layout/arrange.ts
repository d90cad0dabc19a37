// Chooses, computes and remembers layouts.
import type { Instance } from '../../../engine/model/types.ts';
import type { Chapter } from '../replay/chapter.ts';
import type { Basis, LayoutName } from '../replay/layouts.ts';
import { memo } from '../replay/memo.ts';
import type { NamedCover, Replay } from '../replay/replay.ts';
import type { Job, Layout, Move } from './layout.ts';
import { nudgedApart, roomAmong } from './nudge.ts';
import { circleLayout, flipped, matrixLayout, pointsLayout } from './plain.ts';
import { tidyLayout } from './tidy.ts';
import { problemOf } from './tidy-problem.ts';
import { MAX_TIDY_CITIES } from './tidy-tuning.ts';

const MAX_FORCE_CITIES = 5000;

export function isAvailable(name: LayoutName, instance: Instance): boolean {
  if (name === 'coordinates') return instance.coordinates !== undefined;
  if (name === 'tidy') return instance.n <= MAX_TIDY_CITIES;
  return name !== 'force' || instance.n <= MAX_FORCE_CITIES;
}

/** The first of these that the instance allows, or else rings. */
export function chooseLayout(instance: Instance, ...wanted: (LayoutName | null)[]): LayoutName {
  return wanted.find((name) => name !== null && isAvailable(name, instance)) ?? 'rings';
}

export function exerciseLayout(instance: Instance): LayoutName {
  return chooseLayout(instance, 'tidy', 'coordinates');
}

type Searches = typeof import('./searches.ts');
/** Unset until their code has loaded. */
let searches: Searches;

export function provideSearches(loaded: Searches): void {
  searches = loaded;
}

export async function loadSearches(): Promise<void> {
  provideSearches(await import('./searches.ts'));
}

/** If not, `loadSearches` must come before `arrange`. */
export function isLoaded(name: LayoutName): boolean {
  return searches !== undefined || (name !== 'rings' && name !== 'force');
}

/** A job that advances only when asked, so one that nobody waits for any more costs nothing. */
class Pending {
  private readonly job: Job<Layout>;
  private result: Layout | null = null;

  constructor(job: Job<Layout>) {
    this.job = job;
  }

  advance(milliseconds: number): Layout | null {
    const end = performance.now() + milliseconds;
    while (this.result === null) {
      const { done, value } = this.job.next();
      if (done) this.result = value;
      else if (performance.now() >= end) break;
    }
    return this.result;
  }
}

function* ringsJob(replay: Replay, namedCover: NamedCover): Job<Layout> {
  const next = replay.namedCovers[replay.namedCovers.indexOf(namedCover) + 1];
  let later: Layout | null = null;
  while (next && !later) {
    later = rings(replay)(next).advance(0);
    yield;
  }
  return yield* searches.ringsLayout(replay, namedCover, later);
}

const rings = memo((replay: Replay) =>
  memo((namedCover: NamedCover) => new Pending(ringsJob(replay, namedCover))),
);
const force = memo((instance: Instance) => new Pending(searches.forceLayout(instance)));
const circle = memo(circleLayout);
const matrix = memo(matrixLayout);
const coordinates = memo((points: Float64Array) => pointsLayout(flipped(points)));
const nudged = memo((points: Float64Array) => nudgedApart(flipped(points), roomAmong(points)));
const tidyJobs = memo((_: Replay): Partial<Record<Basis, Pending>> => ({}));

function tidy(replay: Replay, basis: Basis): Pending {
  const jobs = tidyJobs(replay);
  jobs[basis] ??= new Pending(tidyLayout(problemOf(replay, basis)));
  return jobs[basis];
}

/** The layout, or null if it needs more than `milliseconds`: then ask again. */
export function arrange(
  replay: Replay,
  namedCover: NamedCover,
  name: LayoutName,
  milliseconds: number,
  basis: Basis = 'run',
): Layout | null {
  if (name === 'circle') return circle(replay);
  if (name === 'matrix') return matrix(replay);
  if (name === 'force') return force(replay.instance).advance(milliseconds);
  const points = replay.instance.coordinates;
  if (name === 'tidy') return points ? nudged(points) : tidy(replay, basis).advance(milliseconds);
  if (name === 'coordinates' && points) return coordinates(points);
  return rings(replay)(namedCover).advance(milliseconds);
}

const moving = memo((layout: Layout) =>
  memo((moves: Move[]): Layout => {
    const xy = layout.xy.slice();
    const ringOf = layout.ringOf.slice();
    for (const { city, x, y } of moves.filter((move) => move.city < ringOf.length)) {
      xy.set([x, y], 2 * city);
      ringOf[city] = -1;
    }
    return { ...layout, xy, ringOf };
  }),
);

export function withMoves(layout: Layout, moves: Move[]): Layout {
  return moves.length === 0 || layout.shape === 'matrix' ? layout : moving(layout)(moves);
}

/** The one that suits the chapter, where tidy is not to be had. */
export function fallbackLayout({ replay, layouts = [] }: Chapter): LayoutName {
  return chooseLayout(replay.instance, 'coordinates', ...layouts);
}

/**
 * The one asked for, if the chapter allows it: only a run can be shown as a matrix. Moves that name
 * no layout are in the units of the fallback, so tidy is the default only without them.
 */
export function layoutFor(
  chapter: Chapter,
  asked: LayoutName | null,
  moved: Move[] = [],
): LayoutName {
  const defaults: (LayoutName | null)[] =
    moved.length === 0 ? ['tidy', 'coordinates', chapter.unmovedLayout ?? null] : [];
  const allowed = asked === 'matrix' && chapter.name !== 'run' ? null : asked;
  const wanted = asked === null ? defaults : [allowed];
  return chooseLayout(chapter.replay.instance, ...wanted, fallbackLayout(chapter));
}
