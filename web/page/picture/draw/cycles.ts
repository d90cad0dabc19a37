// The cycles as things of their own: shaded, named, linked to cities and to each other.
import type { Edge } from '../../../engine/model/trace.ts';
import { t } from '../../i18n/index.ts';
import type { Ring } from '../layout/layout.ts';
import type { Scene } from '../replay/scene.ts';
import { arcsOf, endsOf, pointOnArc } from './arcs.ts';
import { type Arrow, type Easel, paintArrows, paintPill } from './pens.ts';
import { cityRadius, type Placement } from './placement.ts';

const MAX_LINKS = 400;
const MAX_AVOIDED_RINGS = 50;
const LARGE_DISC = 130;

export function isRingOnScreen({ width, height }: Placement, { x, y, radius }: Ring): boolean {
  return x > -2 * radius && y > -2 * radius && x < width + 2 * radius && y < height + 2 * radius;
}

export function paintDiscs({ painter, palette }: Easel, scene: Scene, placement: Placement): void {
  placement.rings?.forEach((ring, cycle) => {
    if ((placement.unit < 11 && ring.radius < 30) || !isRingOnScreen(placement, ring)) return;
    const color = scene.namedCover.impure[cycle] ? palette.impure : palette.pure;
    const opacity = ring.radius > LARGE_DISC ? 0.5 : 1;
    painter.circles([ring.x, ring.y, ring.radius], { fill: { color, opacity } });
  });
}

function nameSize({ magnify }: Placement, ring: Ring): number {
  return Math.min(15 * magnify, (ring.radius < 20 ? 0.55 : 0.46) * ring.radius);
}

/** By cycle: the word under its name. */
function remarksOn({ described, namedCover, groups, dimmed }: Scene): Map<number, string> {
  const remarks = new Map<number, string>();
  if (described) {
    for (const [cycle, impure] of namedCover.impure.entries()) {
      remarks.set(cycle, t(impure ? 'cycle.impure' : 'cycle.pure'));
    }
  }
  for (const { kind, cycles } of dimmed ? groups : []) {
    if (kind === 'star') remarks.set(cycles[0], t('cycle.centre'));
  }
  return remarks;
}

const MIN_NAME_SIZE = 8;

/** A cycle that the sentence names is named in the picture, however small or scattered it is. */
export function paintSpokenCycles(easel: Easel, scene: Scene, placement: Placement): void {
  const { rings, xy, magnify } = placement;
  for (const cycle of scene.spoken) {
    if (rings && nameSize(placement, rings[cycle]) >= MIN_NAME_SIZE) continue;
    const cities = scene.namedCover.cycles[cycle];
    const mean = (axis: number): number =>
      cities.reduce((sum, city) => sum + xy[2 * city + axis], 0) / cities.length;
    paintPill(
      easel,
      scene.namedCover.names[cycle],
      [mean(0), mean(1)],
      10 * magnify,
      easel.palette.muted,
    );
  }
}

export function paintCycleNames(easel: Easel, scene: Scene, placement: Placement): void {
  const { painter, palette } = easel;
  const { names, impure } = scene.namedCover;
  const remarks = placement.unit > 40 ? remarksOn(scene) : null;
  placement.rings?.forEach((ring, cycle) => {
    const size = nameSize(placement, ring);
    if (size < MIN_NAME_SIZE || !isRingOnScreen(placement, ring)) return;
    const { x, y } = ring;
    if (scene.links.length > 0 && !impure[cycle]) {
      paintPill(easel, names[cycle], [x, y], 0.9 * size, palette.link);
      return;
    }
    const remark = ring.radius > 34 && remarks?.get(cycle);
    const color = impure[cycle] ? palette.two : scene.dimmed ? palette.ink : palette.muted;
    const font = { color, size, align: 'center' } as const;
    painter.text(names[cycle], x, y + size * (remark ? -0.4 : 0.05), { ...font, bold: true });
    if (remark) painter.text(remark, x, y + 0.65 * size, { ...font, size: 0.8 * size });
  });
}

export function arrowAlong(placement: Placement, [u, v]: Edge): Arrow {
  const trim: [number, number] = [cityRadius(placement, u), cityRadius(placement, v) + 1];
  return { ends: endsOf(placement, u, v), bend: placement.bend(u, v), trim };
}

/** Each link lies along its 1-edge; a matched one points from the cycle to its city. */
export function paintLinks(easel: Easel, scene: Scene, placement: Placement): void {
  const { links, matched } = scene;
  if (matched.length === 0 || links.length <= MAX_LINKS) {
    const stride = Math.ceil(links.length / MAX_LINKS);
    const shown = links.filter((_, index) => index % stride === 0);
    const opacity = matched.length > 0 || links.length > MAX_LINKS / 2 ? 0.35 : 1;
    arcsOf(placement, shown.flat()).stroke(easel.painter, { ...easel.pens.link, opacity });
  }
  paintArrows(
    easel,
    matched.map((link) => arrowAlong(placement, link)),
  );
}

/** The first of a few bends that takes an arrow round the rings between its ends. */
function clearestBend(rings: Ring[], from: Ring, to: Ring, mutual: boolean): number {
  const bends = mutual ? [0.45, 0.8] : [0, 0.45, -0.45, 0.8, -0.8];
  if (rings.length > MAX_AVOIDED_RINGS) return bends[0];
  const isClear = (bend: number): boolean =>
    [0.25, 0.375, 0.5, 0.625, 0.75].every((part) => {
      const [x, y] = pointOnArc([from.x, from.y, to.x, to.y], bend, part);
      return rings.every(
        (ring) => ring === from || ring === to || Math.hypot(ring.x - x, ring.y - y) > ring.radius,
      );
    });
  return bends.find(isClear) ?? bends[0];
}

export function paintArcsOfF(easel: Easel, scene: Scene, placement: Placement): void {
  const { rings } = placement;
  const { cycleOf } = scene.namedCover;
  const successor = scene.replay.structure?.successor ?? [];
  const arrows = scene.arrows.map((link): Arrow => {
    if (!rings) return arrowAlong(placement, link);
    const [tail, head] = link.map((city) => cycleOf[city]);
    const [from, to] = [rings[tail], rings[head]];
    // Two cycles that point at each other need two ways.
    const mutual = scene.groups.length === 0 && successor[head] === tail;
    const trim: [number, number] = [from.radius, to.radius + 0.03 * placement.unit];
    return {
      ends: [from.x, from.y, to.x, to.y],
      bend: clearestBend(rings, from, to, mutual),
      trim,
    };
  });
  paintArrows(easel, arrows);
}
