// The bipartite graph as a textbook draws it, in a band under the picture: cycles above, cities
// below. The picture itself shows the same links where they lie.
import type { Edge } from '../../../engine/model/trace.ts';
import { t } from '../../i18n/index.ts';
import { shortName } from '../story/graph.ts';
import { memo } from '../story/memo.ts';
import type { Scene } from '../story/scene.ts';
import type { Size } from './painter.ts';
import { type Easel, paintPill, rectangle } from './pens.ts';
import { magnifyFor, type Placement } from './placement.ts';

const HEIGHT = 104;
const MIN_WIDTH = 480;
const MIN_CITY_PITCH = 16;
const MIN_CYCLE_PITCH = 30;
const MAX_LINKS = 150;

interface Sides {
  cycles: number[];
  cities: number[];
}

/** Each side is sorted by where its neighbours are, a few times over, to undo most crossings. */
const sidesOf = memo(({ links, epoch }: Scene): Sides => {
  const pairs = links.map(([u, v]) => [epoch.cycleOf[u], v]);
  const sides = [
    epoch.cycles.map((_, cycle) => cycle).filter((cycle) => !epoch.impure[cycle]),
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

/** 0 where the scene has no links, or more than fit. */
export function bandHeight(scene: Scene, size: Size): number {
  const { links, epoch } = scene;
  if (links.length === 0 || links.length > MAX_LINKS || epoch.cycles.length > MAX_LINKS) return 0;
  const { cycles, cities } = sidesOf(scene);
  const needed = Math.max(cycles.length * MIN_CYCLE_PITCH, cities.length * MIN_CITY_PITCH);
  const cramped = size.width < Math.max(MIN_WIDTH, needed + 12) || size.height < 3.2 * HEIGHT;
  return cramped ? 0 : HEIGHT * magnifyFor(size);
}

/** `floor` is the y of the band's lower side. */
export function paintBand(easel: Easel, scene: Scene, placement: Placement, floor: number): void {
  const { painter, palette } = easel;
  const { width, magnify } = placement;
  const height = bandHeight(scene, placement);
  if (height === 0) return;
  const { cycles, cities } = sidesOf(scene);
  const [upper, lower] = [floor - 0.8 * height, floor - 0.17 * height];
  painter.polygons([rectangle(0, floor - height, width, height)], {
    fill: { color: palette.band },
  });

  const most = Math.max(cycles.length * 1.6, cities.length);
  const titled = width - 150 * magnify > most * 24;
  const span = Math.min(titled ? width - 150 * magnify : width - 12, most * 52 * magnify);
  const left = (width - span) / 2;
  const xOf = (side: number[], node: number): number =>
    left + (span * (side.indexOf(node) + 0.5)) / side.length;
  const segments = (links: Edge[]): number[] =>
    links.flatMap(([u, v]) => [xOf(cycles, scene.epoch.cycleOf[u]), upper, xOf(cities, v), lower]);
  const matching = scene.matched.length > 0;
  painter.lines(segments(scene.links), {
    color: palette.link,
    width: 1.2,
    opacity: matching ? 0.3 : 0.9,
  });
  painter.lines(segments(scene.matched), { color: palette.link, width: 3.5 * magnify });

  const radius = Math.min(11.5 * magnify, (0.47 * span) / cities.length);
  const taken = new Set(scene.matched.map(([, v]) => v));
  const paired = new Set(scene.matched.map(([u]) => scene.epoch.cycleOf[u]));
  for (const city of cities) {
    const x = xOf(cities, city);
    const stroke = taken.has(city)
      ? { color: palette.link, width: 2.5 }
      : { color: palette.ink, width: 1 };
    painter.circles([x, lower, radius], { fill: { color: palette.paper }, stroke });
    const name = shortName(scene.story.instance, city, 4);
    const size = radius * Math.min(1.08, 2.55 / name.length);
    painter.text(name, x, lower + 0.5, { color: palette.ink, size, align: 'center' });
  }
  const size = Math.min(13 * magnify, (0.3 * span) / cycles.length);
  for (const cycle of cycles) {
    const color = matching && !paired.has(cycle) ? palette.muted : palette.link;
    paintPill(easel, scene.epoch.names[cycle], [xOf(cycles, cycle), upper], size, color);
  }
  if (!titled) return;
  const font = { color: palette.muted, size: 12 * magnify, align: 'right' } as const;
  painter.text(t('band.cycles'), left - 8, upper, font);
  painter.text(t('band.cities'), left - 8, lower, font);
}
