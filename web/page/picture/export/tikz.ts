// A picture as a tikzpicture, to be \input.
import type { Paint, Painter } from '../draw/painter.ts';
import { BASELINE_EM, groupsOf, short } from './numbers.ts';
import type { Picture } from './picture.ts';
import { escapeTex } from './tex-text.ts';

export interface TikzScale {
  /** To a pixel. */
  points: number;
  /** In pixels: smaller text is enlarged to this. */
  leastFont: number;
}

/** The picture is then about as wide as an article's text. */
const FIGURE: TikzScale = { points: 0.33, leastFont: 0 };
const FONT_POINTS = 10;
/** TikZ takes time quadratic in the length of a path. */
const SHAPES_PER_PATH = 50;
const ANCHORS = { left: 'base west', center: 'base', right: 'base east' };

const point = ([x, y]: number[]): string => `(${short(x)},${short(y)})`;
const polyline = (numbers: readonly number[]): string => groupsOf(numbers, 2).map(point).join('--');

/** TikZ has only cubic curves, whose controls lie two thirds of the way to the quadratic one. */
function curve([x0, y0, x, y, x1, y1]: number[]): string {
  const towards = (a: number, b: number): string => point([(a + 2 * x) / 3, (b + 2 * y) / 3]);
  return `${point([x0, y0])}..controls${towards(x0, y0)}and${towards(x1, y1)}..${point([x1, y1])}`;
}

function tikzPainter(
  commands: string[],
  colors: Set<string>,
  { points, leastFont }: TikzScale,
): Painter {
  const length = (pixels: number): string => `${short(pixels * points)}pt`;

  function colorOf(color: string): string {
    colors.add(color.slice(1).toUpperCase());
    return `tsp${color.slice(1).toUpperCase()}`;
  }

  function layer(shapes: string[], style: string, opacity = 1): void {
    const paths = groupsOf(shapes, SHAPES_PER_PATH).map((some) => some.join('\n  '));
    if (opacity === 1 || paths.length < 2) {
      const faded = opacity === 1 ? '' : `,opacity=${short(opacity)}`;
      for (const path of paths) commands.push(`\\path[${style}${faded}] ${path};`);
      return;
    }
    commands.push(`\\begin{scope}[transparency group,opacity=${short(opacity)}]`);
    layer(shapes, style);
    commands.push('\\end{scope}');
  }

  function draw(shapes: string[], { fill, stroke }: Paint): void {
    if (shapes.length === 0) return;
    if (fill) layer(shapes, `fill=${colorOf(fill.color)}`, fill.opacity);
    if (!stroke) return;
    const { color, width, dash, opacity } = stroke;
    const dashes = dash ? `,dash pattern=on ${length(dash[0])} off ${length(dash[1])}` : '';
    layer(shapes, `draw=${colorOf(color)},line width=${length(width)}${dashes}`, opacity);
  }

  const circle = ([x, y, radius]: number[]): string => `${point([x, y])}circle(${short(radius)})`;
  const polygon = (corners: readonly number[]): string => `${polyline(corners)}--cycle`;
  return {
    leastFont,
    lines: (numbers, stroke) => draw(groupsOf(numbers, 4).map(polyline), { stroke }),
    curves: (numbers, stroke) => draw(groupsOf(numbers, 6).map(curve), { stroke }),
    circles: (numbers, paint) => draw(groupsOf(numbers, 3).map(circle), paint),
    polygons: (polygons, paint) => draw(polygons.map(polygon), paint),
    text(text, x, y, { align, color, size: wanted, bold, opacity }) {
      const size = Math.max(wanted, leastFont);
      // Scaled, since the standard fonts come in a few sizes only.
      const scale = ((size * points) / FONT_POINTS).toFixed(3);
      const faded = opacity === undefined ? '' : `,opacity=${short(opacity)}`;
      const style = `anchor=${ANCHORS[align]},text=${colorOf(color)},scale=${scale}${faded}`;
      const content = (bold ? '\\bfseries ' : '') + escapeTex(text);
      commands.push(`\\node[${style}] at ${point([x, y + BASELINE_EM * size])} {${content}};`);
    },
  };
}

function commandsOf({ width, height, paint }: Picture, scale: TikzScale): string[] {
  const commands: string[] = [];
  const colors = new Set<string>();
  paint(tikzPainter(commands, colors, scale));
  return [
    ...Array.from(colors, (hex) => `\\definecolor{tsp${hex}}{HTML}{${hex}}`),
    `\\clip (0,0) rectangle ${point([width, height])};`,
    ...commands,
  ];
}

function optionsOf({ points }: TikzScale): string {
  return `x=${points}pt,y=-${points}pt,line cap=round,line join=round`;
}

export function toTikz(picture: Picture, scale = FIGURE): string {
  const usage =
    '% Needs \\usepackage{tikz}. To fit a slide: \\resizebox{\\linewidth}{!}{\\input{FILE}}';
  return [
    `% ${picture.description.replace(/[\p{C}\p{Z}^]+/gu, ' ')}`,
    ...(scale === FIGURE ? [usage] : []),
    `\\begin{tikzpicture}[${optionsOf(scale)},`,
    `  inner sep=0pt,font=\\sffamily\\fontsize{${FONT_POINTS}}{12}\\selectfont]`,
    ...commandsOf(picture, scale),
    '\\end{tikzpicture}%\n',
  ].join('\n');
}

/** A small picture without text, centred on a line of text. */
export function toInlineTikz(picture: Picture, scale: TikzScale): string {
  const baseline = short(-(picture.height * scale.points) / 2 - 2.5);
  return `\\tikz[${optionsOf(scale)},baseline=${baseline}pt]{${commandsOf(picture, scale).join('')}}`;
}
