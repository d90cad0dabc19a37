import { cityName } from '../story/graph.ts';
import type { Scene } from '../story/scene.ts';
import { type Easel, paintCrosses, textWidth } from './pens.ts';
import { cityRadius, isOnScreen, type Placement } from './placement.ts';

const MIN_HOLLOW_RADIUS = 4.2;
const MIN_FONT = 8;
const MAX_NAME = 16;
const MAX_DOTS = 1200;

/** The circles of those cities that are on the screen; `radius` 0 leaves one out. */
export function circlesOf(
  placement: Placement,
  cities: Iterable<number>,
  radius: (ownRadius: number) => number,
): number[] {
  const circles: number[] = [];
  for (const city of cities) {
    const size = isOnScreen(placement, city) ? radius(cityRadius(placement, city)) : 0;
    if (size > 0) circles.push(placement.xy[2 * city], placement.xy[2 * city + 1], size);
  }
  return circles;
}

/** Under the edges, so that the charged cities glow without hiding them. */
export function paintCharges(
  { painter, palette }: Easel,
  scene: Scene,
  placement: Placement,
): void {
  const glow = circlesOf(placement, scene.charged, (radius) => 1.3 * radius + 3.5);
  painter.circles(glow, { fill: { color: palette.charged, opacity: 0.45 } });
}

/** Inside the dot where every name fits there; else under it, where there is room. */
function paintNames({ painter, palette }: Easel, scene: Scene, placement: Placement): void {
  const { instance } = scene.story;
  const longest =
    instance.labels?.reduce((most, label) => Math.max(most, label.length), 0) ??
    String(instance.n - 1).length;
  const charged = new Set(scene.charged);
  for (let city = 0; city < instance.n; city++) {
    const radius = cityRadius(placement, city);
    if (radius < 5 || !isOnScreen(placement, city)) continue;
    const [x, y] = [placement.xy[2 * city], placement.xy[2 * city + 1]];
    const name = cityName(instance, city);
    const inside = Math.min(radius * 1.08, (1.6 * radius) / textWidth('0', longest));
    const outside = 11 * placement.magnify;
    if (inside >= MIN_FONT) {
      painter.text(name, x, y + 0.06 * inside, {
        color: charged.has(city) ? palette.onCharged : palette.ink,
        size: inside,
        align: 'center',
      });
    } else if (placement.room[city] >= 0.8 * textWidth('0', outside * Math.min(longest, 9)) + 14) {
      const text = name.length > MAX_NAME ? `${name.slice(0, MAX_NAME - 1)}…` : name;
      const below = y + radius + 0.8 * outside;
      painter.text(text, x, below, { color: palette.ink, size: outside, align: 'center' });
    }
  }
}

export function paintCities(easel: Easel, scene: Scene, placement: Placement): void {
  const { painter, palette, pens } = easel;
  const hollow = (radius: number): number => (radius >= MIN_HOLLOW_RADIUS ? radius : 0);
  const dot = (radius: number): number =>
    radius >= 1 && radius < MIN_HOLLOW_RADIUS ? 0.65 * radius : 0;
  const outline = { color: palette.ink, width: Math.max(1, 0.45 * pens.one.width) };

  // In F the cycles are the nodes, and their cities shrink out of the way.
  if (scene.arrows.length > 0 && placement.rings) {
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
  paintMarks(easel, placement, scene.marked);
  paintNames(easel, scene, placement);
  if (scene.pruned >= 0) {
    const off = 0.75 * cityRadius(placement, scene.pruned) + 8;
    const [x, y] = placement.xy.subarray(2 * scene.pruned);
    paintCrosses(easel, [[x + off, y - off]]);
  }
}

export function paintMarks(easel: Easel, placement: Placement, cities: readonly number[]): void {
  const width = 0.8 + 0.6 * easel.pens.one.width;
  const circles = circlesOf(placement, cities, (radius) => Math.max(4, radius + 0.4 * width));
  easel.painter.circles(circles, { stroke: { color: easel.palette.ink, width } });
}
