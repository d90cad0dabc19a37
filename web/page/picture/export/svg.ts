// A picture as an SVG document.
import type { Paint, Painter } from '../draw/painter.ts';
import { BASELINE_EM, groupsOf, short } from './numbers.ts';
import type { Picture } from './picture.ts';

const ANCHORS = { left: 'start', center: 'middle', right: 'end' };

/**
 * For text and attributes, in XML and HTML. A line break is a space, as on the page, and what XML
 * cannot hold at all is replaced.
 */
export function escapeMarkup(text: string): string {
  const entities: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
  return text
    .replace(/[&<>"]/g, (character) => `&${entities[character]};`)
    .replace(/[\t-\r\u0085]+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

function attributes(values: Record<string, string | number | false | undefined>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => ` ${name}="${typeof value === 'number' ? short(value) : value}"`)
    .join('');
}

function svgPainter(elements: string[]): Painter {
  function path(parts: string[], { fill, stroke }: Paint): void {
    if (parts.length === 0) return;
    const style = attributes({
      fill: fill?.color ?? 'none',
      'fill-opacity': fill?.opacity,
      stroke: stroke?.color,
      'stroke-opacity': stroke?.opacity,
      'stroke-width': stroke?.width,
      'stroke-dasharray': stroke?.dash?.map(short).join(' '),
    });
    elements.push(`<path${style} d="${parts.join('')}"/>`);
  }
  const through = (numbers: readonly number[]): string => `M${numbers.map(short).join(' ')}`;
  const curve = ([x, y, ...rest]: number[]): string =>
    `${through([x, y])}Q${rest.map(short).join(' ')}`;
  const circle = ([x, y, radius]: number[]): string => {
    const r = short(radius);
    return `${through([x - r, y])}a${r} ${r} 0 0 1 ${2 * r} 0a${r} ${r} 0 0 1 ${-2 * r} 0z`;
  };
  return {
    lines: (numbers, stroke) => path(groupsOf(numbers, 4).map(through), { stroke }),
    curves: (numbers, stroke) => path(groupsOf(numbers, 6).map(curve), { stroke }),
    circles: (numbers, paint) => path(groupsOf(numbers, 3).map(circle), paint),
    polygons: (polygons, paint) =>
      path(
        polygons.map((corners) => `${through(corners)}z`),
        paint,
      ),
    text(text, x, y, font) {
      const style = attributes({
        x,
        y: y + BASELINE_EM * font.size,
        'font-size': font.size,
        'font-weight': font.bold && 'bold',
        'text-anchor': ANCHORS[font.align],
        fill: font.color,
        'fill-opacity': font.opacity,
      });
      elements.push(`<text${style}>${escapeMarkup(text)}</text>`);
    },
  };
}

export function toSvg({ width, height, description, paint }: Picture): string {
  const elements: string[] = [];
  paint(svgPainter(elements));
  const root = attributes({
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'font-family': 'Helvetica, Arial, sans-serif',
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  });
  const title = `<title>${escapeMarkup(description)}</title>`;
  return [`<svg${root}>`, title, ...elements, '</svg>\n'].join('\n');
}
