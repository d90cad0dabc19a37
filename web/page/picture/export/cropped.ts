// A close-up leaves most of a picture outside its frame. That would swell a file, and TeX stops at
// any length over 16,383 pt.
import type { Painter, Size } from '../draw/painter.ts';
import { groupsOf } from './numbers.ts';

/** Wider than any pen, so that nothing that is left out would have shown. */
const MARGIN = 60;
/** No point that is kept lies much farther from the frame's corner. */
const REACH = 4000;
const CIRCLE_CORNERS = 720;

const clamp = (value: number): number => Math.max(-REACH, Math.min(REACH, value));

/** De Casteljau's halves of a segment or a curve, given as x0, y0, x1, y1, … */
function halves(points: number[]): number[][] {
  const [first, second]: number[][] = [[], []];
  for (let row = points; row.length > 0; ) {
    first.push(...row.slice(0, 2));
    second.unshift(...row.slice(-2));
    row = row.slice(2).map((value, i) => (value + row[i]) / 2);
  }
  return [first, second];
}

function outline([x, y, radius]: number[]): number[] {
  return Array.from({ length: CIRCLE_CORNERS }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / CIRCLE_CORNERS;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  }).flat();
}

/** Paints the same within the frame, and little beyond it. */
export function cropped(painter: Painter, { width, height }: Size): Painter {
  const isSeen = (points: readonly number[]): boolean =>
    [width, height].every(
      (extent, axis) =>
        points.some((value, i) => i % 2 === axis && value > -MARGIN) &&
        points.some((value, i) => i % 2 === axis && value < extent + MARGIN),
    );
  const seenPart = (points: number[]): number[] => {
    if (!isSeen(points)) return [];
    return points.some((value) => Math.abs(value) > REACH)
      ? halves(points).flatMap(seenPart)
      : points;
  };
  const polygons: Painter['polygons'] = (all, paint) =>
    painter.polygons(
      all.filter(isSeen).map((corners) => corners.map(clamp)),
      paint,
    );
  return {
    ...painter,
    lines: (numbers, stroke) => painter.lines(groupsOf(numbers, 4).flatMap(seenPart), stroke),
    curves: (numbers, stroke) => painter.curves(groupsOf(numbers, 6).flatMap(seenPart), stroke),
    polygons,
    circles(numbers, paint) {
      const seen = groupsOf(numbers, 3).filter(([x, y, r]) => isSeen([x - r, y - r, x + r, y + r]));
      painter.circles(seen.filter(([, , radius]) => radius <= REACH).flat(), paint);
      polygons(seen.filter(([, , radius]) => radius > REACH).map(outline), paint);
    },
    text(text, x, y, font) {
      if (isSeen([x, y])) painter.text(text, x, y, font);
    },
  };
}
