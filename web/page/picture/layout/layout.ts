// Where the cities go. Layouts use only + − × ÷ and square roots, which every browser rounds
// alike, and their own seeded numbers: the same run gives the same picture everywhere.

/** A dragged city, in the units of its layout. */
export interface Move {
  city: number;
  x: number;
  y: number;
}

export interface Ring {
  x: number;
  y: number;
  radius: number;
}

/** In units of about one edge's length; y points down. */
export interface Layout {
  /** x0, y0, x1, y1, … */
  xy: Float64Array;
  /** By city: how far its nearest neighbours are, roughly. */
  room: Float64Array;
  rings: Ring[];
  /** By city: the ring that it lies on, or -1; and its place round that ring. */
  ringOf: Int32Array;
  seat: Int32Array;
  /** By ring: its number of cities. */
  seats: number[];
  /**
   * `cycles`: its rings are the named cover's cycles. `matrix`: its cities are on the diagonal.
   * `tidy`: its edges are straight where they can be, and its cycles are the polygons that they make.
   */
  shape: 'cycles' | 'matrix' | 'tidy' | 'graph';
  /** Whether it may be turned on its side, to fill a tall screen. */
  turnable: boolean;
}

/** Work that yields often, so that its caller can let the page breathe. */
export type Job<Result> = Generator<void, Result, void>;

export function blankLayout(n: number): Layout {
  return {
    xy: new Float64Array(2 * n),
    room: new Float64Array(n).fill(1),
    rings: [],
    ringOf: new Int32Array(n).fill(-1),
    seat: new Int32Array(n),
    seats: [],
    shape: 'graph',
    turnable: false,
  };
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function boundsOf(xy: Float64Array, rings: Ring[] = []): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  const include = (x: number, y: number, radius: number): void => {
    box.left = Math.min(box.left, x - radius);
    box.top = Math.min(box.top, y - radius);
    box.right = Math.max(box.right, x + radius);
    box.bottom = Math.max(box.bottom, y + radius);
  };
  for (let i = 0; i < xy.length; i += 2) include(xy[i], xy[i + 1], 0);
  for (const { x, y, radius } of rings) include(x, y, radius);
  return box;
}

export function length(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** The cosine and sine of `turns` whole turns, from their series. */
export function direction(turns: number): [number, number] {
  const angle = 2 * Math.PI * (turns - Math.round(turns));
  let [cos, sin, term] = [0, 0, 1];
  for (let power = 0; power < 24; power += 2) {
    cos += term;
    term *= angle / (power + 1);
    sin += term;
    term *= -angle / (power + 2);
  }
  return [cos, sin];
}

/** Numbers in [0, 1), from a linear congruential generator. */
export function seededRandom(): () => number {
  let state = 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 4294967296;
  };
}
