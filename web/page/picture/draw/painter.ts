// All that a picture needs of a surface. Units are CSS pixels, from the top left corner.

export interface Fill {
  /** `#rrggbb`. */
  color: string;
  /** Of the whole call: shapes of one call that overlap are no darker there. Default 1. */
  opacity?: number;
}

/** Ends and joins are round. */
export interface Stroke extends Fill {
  width: number;
  /** Lengths on and off. */
  dash?: readonly [number, number];
}

export interface Paint {
  fill?: Fill;
  stroke?: Stroke;
}

/** A sans-serif face; `y` is the middle of the line. */
export interface Font extends Fill {
  size: number;
  align: 'left' | 'center' | 'right';
  bold?: boolean;
}

/** Shapes come in batches of one style, their numbers end to end. A batch may be empty. */
export interface Painter {
  /** A surface that is read from afar paints no text smaller than this. */
  leastFont?: number;
  /** x0, y0, x1, y1 for each. */
  lines(segments: readonly number[], stroke: Stroke): void;
  /** Quadratic Bézier curves: x0, y0, control x, control y, x1, y1 for each. */
  curves(curves: readonly number[], stroke: Stroke): void;
  /** x, y, radius for each. */
  circles(circles: readonly number[], paint: Paint): void;
  /** Closed; each is x0, y0, x1, y1, … */
  polygons(polygons: readonly (readonly number[])[], paint: Paint): void;
  /** One line. It may be a user's text: escape it. */
  text(text: string, x: number, y: number, font: Font): void;
}

export interface Size {
  width: number;
  height: number;
}
