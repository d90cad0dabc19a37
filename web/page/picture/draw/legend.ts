import { type Key, t } from '../../i18n/index.ts';
import type { Scene } from '../story/scene.ts';
import { inkLoad } from './edges.ts';
import { GROUP_KINDS } from './groups.ts';
import { matrixStride } from './matrix.ts';
import type { Painter } from './painter.ts';
import type { Palette } from './palette.ts';
import { paintArrows, paintCrosses, pensFor, rectangle, textWidth } from './pens.ts';
import type { Placement } from './placement.ts';

/** Whatever the message table names under `legend.`. */
export type LegendItem = Named<Key>;
type Named<Each> = Each extends `legend.${infer Item}` ? Item : never;

/** What this scene shows, and nothing else. */
export function legendOf(scene: Scene, placement: Placement): LegendItem[] {
  const matrix = placement.isMatrix;
  const load = matrix ? 0 : inkLoad(scene, placement);
  const cell = matrixStride(scene, placement) > 1 ? 'someCells' : 'cell';
  if (scene.subject === 'instance') return [matrix ? cell : load > 1 ? 'someEdges' : 'edge'];
  const changing = scene.exchanging;
  const discs = placement.rings !== null && scene.named && !scene.dimmed && !changing;
  const shown: [LegendItem, boolean][] = [
    [matrix ? 'cellOne' : 'one', true],
    [matrix ? 'cellTwo' : 'two', true],
    [matrix ? cell : load > 1 ? 'someOthers' : 'other', !scene.dimmed && !changing],
    ['pure', discs && scene.epoch.impure.includes(false)],
    ['impure', discs && scene.epoch.impure.includes(true)],
    ['added', changing],
    ['removed', changing],
    ['pruned', !matrix && scene.pruned >= 0],
    ['charged', scene.charged.length > 0],
    ['spent', !matrix && scene.spent.length > 0],
    ['cellLink', matrix && scene.links.length + scene.arrows.length > 0],
    ['link', !matrix && scene.links.length > 0],
    ['matched', !matrix && scene.matched.length > 0],
    ['arrow', !matrix && scene.arrows.length > 0],
    ...GROUP_KINDS.map((kind): [LegendItem, boolean] => [
      kind,
      !matrix && scene.dimmed && scene.groups.some((group) => group.kind === kind),
    ]),
  ];
  return shown.filter(([, present]) => present).map(([item]) => item);
}

export const SWATCH = { width: 26, height: 16 };

/** From `x`, centred on `y`. */
export function paintSwatch(
  painter: Painter,
  palette: Palette,
  item: LegendItem,
  x: number,
  y: number,
): void {
  const easel = { painter, palette, pens: pensFor(palette, 2.4) };
  const { pens } = easel;
  const line = [x + 2, y, x + SWATCH.width - 2, y];
  const middle = x + SWATCH.width / 2;
  const disc = (fill: string, stroke: string): void =>
    painter.circles([middle, y, 6.5], {
      fill: { color: fill },
      stroke: { color: stroke, width: 1 },
    });
  const square = (color: string): void =>
    painter.polygons([rectangle(middle - 6, y - 6, 12, 12)], { fill: { color } });
  const short = [x + 6, y, x + SWATCH.width - 6, y];
  const swatches: Record<LegendItem, () => void> = {
    edge: () => painter.lines(line, { color: palette.muted, width: 1.5 }),
    one: () => painter.lines(line, pens.one),
    two: () => painter.lines(line, pens.two),
    other: () => painter.lines(line, pens.other),
    link: () => painter.lines(line, pens.link),
    matched: () => swatches.arrow(),
    someEdges: () => swatches.edge(),
    someOthers: () => swatches.other(),
    arrow: () => paintArrows(easel, [{ ends: line, bend: 0, trim: [0, 0] }]),
    added: () => {
      painter.lines(short, pens.added);
      painter.lines(short, pens.one);
    },
    removed: () => {
      painter.lines(line, pens.removed);
      paintCrosses(easel, [[middle, y]]);
    },
    pruned: () => paintCrosses(easel, [[middle, y]]),
    pure: () => disc(palette.pure, palette.one),
    impure: () => disc(palette.impure, palette.two),
    charged: () => disc(palette.charged, palette.ink),
    spent: () => disc(palette.spent, palette.ink),
    star: () => disc(palette.star, palette.starLine),
    chain: () => disc(palette.chain, palette.chainLine),
    isolated: () => disc(palette.isolated, palette.isolatedLine),
    cell: () => square(palette.faint),
    someCells: () => swatches.cell(),
    cellOne: () => square(palette.one),
    cellTwo: () => disc(palette.two, palette.two),
    cellLink: () => square(palette.link),
  };
  swatches[item]();
}

const FONT_SIZE = 13;

/** In one centred row, its letters shrunk if `width` needs it. */
export function paintLegend(
  painter: Painter,
  palette: Palette,
  items: LegendItem[],
  width: number,
  y: number,
): void {
  const labels = items.map((item) => t(`legend.${item}`));
  const fixed = items.length * (SWATCH.width + 16);
  const size = Math.min(FONT_SIZE, (width - 24 - fixed) / textWidth(labels.join(''), 1));
  let x = (width - fixed - textWidth(labels.join(''), size)) / 2;
  items.forEach((item, index) => {
    paintSwatch(painter, palette, item, x, y);
    painter.text(labels[index], x + SWATCH.width + 5, y, {
      color: palette.muted,
      size,
      align: 'left',
    });
    x += SWATCH.width + 16 + textWidth(labels[index], size);
  });
}
