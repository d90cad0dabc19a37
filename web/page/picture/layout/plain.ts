// The layouts that need no search.
import type { Graph } from '../replay/graph.ts';
import type { Replay } from '../replay/replay.ts';
import { blankLayout, boundsOf, direction, type Layout, length } from './layout.ts';

/**
 * Where each city of a cycle falls round a circle, in turns; with `gaps`, farther from the next
 * across a 2-edge. `round` is the circle's length, in 1-edges.
 */
export function spreadRound(
  graph: Graph,
  cycle: ArrayLike<number>,
  gaps: boolean,
): { turns: number[]; round: number } {
  const n = cycle.length;
  const isTwo = Array.from(
    cycle,
    (city, i) => gaps && graph.distance(city, cycle[(i + 1) % n]) === 2,
  );
  const twos = isTwo.filter(Boolean).length;
  const gap = Math.max(2.2, Math.min(n / 60, (0.25 * n) / Math.max(1, twos)));
  const round = n - twos + gap * twos;
  let along = 0;
  const turns = isTwo.map((wide) => {
    const turn = along / round;
    along += wide ? gap : 1;
    return turn;
  });
  return { turns, round };
}

/** The tour round a circle, whose 2-edges show as gaps. */
export function circleLayout({ tour, graph }: Replay): Layout {
  const n = tour.length;
  const { turns, round } = spreadRound(graph, tour, true);
  const radius = round / (2 * Math.PI);
  const layout = blankLayout(n);
  tour.forEach((city, place) => {
    const [cos, sin] = direction(turns[place] - 0.25);
    layout.xy.set([radius * cos, radius * sin], 2 * city);
    layout.room[city] = n <= 60 ? 1.25 : 1;
    layout.ringOf[city] = 0;
    layout.seat[city] = place;
  });
  return { ...layout, rings: [{ x: 0, y: 0, radius }], seats: [n] };
}

/** The cities along the diagonal of the distance matrix, in tour order. */
export function matrixLayout({ tour }: Replay): Layout {
  const layout = blankLayout(tour.length);
  tour.forEach((city, place) => {
    layout.xy.set([place, place], 2 * city);
  });
  return { ...layout, shape: 'matrix' };
}

const ROOM_SAMPLES = 100;

/** The median distance from a city to the nearest other, over a sample. */
function typicalRoom(xy: Float64Array): number {
  const n = xy.length / 2;
  const nearest: number[] = [];
  for (let u = 0; u < n; u += Math.ceil(n / ROOM_SAMPLES)) {
    let best = Infinity;
    for (let v = 0; v < n; v++) {
      const apart = length(xy[2 * u] - xy[2 * v], xy[2 * u + 1] - xy[2 * v + 1]);
      if (apart > 0 && apart < best) best = apart;
    }
    if (best < Infinity) nearest.push(best);
  }
  return nearest.sort((a, b) => a - b)[nearest.length >> 1] ?? 1;
}

/** Any points, y down. */
export function pointsLayout(xy: Float64Array): Layout {
  const layout = blankLayout(xy.length / 2);
  const { left, top, right, bottom } = boundsOf(xy);
  const even = Math.sqrt(((right - left) * (bottom - top)) / layout.room.length);
  layout.room.fill(Math.max(typicalRoom(xy), 0.55 * even));
  return { ...layout, xy };
}

/** From an instance's coordinates, whose y points up, to a layout's; or back. */
export function flipped(xy: Float64Array): Float64Array {
  return xy.map((value, i) => (i % 2 === 0 ? value : 0 - value));
}
