import type { Scene } from '../replay/scene.ts';
import { paintTints } from './marks.ts';
import { paintNames } from './names.ts';
import { type Easel, paintCrosses } from './pens.ts';
import { circlesOf, cityRadius, type Placement } from './placement.ts';

const MIN_HOLLOW_RADIUS = 3.4;
const MAX_DOTS = 1200;

/** Under the edges, so that the charged cities glow without hiding them. */
export function paintCharges(
  { painter, palette }: Easel,
  scene: Scene,
  placement: Placement,
): void {
  const glow = circlesOf(placement, scene.charged, (radius) => 1.3 * radius + 3.5);
  painter.circles(glow, { fill: { color: palette.charged, opacity: 0.45 } });
}

export function paintCities(easel: Easel, scene: Scene, placement: Placement): void {
  const { painter, palette, pens } = easel;
  const hollow = (radius: number): number => (radius >= MIN_HOLLOW_RADIUS ? radius : 0);
  const dot = (radius: number): number =>
    radius >= 1 && radius < MIN_HOLLOW_RADIUS ? 0.8 * radius : 0;
  const outline = { color: palette.ink, width: Math.max(1, 0.45 * pens.one.width) };

  // In F the cycles are the nodes, and their cities shrink out of the way.
  if (scene.arrows.length > 0 && (placement.rings || placement.tidy)) {
    const beads = circlesOf(placement, placement.room.keys(), (radius) => 0.3 * hollow(radius));
    painter.circles(beads, { fill: { color: palette.faint } });
    return;
  }
  const dots = circlesOf(placement, placement.room.keys(), dot);
  if (dots.length <= 3 * MAX_DOTS) painter.circles(dots, { fill: { color: palette.ink } });
  painter.circles(circlesOf(placement, placement.room.keys(), hollow), {
    fill: { color: palette.paper },
    stroke: outline,
  });
  for (const look of ['spent', 'charged'] as const) {
    const circles = circlesOf(placement, scene[look], hollow);
    painter.circles(circles, { fill: { color: palette[look] }, stroke: outline });
  }
  paintTints(easel, scene, placement);
  paintRims(easel, placement, scene.marked);
  paintNames(easel, scene, placement);
  if (scene.pruned >= 0) {
    const off = 0.75 * cityRadius(placement, scene.pruned) + 8;
    const [x, y] = placement.xy.subarray(2 * scene.pruned);
    paintCrosses(easel, [[x + off, y - off]]);
  }
}

export function paintRims(easel: Easel, placement: Placement, cities: readonly number[]): void {
  const width = 0.8 + 0.6 * easel.pens.one.width;
  const circles = circlesOf(placement, cities, (radius) => Math.max(4, radius + 0.4 * width));
  easel.painter.circles(circles, { stroke: { color: easel.palette.ink, width } });
}
