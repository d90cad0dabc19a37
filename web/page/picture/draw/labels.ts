// Keeps labels off the cities, and off each other. Whatever must stay readable takes a box of the
// picture, and each later label goes to the first free place of those that it would like.
import { type Box, direction } from '../layout/layout.ts';
import { type Easel, paintPill, textWidth } from './pens.ts';
import { cityRadius, isOnScreen, type Placement } from './placement.ts';

export type Point = [number, number];

/** A dot smaller than this holds no name, and a label may cover it. */
const MIN_GUARDED_RADIUS = 3.4;
/** Past this many boxes the picture is too crowded for a search to be worth its time. */
const MAX_TAKEN = 400;
/** A label with no free place tries circles about its first: so many, so far apart in pixels. */
const AROUND = { circles: 16, step: 5, ways: 12 };

export function boxAround([x, y]: Point, across: number, down: number): Box {
  return { left: x - across, right: x + across, top: y - down, bottom: y + down };
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function cityBoxes(placement: Placement): Box[] {
  const boxes: Box[] = [];
  for (let city = 0; city < placement.room.length && boxes.length <= MAX_TAKEN; city++) {
    const radius = cityRadius(placement, city);
    if (radius < MIN_GUARDED_RADIUS || !isOnScreen(placement, city)) continue;
    boxes.push(boxAround([placement.xy[2 * city], placement.xy[2 * city + 1]], radius, radius));
  }
  return boxes;
}

function* placesFrom(wanted: Point[]): Generator<Point> {
  yield* wanted;
  const [[x, y]] = wanted;
  for (let circle = 1; circle <= AROUND.circles; circle++) {
    for (let way = 0; way < AROUND.ways; way++) {
      const [cos, sin] = direction(way / AROUND.ways);
      yield [x + AROUND.step * circle * sin, y - AROUND.step * circle * cos];
    }
  }
}

/** Takes the first free one of the `wanted` places, or else the nearest free place to the first. */
export function takePlace(
  taken: Box[],
  { width, height }: Placement,
  wanted: Point[],
  across: number,
  down: number,
  shunned: Box[] = [],
): Point {
  const [first] = wanted;
  // The label of something out of view stays with it.
  const isInView = overlap(boxAround(first, across, down), {
    left: 0,
    top: 0,
    right: width,
    bottom: height,
  });
  if (!isInView || taken.length > MAX_TAKEN) return first;
  for (const place of placesFrom(wanted)) {
    const box = boxAround(place, across, down);
    const covers = (other: Box): boolean => overlap(box, other);
    if (box.left < 0 || box.top < 0 || box.right > width || box.bottom > height) continue;
    if (taken.some(covers) || shunned.some(covers)) continue;
    taken.push(box);
    return place;
  }
  return first;
}

/** A pill that hides no name and no other pill. */
export function paintBadge(
  easel: Easel,
  placement: Placement,
  text: string,
  wanted: Point[],
  wantedSize: number,
  color: string,
  shunned?: Box[],
): void {
  const size = Math.max(wantedSize, easel.painter.leastFont ?? 0);
  const across = Math.max(0.5, textWidth(text, size) / 2 - 0.3 * size) + 0.8 * size;
  const place = takePlace(easel.taken, placement, wanted, across, 0.8 * size, shunned);
  paintPill(easel, text, place, size, color);
}
