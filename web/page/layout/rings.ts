// Each cycle as a ring, those that the run links near each other, and none overlapping.
import { forEachPair } from '../story/graph.ts';
import { arcsInGroups } from '../story/scene.ts';
import type { Epoch, Story } from '../story/story.ts';
import { blankLayout, direction, type Job, type Layout } from './layout.ts';
import { RING_GAP, RingField } from './ring-field.ts';
import {
  type Arrangement,
  improve,
  outwardX,
  outwardY,
  type Pose,
  type Seat,
  STRONG,
  type Tie,
} from './ring-search.ts';

const ASPECT = 1.9;
const MAX_WEAK_TIES = 600;

/** Past 30 cities a ring grows more slowly than they do, so that short cycles stay visible. */
function ringRadius(cities: number): number {
  return cities <= 30 ? 0.27 + 0.14 * cities : 4.47 * Math.sqrt(cities / 30);
}

function seatsOf(epoch: Epoch): Seat[] {
  const seats = new Array<Seat>(epoch.cycleOf.length);
  epoch.cycles.forEach((cycle, ring) => {
    cycle.forEach((city, place) => {
      const [x, y] = direction(place / cycle.length);
      seats[city] = { ring, x, y };
    });
  });
  return seats;
}

/** Heaviest first. */
function tiesOf(story: Story, epoch: Epoch, seats: Seat[]): Tie[][] {
  const ties: Tie[][] = epoch.cycles.map(() => []);
  const tie = (u: number, v: number, weight: number): void => {
    if (seats[u].ring === seats[v].ring) return;
    ties[seats[u].ring].push({ here: seats[u], there: seats[v], weight });
    ties[seats[v].ring].push({ here: seats[v], there: seats[u], weight });
  };
  const end = story.epochs.find(({ from }) => from > epoch.from)?.from;
  if (end === undefined) {
    for (const [u, v] of arcsInGroups(story)) tie(u, v, 2 * STRONG);
    const { ones, twos } = story.coverAt(story.last);
    forEachPair([...ones, ...twos], (u, v) => tie(u, v, STRONG));
  } else {
    for (const { step } of story.frames.slice(epoch.from, end)) {
      for (const [u, v] of step?.added ?? []) tie(u, v, STRONG);
    }
  }
  const { edges } = story.instance;
  if (edges.length <= 2 * MAX_WEAK_TIES) forEachPair(edges, (u, v) => tie(u, v, 0.3));
  return ties;
}

/** Depth first along the ties, so that tied rings come close together. */
function tiedOrder(ties: Tie[][]): number[] {
  const order = new Set<number>();
  const pending = ties.map((_, ring) => ring).reverse();
  for (let ring = pending.pop(); ring !== undefined; ring = pending.pop()) {
    if (order.has(ring)) continue;
    order.add(ring);
    for (const { there } of ties[ring].toReversed()) pending.push(there.ring);
  }
  return [...order];
}

/** A start without overlaps: columns filled downwards and upwards in turn. */
function packInColumns({ poses, ties, halfHeight }: Arrangement): void {
  const side = (pose: Pose): number => 2 * pose.radius + 1.05 * RING_GAP;
  const columns: Pose[][] = [];
  let filled = Infinity;
  for (const pose of tiedOrder(ties).map((ring) => poses[ring])) {
    if (filled + side(pose) > 2 * halfHeight + RING_GAP) {
      columns.push([]);
      filled = 0;
    }
    columns[columns.length - 1].push(pose);
    filled += side(pose);
  }
  const widths = columns.map((column) => Math.max(...column.map(side)));
  let left = -widths.reduce((sum, width) => sum + width, 0) / 2;
  columns.forEach((column, index) => {
    let top = -column.reduce((sum, pose) => sum + side(pose), 0) / 2;
    for (const pose of column) {
      pose.x = left + widths[index] / 2;
      pose.y = (top + side(pose) / 2) * (index % 2 === 0 ? 1 : -1);
      top += side(pose);
    }
    left += widths[index];
  });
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
function startFrom(later: Layout, epoch: Epoch, arrangement: Arrangement): void {
  const { poses, field } = arrangement;
  const at = (city: number, axis: number): number => later.xy[2 * city + axis];
  arrangement.free = [];
  epoch.cycles.forEach((cycle, ring) => {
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
  for (const ring of arrangement.free.toSorted((a, b) => poses[b].radius - poses[a].radius)) {
    const cycle = epoch.cycles[ring];
    const mean = (axis: number): number =>
      cycle.reduce((sum, city) => sum + at(city, axis), 0) / cycle.length;
    const [x, y] = [mean(0), mean(1)];
    for (let turn = 0, reach = 0; turn === 0 || field.blocker(poses[ring], ring) >= 0; turn++) {
      const [dx, dy] = direction(0.382 * turn);
      poses[ring].x = x + reach * dx;
      poses[ring].y = y + reach * dy;
      reach = 1.02 * reach + 0.03;
    }
    field.add(ring);
  }
}

/** `later` is the layout of the next epoch, if there is one. */
export function* ringsLayout(story: Story, epoch: Epoch, later: Layout | null): Job<Layout> {
  const seats = seatsOf(epoch);
  const poses = epoch.cycles.map(
    ({ length }): Pose => ({ x: 0, y: 0, radius: ringRadius(length), cos: 0, sin: -1, sense: 1 }),
  );
  const sides = poses.map(({ radius }) => 2 * radius + RING_GAP);
  const area = sides.reduce((sum, side) => sum + side * side, 0);
  const halfHeight = Math.max(Math.sqrt((1.15 * area) / ASPECT), ...sides) / 2;
  const arrangement: Arrangement = {
    poses,
    field: new RingField(poses),
    ties: tiesOf(story, epoch, seats),
    free: poses.map((_, ring) => ring),
    halfWidth: ASPECT * halfHeight,
    halfHeight,
  };
  yield;
  if (later) {
    startFrom(later, epoch, arrangement);
  } else {
    packInColumns(arrangement);
    for (const ring of arrangement.free) arrangement.field.add(ring);
  }
  if (poses.length > 1) yield* improve(arrangement);

  const layout = blankLayout(seats.length);
  epoch.cycles.forEach((cycle, ring) => {
    const pose = poses[ring];
    cycle.forEach((city, place) => {
      layout.xy[2 * city] = pose.x + pose.radius * outwardX(pose, seats[city]);
      layout.xy[2 * city + 1] = pose.y + pose.radius * outwardY(pose, seats[city]);
      layout.room[city] = Math.min(1, (2 * Math.PI * pose.radius) / cycle.length);
      layout.ringOf[city] = ring;
      layout.seat[city] = place;
    });
  });
  const sizes = epoch.cycles.map(({ length }) => length);
  return { ...layout, rings: poses, seats: sizes, shape: 'cycles', turnable: true };
}
