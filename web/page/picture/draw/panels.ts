// Small copies of a picture side by side, each with edges of its own.

import { boundsOf } from '../layout/layout.ts';
import type { Scene } from '../replay/scene.ts';
import { arcsOf } from './arcs.ts';
import { type Easel, rectangle } from './pens.ts';
import type { Inset, Placement } from './placement.ts';

const HEADING = 22;
const MARGIN = 14;
/** Arcs bulge beyond their cities. */
const BULGE = 1.12;
const MOST_DOTS = 600;

export function paintPanels(
  easel: Easel,
  { panels }: Scene,
  placement: Placement,
  inset: Inset,
): void {
  const { painter, palette } = easel;
  const { left, right, top, bottom } = boundsOf(placement.xy);
  const free = placement.height - inset.top - inset.bottom;
  const grids = panels.map((_, index) => {
    const columns = index + 1;
    const [width, height] = [placement.width / columns, free / Math.ceil(panels.length / columns)];
    const scale =
      Math.min(
        (width - 2 * MARGIN) / (right - left || 1),
        (height - HEADING - 2 * MARGIN) / (bottom - top || 1),
      ) / BULGE;
    return { columns, width, height, scale };
  });
  const { columns, width, height, scale } = grids.reduce((best, grid) =>
    grid.scale > best.scale ? grid : best,
  );
  panels.forEach(({ label, pairs, isChosen }, index) => {
    const [x, y] = [(index % columns) * width, inset.top + Math.floor(index / columns) * height];
    const color = isChosen ? palette.best : palette.one;
    const stroke = isChosen ? { color, width: 1.5 } : undefined;
    painter.polygons([rectangle(x + 4, y + 4, width - 8, height - 8)], {
      fill: { color: palette.band },
      stroke,
    });
    painter.text(label, x + width / 2, y + HEADING - 5, {
      color: isChosen ? color : palette.ink,
      size: 13,
      align: 'center',
      bold: true,
    });
    const xy = placement.xy.map((value, i) =>
      i % 2 === 0
        ? x + width / 2 + scale * (value - (left + right) / 2)
        : y + (height + HEADING) / 2 + scale * (value - (top + bottom) / 2),
    );
    const hasDots = xy.length <= 2 * MOST_DOTS;
    const radius = Math.max(1, Math.min(3, (scale * placement.unit) / 6));
    arcsOf({ ...placement, xy }, pairs).stroke(painter, {
      color,
      width: hasDots ? Math.max(1, 0.8 * radius) : 1,
    });
    const dots = hasDots
      ? Array.from(xy).flatMap((value, i) => (i % 2 === 0 ? [value] : [value, radius]))
      : [];
    painter.circles(dots, { fill: { color: palette.ink } });
  });
}
