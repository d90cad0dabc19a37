// The cycles as things of their own: shaded, named, linked to cities and to each other.
import type { Edge } from '../../engine/trace.ts';
import { t } from '../i18n/index.ts';
import type { Ring } from '../layout/layout.ts';
import type { Scene } from '../story/scene.ts';
import { Arcs, arcsOf, endsOf } from './arcs.ts';
import { circlesOf } from './cities.ts';
import { type Arrow, type Easel, paintArrows } from './pens.ts';
import { cityRadius, type Placement } from './placement.ts';

const MAX_LINKS = 1500;

export function isRingOnScreen({ width, height }: Placement, { x, y, radius }: Ring): boolean {
  return x > -2 * radius && y > -2 * radius && x < width + 2 * radius && y < height + 2 * radius;
}

export function paintDiscs({ painter, palette }: Easel, scene: Scene, placement: Placement): void {
  for (const look of ['pure', 'impure'] as const) {
    const discs = (placement.rings ?? [])
      .filter((_, cycle) => scene.epoch.impure[cycle] === (look === 'impure'))
      .filter((ring) => ring.radius > 6 && isRingOnScreen(placement, ring))
      .flatMap(({ x, y, radius }) => [x, y, radius]);
    painter.circles(discs, { fill: { color: palette[look] } });
  }
}

function nameSize({ magnify }: Placement, ring: Ring): number {
  return Math.min(15 * magnify, 0.46 * ring.radius);
}

/** Among the links a cycle is a node, drawn as a box at its centre. */
export function paintCycleNames(easel: Easel, scene: Scene, placement: Placement): void {
  const { painter, palette } = easel;
  const { names, impure } = scene.epoch;
  placement.rings?.forEach((ring, cycle) => {
    const size = nameSize(placement, ring);
    if (size < 8 || !isRingOnScreen(placement, ring)) return;
    const { x, y } = ring;
    const isNode = scene.links.length > 0 && !impure[cycle];
    if (isNode) {
      const half = 0.3 * size * names[cycle].length - 0.35 * size;
      painter.lines([x - half, y, x + half, y], { color: palette.link, width: 1.65 * size });
    }
    const described = scene.described && ring.radius > 36;
    const color = isNode ? palette.paper : impure[cycle] ? palette.two : palette.muted;
    const font = { color, size, align: 'center' } as const;
    painter.text(names[cycle], x, y + size * (described ? -0.4 : 0.05), { ...font, bold: true });
    if (!described) return;
    const word = t(impure[cycle] ? 'cycle.impure' : 'cycle.pure');
    painter.text(word, x, y + 0.65 * size, { ...font, size: 0.8 * size });
  });
}

/** From the centre of the cycle where there are rings; else along the 1-edge itself. */
function linkArcs(scene: Scene, placement: Placement, links: Edge[]): Arcs {
  const { rings, xy } = placement;
  if (!rings) return arcsOf(placement, links.flat());
  const arcs = new Arcs();
  for (const [u, v] of links) {
    const { x, y } = rings[scene.epoch.cycleOf[u]];
    arcs.add(x, y, xy[2 * v], xy[2 * v + 1], links.length > 200 ? 0 : 0.4);
  }
  return arcs;
}

export function paintLinks(easel: Easel, scene: Scene, placement: Placement): void {
  const { painter, palette, pens } = easel;
  const { links, matched } = scene;
  if (matched.length === 0 || links.length <= MAX_LINKS / 3) {
    const stride = Math.ceil(links.length / MAX_LINKS);
    const shown = links.filter((_, index) => index % stride === 0);
    const opacity = matched.length > 0 || links.length > 200 ? 0.35 : 0.9;
    linkArcs(scene, placement, shown).stroke(painter, { ...pens.link, opacity });
  }
  linkArcs(scene, placement, matched).stroke(painter, pens.matched);
  const reached = (matched.length > 0 ? matched : links).map(([, v]) => v);
  const collars = circlesOf(placement, new Set(reached), (radius) =>
    radius > 3 ? 1.3 * radius : 0,
  );
  painter.circles(collars, { fill: { color: palette.link } });
}

export function paintArcsOfF(easel: Easel, scene: Scene, placement: Placement): void {
  const { rings } = placement;
  const { cycleOf } = scene.epoch;
  const arrows = scene.arrows.map(([u, v]): Arrow => {
    if (!rings) {
      const trim: [number, number] = [0, cityRadius(placement, v) + 1];
      return { ends: endsOf(placement, u, v), bend: placement.bend(u, v), trim };
    }
    const [from, to] = [rings[cycleOf[u]], rings[cycleOf[v]]];
    const clear = (ring: Ring): number =>
      Math.max(1.35 * nameSize(placement, ring), ring.radius - 0.75 * placement.unit);
    return { ends: [from.x, from.y, to.x, to.y], bend: 0.3, trim: [clear(from), clear(to)] };
  });
  paintArrows(easel, arrows);
}
