// A layout as it falls on the screen.
import { type Bends, bendsOf } from '../layout/bends.ts';
import { boundsOf, type Layout, type Ring } from '../layout/layout.ts';
import { memo } from '../replay/memo.ts';
import type { Size } from './painter.ts';

/** A point of the layout is turned a quarter if need be, scaled, then moved by (x, y). */
export interface Camera {
  turned: boolean;
  scale: number;
  x: number;
  y: number;
}

export interface Placement extends Size {
  /** Null on the way between two layouts. */
  source: Layout | null;
  xy: Float64Array;
  /** By city, in pixels. */
  room: Float64Array;
  /** The room of a typical city. */
  unit: number;
  /** The named cover's cycles, where they are drawn as rings. */
  rings: Ring[] | null;
  /** The layout, if it is tidy: its cycles are then drawn as regions. */
  tidy: Layout | null;
  isMatrix: boolean;
  turned: boolean;
  bend: Bends;
  /** Above 1 on a projector, where marks and letters may grow larger. */
  magnify: number;
}

/** Space kept free for what lies over the picture. */
export interface Inset {
  top: number;
  bottom: number;
}

export const typicalRoom = memo((room: Float64Array) => room.toSorted()[room.length >> 1]);
const MAX_ROOM = 130;
const MARGIN = 0.66;

export function magnifyFor({ width, height }: Size): number {
  return Math.max(1, Math.min(width / 1050, height / 620));
}

/** Some cities only, seen as the whole is turned, with at most this much room each. */
export interface CloseUp {
  cities: readonly number[];
  turned: boolean;
  room: number;
}

export function fitCamera(layout: Layout, size: Size, inset: Inset, closeUp?: CloseUp): Camera {
  // The matrix names its rows and columns on its left and on top.
  const gutter = layout.shape === 'matrix' ? 18 : 0;
  const points = closeUp?.cities.flatMap((city) => [layout.xy[2 * city], layout.xy[2 * city + 1]]);
  const box = points ? boundsOf(Float64Array.from(points)) : boundsOf(layout.xy, layout.rings);
  const margin = closeUp ? 1.5 * MARGIN : MARGIN;
  const room = typicalRoom(layout.room);
  const across = box.right - box.left + 2 * margin * room;
  const down = box.bottom - box.top + 2 * margin * room;
  const width = Math.max(1, size.width - 16 - gutter);
  const height = Math.max(1, size.height - inset.top - inset.bottom - 12 - gutter);
  const upright = Math.min(width / across, height / down);
  const sideways = Math.min(width / down, height / across);
  const turned = closeUp?.turned ?? (layout.turnable && height > width && across > down);
  const scale = Math.min(
    turned ? sideways : upright,
    ((closeUp?.room ?? MAX_ROOM) * magnifyFor(size)) / room,
  );
  const [middleX, middleY] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  return {
    turned,
    scale,
    x: (size.width + gutter) / 2 - scale * (turned ? -middleY : middleX),
    y: (size.height + gutter + inset.top - inset.bottom) / 2 - scale * (turned ? middleX : middleY),
  };
}

export function zoomed(camera: Camera, zoom: { k: number; x: number; y: number }): Camera {
  const { turned, scale, x, y } = camera;
  return { turned, scale: scale * zoom.k, x: x * zoom.k + zoom.x, y: y * zoom.k + zoom.y };
}

/** The point of the layout under a point of the screen. */
export function unproject(camera: Camera, screenX: number, screenY: number): [number, number] {
  const [x, y] = [(screenX - camera.x) / camera.scale, (screenY - camera.y) / camera.scale];
  return camera.turned ? [y, -x] : [x, y];
}

export function place(layout: Layout, edgeCount: number, camera: Camera, size: Size): Placement {
  const { turned, scale } = camera;
  const screenX = (x: number, y: number): number => camera.x + scale * (turned ? -y : x);
  const screenY = (x: number, y: number): number => camera.y + scale * (turned ? x : y);
  const xy = new Float64Array(layout.xy.length);
  for (let i = 0; i < xy.length; i += 2) {
    xy[i] = screenX(layout.xy[i], layout.xy[i + 1]);
    xy[i + 1] = screenY(layout.xy[i], layout.xy[i + 1]);
  }
  const rings = layout.rings.map(({ x, y, radius }) => ({
    x: screenX(x, y),
    y: screenY(x, y),
    radius: radius * scale,
  }));
  return {
    ...size,
    source: layout,
    turned,
    xy,
    room: layout.room.map((room) => room * scale),
    unit: typicalRoom(layout.room) * scale,
    rings: layout.shape === 'cycles' ? rings : null,
    tidy: layout.shape === 'tidy' ? layout : null,
    isMatrix: layout.shape === 'matrix',
    bend: bendsOf(layout, edgeCount),
    magnify: magnifyFor(size),
  };
}

/** Part of the way between two placements of the same cities. */
export function between(from: Placement, to: Placement, part: number): Placement {
  const mix = (a: number, b: number): number => a + (b - a) * part;
  const sameRings = from.rings !== null && from.source === to.source;
  return {
    ...to,
    source: from.source === to.source ? to.source : null,
    xy: to.xy.map((value, i) => mix(from.xy[i], value)),
    room: to.room.map((value, i) => mix(from.room[i], value)),
    unit: mix(from.unit, to.unit),
    rings: sameRings
      ? (to.rings?.map(({ x, y, radius }, i) => {
          const old = (from.rings as Ring[])[i];
          return { x: mix(old.x, x), y: mix(old.y, y), radius: mix(old.radius, radius) };
        }) ?? null)
      : null,
    isMatrix: from.isMatrix && to.isMatrix,
    bend: (u, v) => mix(from.bend(u, v), to.bend(u, v)),
  };
}

export function cityRadius({ room, magnify }: Placement, city: number): number {
  // A dot swells once that lets it hold a number.
  const swollen = Math.min(0.3 * room[city], 9);
  return Math.min(
    14 * magnify,
    swollen < 7.5 ? 0.21 * room[city] : Math.max(swollen, 0.24 * room[city]),
  );
}

export function isOnScreen({ xy, width, height }: Placement, city: number): boolean {
  const x = xy[2 * city];
  const y = xy[2 * city + 1];
  return x > -30 && y > -30 && x < width + 30 && y < height + 30;
}

/** The nearest city that a pointer of this reach touches, or -1. */
export function cityAt(placement: Placement, x: number, y: number, reach: number): number {
  const { xy } = placement;
  let [nearest, least] = [-1, Infinity];
  const { left, right } = boundsOf(xy);
  // In the matrix a city is its whole row.
  const inRow = placement.isMatrix && x > left - reach && x < right + reach;
  for (let city = 0; 2 * city < xy.length; city++) {
    const apart = Math.hypot(inRow ? 0 : xy[2 * city] - x, xy[2 * city + 1] - y);
    if (apart < least) [nearest, least] = [city, apart];
  }
  return least <= Math.max(reach, inRow ? placement.unit / 2 : cityRadius(placement, nearest) + 2)
    ? nearest
    : -1;
}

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
