// Every edge is an arc of a circle. Its bend is the angle between it and its chord at either end:
// 0 is straight, and a positive bend bulges to the left on the way from u to v, as seen on screen.
import { memo } from '../replay/memo.ts';
import { boundsOf, type Layout, length } from './layout.ts';
import { LENGTH } from './tidy-tuning.ts';

export type Bends = (u: number, v: number) => number;

const MAX_ROUTED_CITIES = 200;
const MAX_ROUTED_EDGES = 1000;
const DETOURS = [0, 0.15, -0.15, 0.3, -0.3, 0.45, -0.45, 0.6, -0.6, 0.8, -0.8, 1, -1];
const CLEARANCE = 0.48;

/** Neighbours on a ring follow it; other chords of it sag towards its centre. */
function bendInRing({ xy, rings, ringOf, seat, seats }: Layout, u: number, v: number): number {
  const { x, y } = rings[ringOf[u]];
  const [ux, uy, vx, vy] = [xy[2 * u] - x, xy[2 * u + 1] - y, xy[2 * v] - x, xy[2 * v + 1] - y];
  const half = Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy) / 2;
  const apart = Math.abs(seat[u] - seat[v]);
  if (apart === 1 || apart === seats[ringOf[u]] - 1) return half;
  return -0.7 * (Math.sign(half) * (Math.PI / 2) - half);
}

/** x, y and radius of what an edge should miss: the cities in order, then the cycles' names. */
const obstaclesOf = memo(({ xy, room, rings, shape }: Layout): number[] => [
  ...Array.from(room).flatMap((own, city) => [xy[2 * city], xy[2 * city + 1], CLEARANCE * own]),
  ...(shape === 'cycles' ? rings : []).flatMap(({ x, y, radius }) => [x, y, Math.min(radius, 1)]),
]);

const boxOf = memo((layout: Layout) => boundsOf(layout.xy, layout.rings));

/** The gentlest bend that keeps the edge in the picture, and from seeming to meet other cities. */
function detour(layout: Layout, u: number, v: number): number {
  const [x0, y0] = layout.xy.subarray(2 * u);
  const [dx, dy] = [layout.xy[2 * v] - x0, layout.xy[2 * v + 1] - y0];
  const span = Math.hypot(dx, dy);
  const obstacles = obstaclesOf(layout);
  const { left, top, right, bottom } = boxOf(layout);
  let [best, leastHarm] = [0, Infinity];
  for (const bend of DETOURS) {
    let harm = 0.3 * Math.abs(bend);
    if (harm >= leastHarm) break;
    const lift = Math.tan(bend / 2) / 2;
    const [apexX, apexY] = [x0 + dx / 2 + lift * dy, y0 + dy / 2 - lift * dx];
    const outside = Math.max(left - apexX, apexX - right, top - apexY, apexY - bottom);
    if (outside > 0.25 * layout.room[u]) continue;
    for (let i = 0; i < obstacles.length && harm < leastHarm; i += 3) {
      const x = obstacles[i] - x0;
      const y = obstacles[i + 1] - y0;
      const along = (x * dx + y * dy) / (span * span);
      if (!(along > 0 && along < 1) || i === 3 * v) continue;
      const off = Math.abs((x * dy - y * dx) / span - 4 * lift * span * along * (1 - along));
      harm += Math.max(0, 1 - off / obstacles[i + 2]);
    }
    if (harm < leastHarm) [best, leastHarm] = [bend, harm];
  }
  return best;
}

/**
 * How a tidy edge bulges: by a `step` of rooms on each side in turn, for at most so many `tries`,
 * up to the `most` share of its length and so many rooms `outside` the frame. One that must bend
 * looks so many tries `further`, for an `ample` gap, since a near miss still seems to touch. Past
 * `sparse` edges a city it does not, as that would cost many crossings.
 */
const BULGE = {
  step: 0.06,
  tries: 160,
  most: 0.36,
  outside: 0.55,
  further: 6,
  ample: 0.5,
  sparse: 4,
};

/** Straight if that grazes no city. Else a gentle bend that does not, or the one that grazes least. */
function swerve(layout: Layout, u: number, v: number, isSparse: boolean): number {
  const further = isSparse ? BULGE.further : 0;
  const { xy, room } = layout;
  const [x0, y0] = [(xy[2 * u] + xy[2 * v]) / 2, (xy[2 * u + 1] + xy[2 * v + 1]) / 2];
  const half = length(xy[2 * v] - x0, xy[2 * v + 1] - y0);
  const [dx, dy] = [(xy[2 * v] - x0) / half, (xy[2 * v + 1] - y0) / half];
  const { left, top, right, bottom } = boxOf(layout);
  let [best, widest] = [0, -1];
  for (
    let tries = 0, last = BULGE.tries;
    tries <= last && widest < BULGE.ample * room[u];
    tries++
  ) {
    const bulge = BULGE.step * room[u] * (tries % 2 === 0 ? -tries / 2 : (tries + 1) / 2);
    if (!(Math.abs(bulge) < 2 * half * BULGE.most)) break;
    const [apexX, apexY] = [x0 + bulge * dy, y0 - bulge * dx];
    const outside = Math.max(left - apexX, apexX - right, top - apexY, apexY - bottom);
    if (outside > BULGE.outside * room[u]) continue;
    let gap = Infinity;
    for (let city = 0; city < room.length && gap > widest; city++) {
      const along = (xy[2 * city] - x0) * dx + (xy[2 * city + 1] - y0) * dy;
      const across = (xy[2 * city] - x0) * dy - (xy[2 * city + 1] - y0) * dx;
      if (city === u || city === v || Math.abs(along) > half) continue;
      // Near the arc, the equation of its circle, so scaled, is the distance from it.
      const power = bulge * (along * along + across * across - half * half);
      const off = power + across * (half * half - bulge * bulge);
      gap = Math.min(gap, Math.abs(off) / (half * half + bulge * bulge));
    }
    if (gap > widest) [best, widest] = [2 * Math.atan(bulge / half), gap];
    if (gap >= LENGTH.grazing * room[u]) last = Math.min(last, tries === 0 ? 0 : tries + further);
  }
  return best;
}

const routes = memo((_: Layout) => new Map<number, number>());

export function bendsOf(layout: Layout, edgeCount: number): Bends {
  const { ringOf } = layout;
  const routed =
    layout.shape !== 'matrix' &&
    ringOf.length <= MAX_ROUTED_CITIES &&
    (edgeCount <= MAX_ROUTED_EDGES || layout.shape === 'tidy');
  const isSparse = edgeCount <= BULGE.sparse * ringOf.length;
  const route = layout.shape === 'tidy' ? swerve : detour;
  const known = routes(layout);
  return (u, v) => {
    if (ringOf[u] >= 0 && ringOf[u] === ringOf[v]) return bendInRing(layout, u, v);
    if (!routed) return 0;
    const [low, high] = u < v ? [u, v] : [v, u];
    const key = low * ringOf.length + high;
    if (!known.has(key)) known.set(key, route(layout, low, high, isSparse));
    return (u < v ? 1 : -1) * (known.get(key) as number);
  };
}
