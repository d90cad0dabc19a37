// Each cycle as a ring, those that the run links near each other, and none overlapping.
import type { StepKind } from '../../../engine/model/trace.ts';
import { forEachPair } from '../replay/graph.ts';
import type { NamedCover, Replay } from '../replay/replay.ts';
import { arcsInGroups } from '../replay/scene.ts';
import { blankLayout, direction, type Job, type Layout } from './layout.ts';
import { spreadRound } from './plain.ts';
import {
  type Arrangement,
  GROUPED,
  outwardX,
  outwardY,
  type Pose,
  type Seat,
  STRONG,
  type Tie,
  WEAK,
} from './ring-arrangement.ts';
import { RING_GAP, RingField } from './ring-field.ts';
import { improve } from './ring-search.ts';
import { roughOut, separate } from './ring-start.ts';

const ASPECT = 1.9;
const MAX_WEAK_TIES = 600;

/** How much the edges that a step adds draw their rings together; for other kinds, not at all. */
const PULLS: Partial<Record<StepKind, number>> = {
  break_triangles: STRONG,
  merge_impure: STRONG,
  absorb: STRONG,
  merge_a: STRONG,
  merge_b: STRONG,
  merge_c: STRONG,
  merge_ring: STRONG,
  join: WEAK,
  join_ends: WEAK,
};

/** Past 30 cities a ring grows more slowly than they do, so that short cycles stay visible. */
function ringRadius(cities: number): number {
  return cities <= 30 ? 0.27 + 0.14 * cities : 4.47 * Math.sqrt(cities / 30);
}

function seatsOf(replay: Replay, namedCover: NamedCover): Seat[] {
  const seats = new Array<Seat>(namedCover.cycleOf.length);
  namedCover.cycles.forEach((cycle, ring) => {
    const { turns } = spreadRound(replay.graph, cycle, cycle.length > 12);
    cycle.forEach((city, place) => {
      const [x, y] = direction(turns[place]);
      seats[city] = { ring, x, y };
    });
  });
  return seats;
}

function tiesOf(replay: Replay, namedCover: NamedCover, seats: Seat[]): Tie[][] {
  const ties: Tie[][] = namedCover.cycles.map(() => []);
  const tie = (u: number, v: number, weight: number): void => {
    if (seats[u].ring === seats[v].ring) return;
    ties[seats[u].ring].push({ here: seats[u], there: seats[v], weight });
    ties[seats[v].ring].push({ here: seats[v], there: seats[u], weight });
  };
  const end = replay.namedCovers.find(({ from }) => from > namedCover.from)?.from;
  if (end === undefined) {
    for (const [u, v] of arcsInGroups(replay)) tie(u, v, GROUPED);
    for (const [u, v] of replay.structure?.matching ?? []) tie(u, v, WEAK);
    const { ones, twos } = replay.coverAt(replay.last);
    forEachPair([...ones, ...twos], (u, v) => tie(u, v, STRONG));
  }
  for (const { kind, added } of replay.stepsBetween(namedCover.from, end)) {
    const pull = PULLS[kind];
    if (pull) for (const [u, v] of added) tie(u, v, pull);
  }
  const { edges } = replay.instance;
  if (edges.length <= 2 * MAX_WEAK_TIES) forEachPair(edges, (u, v) => tie(u, v, WEAK));
  return ties;
}

/** Whether `cycle` is a whole ring of `layout`, in the same order or its reverse. */
function isRingOf(layout: Layout, cycle: number[]): boolean {
  const ring = layout.ringOf[cycle[0]];
  const follows = (city: number, i: number): boolean => {
    const apart = Math.abs(layout.seat[city] - layout.seat[cycle[(i + 1) % cycle.length]]);
    return layout.ringOf[city] === ring && (apart === 1 || apart === cycle.length - 1);
  };
  return layout.seats[ring] === cycle.length && cycle.every(follows);
}

/** Cycles that `later` also has stay as they are there; the rest start near where they will go. */
function startFrom(later: Layout, namedCover: NamedCover, arrangement: Arrangement): void {
  const { poses, field } = arrangement;
  const at = (city: number, axis: number): number => later.xy[2 * city + axis];
  arrangement.free = [];
  namedCover.cycles.forEach((cycle, ring) => {
    if (!isRingOf(later, cycle)) {
      arrangement.free.push(ring);
      return;
    }
    const { x, y, radius } = later.rings[later.ringOf[cycle[0]]];
    const [cos, sin] = [(at(cycle[0], 0) - x) / radius, (at(cycle[0], 1) - y) / radius];
    const sense = Math.sign(cos * (at(cycle[1], 1) - y) - sin * (at(cycle[1], 0) - x));
    poses[ring] = { x, y, radius, cos, sin, sense };
    field.add(ring);
  });
  for (const ring of arrangement.free) {
    const cycle = namedCover.cycles[ring];
    const mean = (axis: number): number =>
      cycle.reduce((sum, city) => sum + at(city, axis), 0) / cycle.length;
    poses[ring].x = mean(0);
    poses[ring].y = mean(1);
  }
}

/** `later` is the layout of the next named cover, if there is one. */
export function* ringsLayout(
  replay: Replay,
  namedCover: NamedCover,
  later: Layout | null,
): Job<Layout> {
  const seats = seatsOf(replay, namedCover);
  const poses = namedCover.cycles.map(
    ({ length }): Pose => ({ x: 0, y: 0, radius: ringRadius(length), cos: 0, sin: -1, sense: 1 }),
  );
  const sides = poses.map(({ radius }) => 2 * radius + RING_GAP);
  const area = sides.reduce((sum, side) => sum + side * side, 0);
  const halfHeight = Math.max(Math.sqrt((1.15 * area) / ASPECT), ...sides) / 2;
  const arrangement: Arrangement = {
    poses,
    field: new RingField(poses),
    ties: tiesOf(replay, namedCover, seats),
    free: poses.map((_, ring) => ring),
    halfWidth: ASPECT * halfHeight,
    halfHeight,
  };
  yield;
  if (later) startFrom(later, namedCover, arrangement);
  else yield* roughOut(arrangement);
  yield* separate(arrangement);
  if (poses.length > 1) yield* improve(arrangement);

  const layout = blankLayout(seats.length);
  namedCover.cycles.forEach((cycle, ring) => {
    const pose = poses[ring];
    const { round } = spreadRound(replay.graph, cycle, cycle.length > 12);
    cycle.forEach((city, place) => {
      layout.xy[2 * city] = pose.x + pose.radius * outwardX(pose, seats[city]);
      layout.xy[2 * city + 1] = pose.y + pose.radius * outwardY(pose, seats[city]);
      layout.room[city] = Math.min(1, (2 * Math.PI * pose.radius) / round);
      layout.ringOf[city] = ring;
      layout.seat[city] = place;
    });
  });
  const sizes = namedCover.cycles.map(({ length }) => length);
  return { ...layout, rings: poses, seats: sizes, shape: 'cycles', turnable: true };
}
