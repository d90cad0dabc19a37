// The distance matrix. Each city sits on the diagonal, so a pair's cell is at the x of one and the
// y of the other.
import { forEachPair, shortName } from '../replay/graph.ts';
import type { Scene } from '../replay/scene.ts';
import { type Easel, paintCrosses, rectangle } from './pens.ts';
import { isOnScreen, type Placement } from './placement.ts';

const MAX_CELLS = 12_000;
const MAX_VISITED_CELLS = 400_000;

/** Of a matrix too full to draw, only one 1-edge in this many is shown. */
export function matrixStride({ replay }: Scene, { unit, width, height }: Placement): number {
  const { n, edges } = replay.instance;
  const inView = Math.min(1, (width * height) / (unit * n) ** 2);
  return Math.ceil(edges.length * Math.max(inView / MAX_CELLS, 1 / MAX_VISITED_CELLS));
}

function paintAxes({ painter, palette }: Easel, scene: Scene, placement: Placement): void {
  const { instance, tour } = scene.replay;
  const { xy, unit } = placement;
  const size = Math.max(painter.leastFont ?? 0, Math.min(12 * placement.magnify, 0.72 * unit));
  if (size < 7 || size > unit) return;
  const left = Math.max(xy[2 * tour[0]] - unit / 2 - 4, 2.5 * size);
  const top = xy[2 * tour[0] + 1] - unit / 2 - 0.8 * size;
  const font = { color: palette.muted, size };
  for (const city of tour) {
    const name = shortName(instance, city, 14);
    if (xy[2 * city + 1] < -unit || xy[2 * city + 1] > placement.height + unit) continue;
    painter.text(name, left, xy[2 * city + 1], { ...font, align: 'right' });
    if (0.6 * size * name.length < unit)
      painter.text(name, xy[2 * city], top, { ...font, align: 'center' });
  }
}

export function paintMatrix(easel: Easel, scene: Scene, placement: Placement, focus: number): void {
  const { painter, palette } = easel;
  const { instance, tour } = scene.replay;
  const { xy, unit, width, height } = placement;
  const cell = unit > 5 ? 0.88 * unit : Math.max(2, unit);
  const centres = (pairs: ArrayLike<number>): [number, number][] => {
    const points: [number, number][] = [];
    const add = (x: number, y: number): void => {
      if (x > -unit && y > -unit && x < width + unit && y < height + unit) points.push([x, y]);
    };
    forEachPair(pairs, (u, v) => {
      add(xy[2 * u], xy[2 * v + 1]);
      add(xy[2 * v], xy[2 * u + 1]);
    });
    return points;
  };
  const squares = (points: [number, number][], side: number): number[][] =>
    points.map(([x, y]) => rectangle(x - side / 2, y - side / 2, side, side));
  const fill = (polygons: number[][], color: string, opacity = 1): void =>
    painter.polygons(polygons, { fill: { color, opacity } });

  const [left, top, side] = [
    xy[2 * tour[0]] - unit / 2,
    xy[2 * tour[0] + 1] - unit / 2,
    unit * instance.n,
  ];
  fill([rectangle(left, top, side, side)], palette.grid, 0.55);
  const bands = (cities: readonly number[]): number[][] =>
    cities.map((city) => rectangle(left, xy[2 * city + 1] - unit / 2, side, unit));
  fill(bands(scene.charged), palette.charged, 0.3);
  if (focus >= 0) {
    const column = rectangle(xy[2 * focus] - unit / 2, top, unit, side);
    fill([...bands([focus]), column], palette.faint, 0.25);
  }

  const { edges } = instance;
  const stride = matrixStride(scene, placement);
  const sample: number[] = [];
  for (let i = 0; i < edges.length; i += 2 * stride) sample.push(edges[i], edges[i + 1]);
  fill(
    squares(centres(sample), cell),
    palette.faint,
    scene.subject === 'instance' || unit < 4 ? 1 : 0.6,
  );

  fill(squares(centres([...scene.added.ones, ...scene.added.twos]), cell + 9), palette.added);
  const parts = [scene, scene.resting, scene.added];
  const [ones, twos] = [
    parts.flatMap((part) => centres(part.ones)),
    parts.flatMap((part) => centres(part.twos)),
  ];
  fill(squares(ones, cell), palette.one);
  const round = twos.flatMap(([x, y]) => [x, y, Math.max(2, 0.52 * cell)]);
  painter.circles(round, { fill: { color: palette.two } });
  const linked = scene.matched.length > 0 ? scene.matched : [...scene.links, ...scene.arrows];
  fill(squares(centres(linked.flat()), cell), palette.link);
  paintCrosses(easel, centres([...scene.removed.ones, ...scene.removed.twos]));

  if (unit >= 11) {
    const font = { color: palette.paper, size: 0.66 * unit, align: 'center', bold: true } as const;
    for (const [x, y] of ones) painter.text('1', x, y + 0.04 * unit, font);
    for (const [x, y] of twos) painter.text('2', x, y + 0.04 * unit, font);
  }
  if (isOnScreen(placement, tour[0]) || unit > 12) paintAxes(easel, scene, placement);
}
