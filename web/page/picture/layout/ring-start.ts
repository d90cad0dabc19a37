// A first arrangement of rings, whose shape the search then keeps.
import { direction, type Job, length, type Ring, seededRandom } from './layout.ts';
import {
  type Arrangement,
  GROUPED,
  obstruction,
  outwardX,
  outwardY,
  type Pose,
  STRONG,
  type Tie,
} from './ring-arrangement.ts';
import { RING_GAP } from './ring-field.ts';

const MAX_RELAXED_RINGS = 100;
const TICKS = 90;

/** Depth first along the ties, a group at a time, so that tied rings come close together. */
function tiedOrder(ties: Tie[][]): number[] {
  const order = new Set<number>();
  const pending = ties.map((_, ring) => ring).reverse();
  for (let ring = pending.pop(); ring !== undefined; ring = pending.pop()) {
    if (order.has(ring)) continue;
    const group = new Set([ring]);
    for (const member of group) {
      order.add(member);
      for (const { there, weight } of ties[member].toReversed()) {
        if (weight === GROUPED) group.add(there.ring);
        else pending.push(there.ring);
      }
    }
  }
  return [...order];
}

/** The tie that holds a ring to a much larger one, beside which it belongs. */
function moorage({ poses, ties }: Arrangement, ring: number): Tie | undefined {
  return ties[ring].find(
    ({ there, weight }) => weight === GROUPED && poses[there.ring].radius > 6 * poses[ring].radius,
  );
}

function moor(arrangement: Arrangement): void {
  const { poses } = arrangement;
  poses.forEach((pose, ring) => {
    const seat = moorage(arrangement, ring)?.there;
    if (!seat) return;
    const host = poses[seat.ring];
    const apart = host.radius + pose.radius + 1.05 * RING_GAP;
    pose.x = host.x + apart * outwardX(host, seat);
    pose.y = host.y + apart * outwardY(host, seat);
  });
}

/** For many rings: columns filled downwards and upwards in turn. */
function packInColumns(arrangement: Arrangement): void {
  const { poses, ties, halfHeight } = arrangement;
  const packed = tiedOrder(ties).filter((ring) => !moorage(arrangement, ring));
  const side = (pose: Pose): number => 2 * pose.radius + 1.05 * RING_GAP;
  const columns: Pose[][] = [];
  let filled = Infinity;
  for (const pose of packed.map((ring) => poses[ring])) {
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

/** Ties pull and rings push. They begin small enough to pass each other, and grow to full size. */
function relax(rings: Ring[], ties: Tie[], { halfWidth, halfHeight }: Arrangement): void {
  const push = (a: Ring, b: Ring, share: number): void => {
    const dx = share * (b.x - a.x);
    const dy = share * (b.y - a.y);
    a.x -= dx;
    a.y -= dy;
    b.x += dx;
    b.y += dy;
  };
  for (let tick = 1; tick <= TICKS; tick++) {
    const grown = tick / TICKS;
    for (const { here, there, weight } of ties) {
      const a = rings[here.ring];
      const b = rings[there.ring];
      const slack = 1 - (grown * (a.radius + b.radius + RING_GAP)) / length(b.x - a.x, b.y - a.y);
      if (slack > 0) push(a, b, -Math.min(0.25, 0.08 * weight) * (1.05 - grown) * slack);
    }
    for (let i = 0; i < rings.length; i++) {
      const a = rings[i];
      for (let j = 0; j < i; j++) {
        const b = rings[j];
        const apart = length(b.x - a.x, b.y - a.y) + 1e-6;
        const wanted = a.radius + b.radius + 1.25 * RING_GAP;
        const spreading = (0.5 * (1 - grown) * wanted) / (apart * apart + wanted);
        push(a, b, (spreading + 0.5 * grown * Math.max(0, wanted - apart)) / apart);
      }
      const [across, down] = [halfWidth - a.radius, halfHeight - a.radius];
      a.x -= 0.5 * (a.x - Math.max(-across, Math.min(across, a.x)));
      a.y -= 0.5 * (a.y - Math.max(-down, Math.min(down, a.y)));
    }
  }
}

function crosses(a: Ring, b: Ring, c: Ring, d: Ring): boolean {
  const side = (p: Ring, q: Ring, r: Ring): number =>
    (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** Long ties, and strong ones that cross each other or a ring. */
function tangle(rings: Ring[], ties: Tie[]): number {
  let sum = 0;
  const strong: Ring[][] = [];
  for (const { here, there, weight } of ties) {
    const [a, b] = [rings[here.ring], rings[there.ring]];
    sum += weight * length(b.x - a.x, b.y - a.y);
    if (weight < STRONG) continue;
    for (const ring of rings) if (ring !== a && ring !== b) sum += 3 * obstruction(a, b, ring);
    for (const [c, d] of strong) if (crosses(a, b, c, d)) sum += 2;
    strong.push([a, b]);
  }
  return sum;
}

/** Places every ring, perhaps with overlaps. For few rings, the least tangled of several tries. */
export function* roughOut(arrangement: Arrangement): Job<void> {
  const { poses, halfWidth, halfHeight } = arrangement;
  packInColumns(arrangement);
  moor(arrangement);
  if (poses.length < 3 || poses.length > MAX_RELAXED_RINGS) return;
  const ties = arrangement.ties.flat().filter(({ here, there }) => here.ring < there.ring);
  const random = seededRandom();
  const tries = Math.min(16, Math.ceil(2000 / (poses.length * poses.length + ties.length)));
  let least = Infinity;
  for (let attempt = 0; attempt < tries; attempt++) {
    const rings = poses.map(({ x, y, radius }) =>
      attempt === 0
        ? { x, y, radius }
        : { x: halfWidth * (2 * random() - 1), y: halfHeight * (2 * random() - 1), radius },
    );
    relax(rings, ties, arrangement);
    const found = tangle(rings, ties);
    if (found < least) {
      least = found;
      for (const [index, ring] of rings.entries()) Object.assign(poses[index], ring);
    }
    yield;
  }
  moor(arrangement);
}

/** Puts each free ring, the largest first, at the nearest clear place along a spiral. */
export function* separate({ poses, field, free }: Arrangement): Job<void> {
  for (const ring of free.toSorted((a, b) => poses[b].radius - poses[a].radius)) {
    const { x, y } = poses[ring];
    for (let turn = 0, reach = 0; field.blocker(poses[ring], ring) >= 0; turn++) {
      const [dx, dy] = direction(0.382 * turn);
      reach = 1.02 * reach + 0.02;
      poses[ring].x = x + reach * dx;
      poses[ring].y = y + reach * dy;
    }
    field.add(ring);
    yield;
  }
}
