// A run too large to draw: where the tour's 2-edges fall, and how long the cover's cycles are.
import { formatNumber, t } from '../../i18n/index.ts';
import type { Overview } from '../replay/overview.ts';
import type { Font, Painter, Size } from './painter.ts';
import type { Palette } from './palette.ts';
import { rectangle } from './pens.ts';

interface Panel extends Size {
  painter: Painter;
  palette: Palette;
  x: number;
  y: number;
  font: Font;
}

function paintHeading(
  { painter, palette, x, y, font }: Panel,
  title: string,
  note: string,
): number {
  painter.text(title, x, y + font.size, {
    ...font,
    color: palette.ink,
    size: 1.15 * font.size,
    bold: true,
  });
  painter.text(note, x, y + 2.5 * font.size, font);
  return 4 * font.size;
}

/** The tour cut into equal stretches, with a bar for the number of 2-edges in each. */
function paintTour(panel: Panel, { n, twoEdges }: Overview): void {
  const { painter, palette, x, y, width, height, font } = panel;
  const stretches = Math.min(n, width > 600 ? 100 : 50);
  const counts = new Array<number>(stretches).fill(0);
  for (const position of twoEdges) counts[Math.floor((position * stretches) / n)]++;
  const top = paintHeading(
    panel,
    t('overview.tour', { count: twoEdges.length }),
    t('overview.stretch', { count: Math.round(n / stretches) }),
  );
  const most = Math.max(1, ...counts);
  const base = y + height - 2.4 * font.size;
  const tallest = base - y - top - font.size;
  const step = width / stretches;
  const bars = counts.flatMap((count, i) => {
    const tall = Math.max(2, (tallest * count) / most);
    return count > 0 ? [rectangle(x + i * step, base - tall, 0.8 * step, tall)] : [];
  });
  painter.polygons(bars, { fill: { color: palette.two } });
  painter.lines([x, base + 4, x + width, base + 4], { color: palette.one, width: 3 });
  if (bars.length > 0) {
    painter.lines([x, base - tallest, x + width, base - tallest], {
      color: palette.faint,
      width: 1,
    });
    painter.text(formatNumber(most), x + width, base - tallest - 0.7 * font.size, {
      ...font,
      align: 'right',
    });
  }
  painter.text(t('overview.start'), x, base + 1.5 * font.size, font);
  painter.text(t('overview.end', { n }), x + width, base + 1.5 * font.size, {
    ...font,
    align: 'right',
  });
}

function paintLengths(panel: Panel, { lengths: rows }: Overview): void {
  const { painter, palette, x, y, width, height, font } = panel;
  const count = rows.reduce((sum, { pure, impure }) => sum + pure + impure, 0);
  const top = y + paintHeading(panel, t('overview.cover', { count }), t('overview.lengths'));
  const pitch = Math.min(2.2 * font.size, (y + height - top) / rows.length);
  const most = Math.max(...rows.map(({ pure, impure }) => pure + impure));
  const left = x + 10 * font.size;
  const longest = Math.max(20, x + width - left - 11 * font.size);
  rows.forEach((row, i) => {
    const middle = top + (i + 0.5) * pitch;
    const range = [...new Set([row.shortest, row.longest])].map((size) => formatNumber(size));
    painter.text(range.join('–'), left - 8, middle, { ...font, align: 'right' });
    let end = left;
    const parts: string[] = [];
    for (const look of ['pure', 'impure'] as const) {
      if (row[look] === 0) continue;
      const long = Math.max(2, (longest * row[look]) / most);
      painter.polygons([rectangle(end, middle - 0.32 * pitch, long, 0.64 * pitch)], {
        fill: { color: look === 'pure' ? palette.one : palette.two },
      });
      end += long + 1;
      parts.push(t(`overview.${look}`, { count: row[look] }));
    }
    painter.text(parts.join(', '), end + 6, middle, { ...font, color: palette.ink });
  });
}

export function paintOverview(
  painter: Painter,
  palette: Palette,
  overview: Overview,
  size: Size,
): void {
  const margin = Math.min(40, 0.035 * size.width);
  const font: Font = {
    color: palette.muted,
    size: Math.max(10, Math.min(18, size.width / 75)),
    align: 'left',
  };
  const panel = { painter, palette, font, x: margin, width: size.width - 2 * margin };
  const inner = size.height - 2 * margin;
  const rows = overview.lengths.length;
  const lower = Math.min(0.58 * inner, (4 + 2.2 * rows) * font.size);
  paintTour({ ...panel, y: margin / 2, height: inner - lower }, overview);
  paintLengths({ ...panel, y: margin + inner - lower, height: lower }, overview);
}
