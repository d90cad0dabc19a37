// Stars, chains and isolated cycles, each inside an outline. The outline of a union of shapes is
// had by painting them all in the line's colour, then all again, smaller, in the fill's.
import type { Edge, Group } from '../../../engine/model/trace.ts';
import { t } from '../../i18n/index.ts';
import type { Ring } from '../layout/layout.ts';
import { arcsInGroups, type Scene } from '../replay/scene.ts';
import { Arcs } from './arcs.ts';
import { isRingOnScreen } from './cycles.ts';
import { type Point, paintBadge } from './labels.ts';
import type { Easel } from './pens.ts';
import type { Placement } from './placement.ts';
import { outlineOf, regionsOf } from './regions.ts';

export const GROUP_KINDS = ['isolated', 'star', 'chain'] as const;
const MAX_LABELLED = 40;
const PAD = 0.44;

function padOf({ rings, unit, magnify }: Placement): number {
  return Math.max(2, Math.min(PAD * unit, rings ? Infinity : 22 * magnify));
}

function paintOutline(
  { painter, palette }: Easel,
  scene: Scene,
  placement: Placement,
  groups: Group[],
  links: Map<number, Edge>,
  bold: boolean,
): void {
  if (groups.length === 0) return;
  const { rings, unit } = placement;
  const pad = padOf(placement);
  const regions = regionsOf(scene, placement);
  const arcs = new Arcs();
  const discs: Ring[] = [];
  const insides: number[][] = [];
  for (const cycle of groups.flatMap((group) => group.cycles)) {
    const link = links.get(cycle);
    if (link && rings && scene.dimmed) {
      const [from, to] = link.map((city) => rings[scene.namedCover.cycleOf[city]]);
      arcs.add(from.x, from.y, to.x, to.y, 0);
    } else if (link) {
      arcs.addEdge(placement, ...link);
    }
    if (rings) {
      if (isRingOnScreen(placement, rings[cycle])) discs.push(rings[cycle]);
      continue;
    }
    const cities = scene.namedCover.cycles[cycle];
    if (regions ? regions[cycle].isEmpty : cities.length <= 8)
      insides.push(outlineOf(placement, cities));
    cities.forEach((city, i) => {
      arcs.addEdge(placement, city, cities[(i + 1) % cities.length]);
    });
  }
  const layer = (color: string, reach: number): void => {
    arcs.stroke(painter, { color, width: 2 * reach });
    for (const inside of insides) painter.polygons([inside], { fill: { color } });
    painter.circles(
      discs.flatMap(({ x, y, radius }) => [x, y, radius + reach]),
      { fill: { color } },
    );
  };
  const { kind } = groups[0];
  if (bold && unit > 12) layer(palette[`${kind}Line`], pad + 1.25);
  layer(unit > 12 ? palette[kind] : palette[`${kind}Far`], pad);
}

/** While merging, only the group being merged stands out. */
function standingOut(scene: Scene): Group[] {
  if (scene.charged.length === 0) return scene.groups;
  const cycle = scene.namedCover.cycleOf[scene.charged[0]];
  return scene.groups.filter((group) => group.cycles.includes(cycle));
}

export function paintGroups(easel: Easel, scene: Scene, placement: Placement): void {
  if (scene.groups.length === 0) return;
  const links = new Map(
    arcsInGroups(scene.replay).map((link) => [scene.namedCover.cycleOf[link[0]], link]),
  );
  const bold = standingOut(scene);
  // Round a long winding cycle, an outline would only hide the merge.
  const winding = !placement.rings && scene.namedCover.cycles[bold[0].cycles[0]].length > 30;
  if (winding && scene.exchanging) return;
  const paint = (groups: Group[], isBold: boolean): void =>
    paintOutline(easel, scene, placement, groups, links, isBold);
  if (bold.length <= MAX_LABELLED) {
    for (const group of bold) paint([group], true);
  } else {
    for (const kind of GROUP_KINDS)
      paint(
        bold.filter((group) => group.kind === kind),
        true,
      );
  }
}

/** The top or bottom of one of the group's rings, whichever is farthest from all else. */
function labelSpot(placement: Placement, rings: Ring[], group: Group, taken: Ring[]): Ring {
  const spots = group.cycles.flatMap((cycle) =>
    [-1, 1].map((side) => {
      const { x, y, radius } = rings[cycle];
      const spot = { x, y: y + side * (radius + (PAD + 0.04) * placement.unit), radius: 20 };
      const gaps = [...rings, ...taken]
        .filter((ring) => ring !== rings[cycle])
        .map((ring) => Math.hypot(ring.x - spot.x, ring.y - spot.y) - ring.radius);
      return { spot, clearance: Math.min(...gaps, 3 * placement.unit) - side };
    }),
  );
  return spots.reduce((best, next) => (next.clearance > best.clearance ? next : best)).spot;
}

/** Above or below the group's cities: first those that stand farthest from all other cities. */
function placesBeside(
  { namedCover }: Scene,
  placement: Placement,
  group: Group,
  size: number,
): Point[] {
  const { xy } = placement;
  const cities = group.cycles.flatMap((cycle) => namedCover.cycles[cycle]);
  const off = padOf(placement) + 0.5 * size;
  const places = cities.flatMap((city) =>
    [-off, off].map((down) => {
      const place: Point = [xy[2 * city], xy[2 * city + 1] + down];
      const gaps = Array.from(placement.room, (_, other) =>
        other === city
          ? Infinity
          : Math.hypot(xy[2 * other] - place[0], xy[2 * other + 1] - place[1]),
      );
      return { place, gap: Math.min(...gaps) };
    }),
  );
  return places.sort((a, b) => b.gap - a.gap).map(({ place }) => place);
}

export function paintGroupNames(easel: Easel, scene: Scene, placement: Placement): void {
  const { rings, tidy, unit } = placement;
  if (!(rings || tidy) || unit < 24 || scene.groups.length > MAX_LABELLED) return;
  const size = Math.max(10, Math.min(13 * placement.magnify, 0.24 * unit));
  const taken: Ring[] = [];
  for (const group of standingOut(scene)) {
    const spot = rings && labelSpot(placement, rings, group, taken);
    if (spot) taken.push(spot);
    const wanted: Point[] = spot ? [[spot.x, spot.y]] : placesBeside(scene, placement, group, size);
    const color = easel.palette[`${group.kind}Line`];
    paintBadge(easel, placement, t(`group.${group.kind}`), wanted, size, color);
  }
}
