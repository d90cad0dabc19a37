// Moves cities that are too near each other apart, and leaves all others where they are.
import { blankLayout, boundsOf, direction, type Layout, length } from './layout.ts';
import { NUDGE } from './tidy-tuning.ts';

/** A pair is pushed a little too far, or its neighbours' pushes would undo it for ever. */
const OVERSHOOT = 1.02;
/** Cities on one spot part in directions this many turns apart, which never repeat. */
const GOLDEN_TURN = 0.381966;

/** The tidy layout of these points, which it moves until all are so many `rooms` apart. */
export function nudgedApart(xy: Float64Array, room: number, rooms = NUDGE.apart): Layout {
  const least = rooms * room;
  for (let pass = 0, isCrowded = true; isCrowded && pass < NUDGE.passes; pass++) {
    isCrowded = false;
    for (let u = 0; u < xy.length; u += 2) {
      for (let v = 0; v < u; v += 2) {
        const apart = length(xy[u] - xy[v], xy[u + 1] - xy[v + 1]);
        if (apart >= least) continue;
        isCrowded = true;
        const way = apart > 0 ? null : direction((GOLDEN_TURN * u) / 2);
        for (const axis of [0, 1]) {
          const along = way?.[axis] ?? (xy[u + axis] - xy[v + axis]) / apart;
          const push = (along * (OVERSHOOT * least - apart)) / 2;
          xy[u + axis] += push;
          xy[v + axis] -= push;
        }
      }
    }
  }
  const layout = blankLayout(xy.length / 2);
  layout.room.fill(room);
  return { ...layout, xy, shape: 'tidy' };
}

/** The room that an instance's own points can give each city without losing their shape. */
export function roomAmong(xy: Float64Array): number {
  const n = xy.length / 2;
  const { left, top, right, bottom } = boundsOf(xy);
  const [width, height] = [right - left, bottom - top];
  let least = Infinity;
  for (let u = 0; u < xy.length; u += 2)
    for (let v = 0; v < u; v += 2)
      least = Math.min(least, length(xy[u] - xy[v], xy[u + 1] - xy[v + 1]));
  // Points on one line have no area to share out, only a length.
  const inLine = Math.max(width, height) / n;
  const even = Math.sqrt((width * height) / n);
  return Math.max(NUDGE.ofEven * even, NUDGE.ofLeast * Math.max(least, inLine)) || 1;
}
