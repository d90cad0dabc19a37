// The bipartite graph as a textbook draws it, in a band beside the picture: cycles on one
// side, cities on the other. The picture itself shows the same links where they lie.
import type { Edge } from '../../../engine/model/trace.ts';
import { t } from '../../i18n/index.ts';
import { shortName } from '../replay/graph.ts';
import { memo } from '../replay/memo.ts';
import type { Scene } from '../replay/scene.ts';
import { type Aside, type Easel, paintNode, paintPill } from './pens.ts';

const MIN_CITY_PITCH = 15;
const MIN_CYCLE_PITCH = { upright: 17, lying: 26 };
const HEADING = 22;
const MAX_LINKS = 150;

interface Sides {
  cycles: number[];
  cities: number[];
}

/** Each side is sorted by where its neighbours are, a few times over, to undo most crossings. */
const sidesOf = memo(({ links, namedCover }: Scene): Sides => {
  const pairs = links.map(([u, v]) => [namedCover.cycleOf[u], v]);
  const sides = [
    namedCover.cycles.map((_, cycle) => cycle).filter((cycle) => !namedCover.impure[cycle]),
    [...new Set(links.map(([, v]) => v))],
  ];
  for (let pass = 1; pass <= 9; pass++) {
    const [own, other] = [pass % 2, 1 - (pass % 2)];
    const pull = (node: number): number => {
      const places = pairs
        .filter((pair) => pair[own] === node)
        .map((pair) => sides[other].indexOf(pair[other]));
      return places.length === 0 ? MAX_LINKS : places.reduce((a, b) => a + b) / places.length;
    };
    const pulls = new Map(sides[own].map((node) => [node, pull(node)]));
    sides[own].sort((a, b) => (pulls.get(a) as number) - (pulls.get(b) as number));
  }
  return { cycles: sides[0], cities: sides[1] };
});

/** The length that the band needs; infinite where the scene has no links, or too many. */
export function bandLength(scene: Scene, upright: boolean): number {
  const { links, namedCover } = scene;
  if (links.length === 0 || links.length > MAX_LINKS || namedCover.cycles.length > MAX_LINKS)
    return Infinity;
  const { cycles, cities } = sidesOf(scene);
  const pitch = MIN_CYCLE_PITCH[upright ? 'upright' : 'lying'];
  return (
    Math.max(cycles.length * pitch, cities.length * MIN_CITY_PITCH) + (upright ? HEADING : 0) + 8
  );
}

export function paintBand(easel: Easel, scene: Scene, aside: Aside, magnify: number): void {
  const { painter, palette } = easel;
  const { cycles, cities } = sidesOf(scene);
  const { upright } = aside;
  const heading = upright ? HEADING * magnify : 0;
  const length = (upright ? aside.height : aside.width) - heading - 8;
  const span = Math.min(length, Math.max(cycles.length * 1.6, cities.length) * 52 * magnify);
  const at = (side: number[], node: number): [number, number] => {
    const along =
      heading + 4 + (length - span) / 2 + (span * (side.indexOf(node) + 0.5)) / side.length;
    const across = side === cycles ? 0.2 : 0.82;
    return upright
      ? [aside.x + across * aside.width, aside.y + along]
      : [aside.x + along, aside.y + across * aside.height];
  };
  const segments = (links: Edge[]): number[] =>
    links.flatMap(([u, v]) => [...at(cycles, scene.namedCover.cycleOf[u]), ...at(cities, v)]);
  const matching = scene.matched.length > 0;
  painter.lines(segments(scene.links), {
    color: palette.link,
    width: 1.2,
    opacity: matching ? 0.3 : 0.9,
  });
  painter.lines(segments(scene.matched), { color: palette.link, width: 3.5 * magnify });

  const radius = Math.min(11.5 * magnify, (0.49 * span) / cities.length);
  const taken = new Set(scene.matched.map(([, v]) => v));
  const paired = new Set(scene.matched.map(([u]) => scene.namedCover.cycleOf[u]));
  for (const city of cities) {
    const stroke = taken.has(city) ? { color: palette.link, width: 2.5 } : undefined;
    paintNode(easel, shortName(scene.replay.instance, city, 4), at(cities, city), radius, stroke);
  }
  const size = Math.min(13 * magnify, ((upright ? 0.55 : 0.36) * span) / cycles.length);
  for (const cycle of cycles) {
    const color = matching && !paired.has(cycle) ? palette.muted : palette.link;
    paintPill(easel, scene.namedCover.names[cycle], at(cycles, cycle), size, color);
  }
  if (!upright) return;
  const font = { color: palette.muted, size: 12 * magnify, align: 'center' } as const;
  painter.text(t('band.cycles'), at(cycles, cycles[0])[0], aside.y + 0.6 * heading, font);
  painter.text(t('band.cities'), at(cities, cities[0])[0], aside.y + 0.6 * heading, font);
}
