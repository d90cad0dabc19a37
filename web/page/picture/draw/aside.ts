// The second drawing that some scenes have: the bipartite graph, or a search's tree.

import type { Scene } from '../replay/scene.ts';
import { bandLength, paintBand } from './bipartite.ts';
import type { Size } from './painter.ts';
import { type Aside, type Easel, rectangle } from './pens.ts';
import { type Inset, magnifyFor, type Placement } from './placement.ts';
import { paintTree } from './tree.ts';

const WIDTH = { least: 132, most: 190, share: 0.24 };
const HEIGHT = 88;
/** The graph keeps at least this much beside it, or above it. */
const LEAST_LEFT = { width: 260, height: 150 };

/** At the right of a wide picture and under a tall one, or wherever it fits. Null if it fits nowhere. */
export function asideOf(scene: Scene, size: Size, inset: Inset): Aside | null {
  if (scene.links.length + scene.tree.length === 0) return null;
  const magnify = magnifyFor(size);
  const free = size.height - inset.top - inset.bottom;
  const width = magnify * Math.max(WIDTH.least, Math.min(WIDTH.most, WIDTH.share * size.width));
  const height = magnify * HEIGHT;
  const places: Aside[] = [
    { x: size.width - width, y: inset.top, width, height: free, upright: true },
    { x: 0, y: inset.top + free - height, width: size.width, height, upright: false },
  ];
  const fits = (place: Aside): boolean =>
    (place.upright ? place.x >= LEAST_LEFT.width : free - height >= LEAST_LEFT.height) &&
    (scene.tree.length > 0 ||
      bandLength(scene, place.upright) <= (place.upright ? free : size.width));
  return (size.width > 1.15 * free ? places : places.toReversed()).find(fits) ?? null;
}

export function paintAside(easel: Easel, scene: Scene, placement: Placement, inset: Inset): void {
  const aside = asideOf(scene, placement, inset);
  if (!aside) return;
  const ground = rectangle(aside.x, aside.y, aside.width, aside.height);
  easel.painter.polygons([ground], { fill: { color: easel.palette.band } });
  (scene.tree.length > 0 ? paintTree : paintBand)(easel, scene, aside, placement.magnify);
}
