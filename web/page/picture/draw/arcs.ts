import type { Edge } from '../../../engine/model/trace.ts';
import type { Painter, Stroke } from './painter.ts';
import type { Placement } from './placement.ts';

/** One quadratic curve is a good circular arc up to about this bend. */
const MAX_BEND_PER_CURVE = 0.55;
/** In pixels. A curve strays from its arc by about its chord times a sixteenth of its bend cubed. */
const MAX_STRAY = 1;

/** The point `part` of the way along an arc; layout/bends.ts says what a bend is. */
export function pointOnArc(
  [x0, y0, x1, y1]: readonly number[],
  bend: number,
  part: number,
): [number, number] {
  const chord = Math.abs(bend) < 1e-6 ? part : Math.sin(bend * part) / Math.sin(bend);
  const cos = chord * Math.cos(bend * (1 - part));
  const sin = chord * Math.sin(bend * (1 - part));
  return [x0 + cos * (x1 - x0) + sin * (y1 - y0), y0 + cos * (y1 - y0) - sin * (x1 - x0)];
}

export function endsOf({ xy }: Placement, u: number, v: number): number[] {
  return [xy[2 * u], xy[2 * u + 1], xy[2 * v], xy[2 * v + 1]];
}

export function spanOf([x0, y0, x1, y1]: readonly number[]): number {
  return Math.hypot(x1 - x0, y1 - y0);
}

/** Arcs gathered to be stroked together. */
export class Arcs {
  private readonly segments: number[] = [];
  private readonly curves: number[] = [];

  add(x0: number, y0: number, x1: number, y1: number, bend: number): this {
    const dx = x1 - x0;
    const dy = y1 - y0;
    const bulge = (Math.abs(dx) + Math.abs(dy)) * Math.abs(bend);
    if (bulge < 1.5) {
      this.segments.push(x0, y0, x1, y1);
    } else if (Math.abs(bend) <= MAX_BEND_PER_CURVE && bulge * bend * bend <= 16 * MAX_STRAY) {
      const lift = Math.tan(bend) / 2;
      this.curves.push(x0, y0, x0 + dx / 2 + lift * dy, y0 + dy / 2 - lift * dx, x1, y1);
    } else {
      const [x, y] = pointOnArc([x0, y0, x1, y1], bend, 0.5);
      this.add(x0, y0, x, y, bend / 2).add(x, y, x1, y1, bend / 2);
    }
    return this;
  }

  /** The first `part` of an edge, unless it is off the screen. */
  addEdge(placement: Placement, u: number, v: number, part = 1): this {
    const { xy, width, height } = placement;
    const x0 = xy[2 * u];
    const y0 = xy[2 * u + 1];
    const x1 = xy[2 * v];
    const y1 = xy[2 * v + 1];
    const reach = (Math.abs(x1 - x0) + Math.abs(y1 - y0)) / 2 + 30;
    if (Math.max(x0, x1) < -reach || Math.min(x0, x1) > width + reach) return this;
    if (Math.max(y0, y1) < -reach || Math.min(y0, y1) > height + reach) return this;
    const bend = placement.bend(u, v);
    if (part === 1) return this.add(x0, y0, x1, y1, bend);
    const [x, y] = pointOnArc([x0, y0, x1, y1], bend, part);
    return this.add(x0, y0, x, y, bend * part);
  }

  stroke(painter: Painter, stroke: Stroke): void {
    if (this.segments.length > 0) painter.lines(this.segments, stroke);
    if (this.curves.length > 0) painter.curves(this.curves, stroke);
  }
}

/** The edges u0, v0, u1, v1, … */
export function arcsOf(placement: Placement, pairs: ArrayLike<number>, part = 1): Arcs {
  const arcs = new Arcs();
  for (let i = 0; i < pairs.length; i += 2) arcs.addEdge(placement, pairs[i], pairs[i + 1], part);
  return arcs;
}

/** Where a label may stand on an edge, as parts of its length: the nearer the middle the better. */
const LABEL_PARTS = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74];

export function placesAlong(placement: Placement, u: number, v: number): [number, number][] {
  return LABEL_PARTS.map((part) => pointOnArc(endsOf(placement, u, v), placement.bend(u, v), part));
}

const SAMPLES_ALONG = 24;

/** Of these edges, the nearest that a pointer of this reach touches. */
export function edgeAt(
  placement: Placement,
  edges: Edge[],
  x: number,
  y: number,
  reach: number,
): Edge | null {
  let [nearest, least]: [Edge | null, number] = [null, reach];
  for (const edge of edges) {
    for (let sample = 2; sample < SAMPLES_ALONG - 1; sample++) {
      const [atX, atY] = pointOnArc(
        endsOf(placement, ...edge),
        placement.bend(...edge),
        sample / SAMPLES_ALONG,
      );
      const apart = Math.hypot(atX - x, atY - y);
      if (apart < least) [nearest, least] = [edge, apart];
    }
  }
  return nearest;
}
