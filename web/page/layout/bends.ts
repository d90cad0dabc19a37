// Every edge is an arc of a circle. Its bend is the angle between it and its chord at either end:
// 0 is straight, and a positive bend bulges to the left on the way from u to v, as seen on screen.
import { memo } from '../story/memo.ts';
import type { Layout } from './layout.ts';

export type Bends = (u: number, v: number) => number;

const MAX_ROUTED_CITIES = 200;
const MAX_ROUTED_EDGES = 1000;
const DETOURS = [0, 0.15, -0.15, 0.3, -0.3, 0.45, -0.45, 0.6, -0.6, 0.8, -0.8];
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

/** The gentlest bend that keeps the edge from seeming to pass through other cities. */
function detour({ xy, room }: Layout, u: number, v: number): number {
  const [dx, dy] = [xy[2 * v] - xy[2 * u], xy[2 * v + 1] - xy[2 * u + 1]];
  const span = Math.hypot(dx, dy);
  let [best, leastHarm] = [0, Infinity];
  for (const bend of DETOURS) {
    let harm = 0.25 * Math.abs(bend);
    if (harm >= leastHarm) break;
    const height = 2 * span * Math.tan(bend / 2);
    for (let city = 0; city < room.length; city++) {
      const x = xy[2 * city] - xy[2 * u];
      const y = xy[2 * city + 1] - xy[2 * u + 1];
      const along = (x * dx + y * dy) / (span * span);
      if (!(along > 0 && along < 1) || city === v) continue;
      const off = Math.abs((x * dy - y * dx) / span - height * along * (1 - along));
      harm += Math.max(0, 1 - off / (CLEARANCE * room[city]));
    }
    if (harm < leastHarm) [best, leastHarm] = [bend, harm];
  }
  return best;
}

const routes = memo((_: Layout) => new Map<number, number>());

export function bendsOf(layout: Layout, edgeCount: number): Bends {
  const { ringOf } = layout;
  const routed =
    layout.shape !== 'matrix' &&
    ringOf.length <= MAX_ROUTED_CITIES &&
    edgeCount <= MAX_ROUTED_EDGES;
  const known = routes(layout);
  return (u, v) => {
    if (ringOf[u] >= 0 && ringOf[u] === ringOf[v]) return bendInRing(layout, u, v);
    if (!routed) return 0;
    const [low, high] = u < v ? [u, v] : [v, u];
    const key = low * ringOf.length + high;
    if (!known.has(key)) known.set(key, detour(layout, low, high));
    return (u < v ? 1 : -1) * (known.get(key) as number);
  };
}
