// The cities' names: inside their dots where all are short, else beside those that have room.
import type { Instance } from '../../../engine/model/types.ts';
import { cityName, shortName } from '../replay/graph.ts';
import { memo } from '../replay/memo.ts';
import type { Scene } from '../replay/scene.ts';
import { boxAround, overlap, paintBadge } from './labels.ts';
import { type Easel, textWidth } from './pens.ts';
import { cityRadius, isOnScreen, type Placement } from './placement.ts';

const MIN_FONT = 8;
const MAX_INSIDE = 3;
const MAX_LETTERS = 18;
const MIN_ROOM_BESIDE = 14;
const MAX_CITIES_BESIDE = 250;
const MAX_CALLED_OUT = 6;

const longestName = memo(
  ({ labels, n }: Instance) =>
    labels?.reduce((most, label) => Math.max(most, label.length), 1) ?? String(n - 1).length,
);

function paintInside(
  { painter, palette }: Easel,
  scene: Scene,
  placement: Placement,
  cities: number[],
  named: Set<number>,
): void {
  const { instance } = scene.replay;
  const yellow = scene.marks.flatMap((mark) =>
    mark.kind === 'cities' && mark.tone === 'charged' ? mark.cities : [],
  );
  const charged = new Set([...scene.charged, ...yellow]);
  for (const city of cities) {
    const radius = cityRadius(placement, city);
    const size = radius * Math.min(1.08, 1.6 / textWidth('0', longestName(instance)));
    if (size < MIN_FONT) continue;
    named.add(city);
    const color = charged.has(city) ? palette.onCharged : palette.ink;
    const [x, y] = placement.xy.subarray(2 * city);
    painter.text(cityName(instance, city), x, y + 0.06 * size, { color, size, align: 'center' });
  }
}

/** Away from the centre of the city's ring, or else downwards. */
function outwards({ source, turned }: Placement, city: number): [number, number] {
  const ring = source?.rings[source.ringOf[city]];
  if (!source || !ring) return [0, 1];
  const x = (source.xy[2 * city] - ring.x) / ring.radius;
  const y = (source.xy[2 * city + 1] - ring.y) / ring.radius;
  return turned ? [-y, x] : [x, y];
}

/** A name that would cover a city or another name is left out; those of the step come first. */
function paintBeside(
  { painter, palette, taken }: Easel,
  scene: Scene,
  placement: Placement,
  cities: number[],
  named: Set<number>,
): void {
  const size = 11.5 * placement.magnify;
  for (const city of new Set([...scene.marked.filter((one) => cities.includes(one)), ...cities])) {
    const name = shortName(scene.replay.instance, city, MAX_LETTERS);
    const [across, down] = [0.47 * textWidth(name, size), 0.52 * size];
    const reach = cityRadius(placement, city) + 3;
    for (const [dx, dy] of [outwards(placement, city), [0, -1], [1, 0], [-1, 0], [0, 1]]) {
      const x = placement.xy[2 * city] + dx * reach + across * Math.max(-1, Math.min(1, 2.5 * dx));
      const y = placement.xy[2 * city + 1] + dy * (reach + down);
      const box = boxAround([x, y], across, down);
      if (box.left < 0 || box.right > placement.width || box.top < 0) continue;
      if (taken.some((other) => overlap(box, other))) continue;
      taken.push(box);
      named.add(city);
      const ground = { color: palette.paper, width: size, opacity: 0.7 };
      painter.lines([box.left + down, y, box.right - down, y], ground);
      painter.text(name, x, y, { color: palette.ink, size, align: 'center' });
      break;
    }
  }
}

/** The cities that the sentence names are always named, on labels that point away from each other. */
function callOut(easel: Easel, { replay }: Scene, placement: Placement, cities: number[]): void {
  const size = 11 * placement.magnify;
  const byHeight = [...new Set(cities)].sort(
    (a, b) => placement.xy[2 * a + 1] - placement.xy[2 * b + 1],
  );
  byHeight.forEach((city, rank) => {
    const [x, y] = placement.xy.subarray(2 * city);
    const off = (rank % 2 === 0 ? -1 : 1) * (cityRadius(placement, city) + 1.2 * size);
    const name = shortName(replay.instance, city, MAX_LETTERS);
    const wanted = [off, -off].map((down): [number, number] => [x, y + down]);
    paintBadge(easel, placement, name, wanted, size, easel.palette.ink);
  });
}

export function paintNames(easel: Easel, scene: Scene, placement: Placement): void {
  const cities: number[] = [];
  placement.room.forEach((room, city) => {
    if (room >= MIN_ROOM_BESIDE && isOnScreen(placement, city)) cities.push(city);
  });
  const named = new Set<number>();
  if (longestName(scene.replay.instance) <= MAX_INSIDE)
    paintInside(easel, scene, placement, cities, named);
  else if (cities.length <= MAX_CITIES_BESIDE) paintBeside(easel, scene, placement, cities, named);
  if (scene.marked.length <= MAX_CALLED_OUT)
    callOut(
      easel,
      scene,
      placement,
      scene.marked.filter((city) => !named.has(city)),
    );
}
