import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import { t } from '../../i18n/index.ts';
import { type LegendItem, labelOf, paintSwatch, SWATCH } from '../../picture/draw/legend.ts';
import type { Painter } from '../../picture/draw/painter.ts';
import type { Palette } from '../../picture/draw/palette.ts';
import { glossed } from '../ui/glossed.tsx';
import { Drawing } from './Drawing.tsx';

function Entry({ item }: { item: LegendItem }): JSX.Element {
  const paint = useCallback(
    (painter: Painter, palette: Palette) =>
      paintSwatch(painter, palette, item, 0, SWATCH.height / 2),
    [item],
  );
  return (
    <li>
      <Drawing class="swatch" paint={paint} />
      <span>{glossed(labelOf(item))}</span>
    </li>
  );
}

export function Legend({ items }: { items: LegendItem[] }): JSX.Element {
  return (
    <ul class="legend" aria-label={t('legend')}>
      {items.map((item) => (
        <Entry key={labelOf(item)} item={item} />
      ))}
    </ul>
  );
}
