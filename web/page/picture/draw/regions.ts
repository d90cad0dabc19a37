// In the tidy layout a cycle is the polygon of its cities: how it is tinted, and where it is named.
import { type Bends, bendsOf } from '../layout/bends.ts';
import type { Layout } from '../layout/layout.ts';
import { encloses } from '../layout/polygon.ts';
import { edgesRound } from '../replay/cover.ts';
import { forEachPair } from '../replay/graph.ts';
import { memo } from '../replay/memo.ts';
import type { NamedCover, Replay } from '../replay/replay.ts';
import type { Scene } from '../replay/scene.ts';
import { pointOnArc } from './arcs.ts';
import type { Point } from './labels.ts';
import type { Placement } from './placement.ts';

export interface Region {
  /** Whether it holds no other city. If it does, only a band along its edges is tinted. */
  isEmpty: boolean;
  /** Its name goes at the mean of these cities, and so follows them at any zoom. */
  anchors: number[];
  /** How far that place is from the nearest city or side, in rooms. 0 if there is none inside. */
  leeway: number;
}

/** A bent edge is followed in this many straight pieces. */
const PIECES = 8;
/** In rooms: a city's radius, and the distance from a line beyond which a name gains nothing. */
const [DOT, AMPLE] = [0.28, 0.6];
/** A name would rather be this much nearer a line than a whole room farther from the middle. */
const CENTRING = 0.08;
/** A long cycle tries only about this many of its cities as anchors. */
const MAX_ANCHORS = 12;

/** Points along the edge from u to v, without the last. */
function follow(xy: Float64Array, bends: Bends, u: number, v: number): Point[] {
  const ends = [xy[2 * u], xy[2 * u + 1], xy[2 * v], xy[2 * v + 1]];
  const bend = bends(u, v);
  const pieces = bend === 0 ? 1 : PIECES;
  return Array.from({ length: pieces }, (_, piece) => pointOnArc(ends, bend, piece / pieces));
}

/** The cycle's polygon, x0, y0, x1, y1, …, with its bent edges followed. */
export function outlineOf({ xy, bend }: Pick<Placement, 'xy' | 'bend'>, cycle: number[]): number[] {
  return edgesRound(cycle).flatMap(([u, v]) => follow(xy, bend, u, v).flat());
}

export function meanOf(xy: Float64Array, cities: readonly number[]): Point {
  const mean = (axis: number): number =>
    cities.reduce((sum, city) => sum + xy[2 * city + axis], 0) / cities.length;
  return [mean(0), mean(1)];
}

function isWithin(outline: number[], x: number, y: number): boolean {
  return encloses(outline, [...Array(outline.length / 2).keys()], x, y);
}

/** From the point to the nearest of the segments x0, y0, x1, y1, … */
function distanceTo(segments: number[], [x, y]: Point): number {
  let least = Infinity;
  for (let i = 0; i < segments.length; i += 4) {
    const toX = x - segments[i];
    const toY = y - segments[i + 1];
    const dx = segments[i + 2] - segments[i];
    const dy = segments[i + 3] - segments[i + 1];
    const part = Math.max(0, Math.min(1, (toX * dx + toY * dy) / (dx * dx + dy * dy || 1)));
    least = Math.min(least, (toX - part * dx) ** 2 + (toY - part * dy) ** 2);
  }
  return Math.sqrt(least);
}

function findRegions(layout: Layout, replay: Replay, { cycles, cycleOf }: NamedCover): Region[] {
  const { xy, room } = layout;
  const bend = bendsOf(layout, replay.report.edges);
  const segmentsOf = (pairs: ArrayLike<number>): number[] => {
    const segments: number[] = [];
    forEachPair(pairs, (u, v) => {
      const points = [...follow(xy, bend, u, v), [xy[2 * v], xy[2 * v + 1]]];
      for (let i = 1; i < points.length; i++) segments.push(...points[i - 1], ...points[i]);
    });
    return segments;
  };
  // The same lines are shunned at every step, so that a name stays where it is.
  const lines = segmentsOf([...replay.instance.edges, ...replay.coverAt(replay.last).twos]);
  const dots = [...room.keys()].flatMap((city) => [...meanOf(xy, [city]), ...meanOf(xy, [city])]);
  const outlines = cycles.map((cycle) => outlineOf({ xy, bend }, cycle));
  const empty = outlines.map((outline, index) =>
    cycleOf.every(
      (own, city) => own === index || !isWithin(outline, xy[2 * city], xy[2 * city + 1]),
    ),
  );
  return cycles.map((cycle, index) => {
    const region: Region = { isEmpty: empty[index], anchors: cycle, leeway: 0 };
    if (!region.isEmpty) return region;
    // Where two tints overlap, a name could belong to either.
    const isOwn = (place: Point): boolean =>
      outlines.every(
        (outline, other) => !empty[other] || isWithin(outline, ...place) === (other === index),
      );
    const sides = segmentsOf(edgesRound(cycle).flat());
    const middle = meanOf(xy, cycle);
    const some = cycle.filter((_, seat) => seat % Math.ceil(cycle.length / MAX_ANCHORS) === 0);
    const triples = edgesRound(cycle).flatMap((edge) => some.map((city) => [...edge, city]));
    let best = -Infinity;
    for (const anchors of [cycle, ...some.map((city) => [...some, city]), ...triples]) {
      const place = meanOf(xy, anchors);
      if (!isOwn(place)) continue;
      const from = (segments: number[]): number => distanceTo(segments, place) / room[0];
      const leeway = Math.min(from(dots) - DOT, from(sides));
      const offCentre = Math.hypot(place[0] - middle[0], place[1] - middle[1]) / room[0];
      const merit = Math.min(leeway, AMPLE) + Math.min(from(lines), leeway, AMPLE);
      if (merit - CENTRING * offCentre <= best) continue;
      best = merit - CENTRING * offCentre;
      Object.assign(region, { anchors, leeway });
    }
    return region;
  });
}

const known = memo((layout: Layout) =>
  memo((replay: Replay) => memo((cover: NamedCover) => findRegions(layout, replay, cover))),
);

/** By cycle of the scene's named cover. Null in any layout but tidy. */
export function regionsOf({ replay, namedCover }: Scene, { tidy }: Placement): Region[] | null {
  return tidy && known(tidy)(replay)(namedCover);
}

/** The named cycle that is drawn round this point of the screen, or -1. */
export function cycleAt(
  { cycles }: NamedCover,
  placement: Placement,
  x: number,
  y: number,
): number {
  if (placement.rings)
    return placement.rings.findIndex((ring) => Math.hypot(ring.x - x, ring.y - y) < ring.radius);
  const around = cycles.filter((cycle) => isWithin(outlineOf(placement, cycle), x, y));
  // A short cycle may lie within a long one, and is painted over it.
  return cycles.indexOf(around.sort((a, b) => a.length - b.length)[0]);
}
