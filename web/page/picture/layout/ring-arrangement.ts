// Rings, the ties between their cities, and the frame that they should fill.
import { length, type Ring } from './layout.ts';
import type { RingField } from './ring-field.ts';

/** A ring, turned by the angle of (cos, sin), with its cities clockwise (1) or not (-1). */
export interface Pose extends Ring {
  cos: number;
  sin: number;
  sense: number;
}

/** A city, as its ring and its direction from the centre before the ring is turned. */
export interface Seat {
  ring: number;
  x: number;
  y: number;
}

/** Two cities of different rings that should be near. */
export interface Tie {
  here: Seat;
  there: Seat;
  weight: number;
}

export interface Arrangement {
  poses: Pose[];
  field: RingField;
  /** By ring. */
  ties: Tie[][];
  /** The rings that may move. */
  free: number[];
  /** Half the frame's sides; it is centred on the origin. */
  halfWidth: number;
  halfHeight: number;
}

export function outwardX({ cos, sin, sense }: Pose, seat: Seat): number {
  return cos * seat.x - sin * sense * seat.y;
}

export function outwardY({ cos, sin, sense }: Pose, seat: Seat): number {
  return sin * seat.x + cos * sense * seat.y;
}

/** Ties at least this heavy are drawn boldly, so they should also miss the rings between. */
export const STRONG = 1;
export const GROUPED = 2 * STRONG;
export const WEAK = 0.3 * STRONG;

/** How deep `ring` lies across the way between the centres of two others. */
export function obstruction(a: Ring, b: Ring, ring: Ring): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const along = ((ring.x - a.x) * dx + (ring.y - a.y) * dy) / (dx * dx + dy * dy);
  if (along <= 0 || along >= 1) return 0;
  return Math.max(
    0,
    ring.radius + 0.6 - length(a.x + along * dx - ring.x, a.y + along * dy - ring.y),
  );
}
