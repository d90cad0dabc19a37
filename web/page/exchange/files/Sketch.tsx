import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useCallback, useEffect } from 'preact/hooks';
import type { Instance } from '../../../engine/model/types.ts';
import { t } from '../../i18n/index.ts';
import { Drawing } from '../../parts/stage/Drawing.tsx';
import type { Painter, Size } from '../../picture/draw/painter.ts';
import type { Palette } from '../../picture/draw/palette.ts';
import { forceLayout } from '../../picture/layout/force.ts';
import { boundsOf } from '../../picture/layout/layout.ts';
import { flipped } from '../../picture/layout/plain.ts';

const MOST_ARRANGED = 2000;
const MOST_PLACED = 20_000;
const MOST_EDGES = 30_000;
const MOST_NAMED = 12;
const LONGEST_NAME = 12;
const SLICE_MS = 12;

function paintGraph(
  painter: Painter,
  palette: Palette,
  size: Size,
  { n, edges, labels }: Instance,
  xy: Float64Array,
): void {
  const named = n <= MOST_NAMED;
  const [side, above] = named ? [36, 24] : [10, 10];
  const { left, top, right, bottom } = boundsOf(xy);
  const scale = Math.min(
    (size.width - 2 * side) / (right - left || 1e-9),
    (size.height - 2 * above) / (bottom - top || 1e-9),
  );
  const at = (city: number): [number, number] => [
    size.width / 2 + scale * (xy[2 * city] - (left + right) / 2),
    size.height / 2 + scale * (xy[2 * city + 1] - (top + bottom) / 2),
  ];
  const count = edges.length / 2;
  const stride = 2 * Math.ceil(count / MOST_EDGES);
  const segments: number[] = [];
  for (let i = 0; i < edges.length; i += stride)
    segments.push(...at(edges[i]), ...at(edges[i + 1]));
  painter.lines(segments, {
    color: palette.one,
    width: count < 100 ? 1.5 : count < 1000 ? 0.8 : 0.4,
    opacity: count < 100 ? 1 : 0.7,
  });
  const radius = Math.min(4, Math.max(0.7, 24 / Math.sqrt(n)));
  const cities = Array.from({ length: n }, (_, city) => at(city));
  painter.circles(
    cities.flatMap((point) => [...point, radius]),
    { fill: { color: palette.ink } },
  );
  if (!named) return;
  const written: { x: number; y: number; half: number }[] = [];
  for (const [city, [x, y]] of cities.entries()) {
    const letters = [...(labels?.[city] ?? String(city))];
    const name =
      letters.length > LONGEST_NAME
        ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…`
        : letters.join('');
    const half = 3.3 * name.length;
    const isFree = (line: number): boolean =>
      written.every(
        (other) => Math.abs(other.y - line) > 11 || Math.abs(other.x - x) > other.half + half,
      );
    // First away from the middle, where the edges are.
    const line = (y > size.height / 2 ? [y + 13, y - 12] : [y - 12, y + 13]).find(isFree);
    if (line === undefined) continue;
    written.push({ x, y: line, half });
    painter.text(name, x, line, { color: palette.ink, size: 11, align: 'center' });
  }
}

/** The cities keep their first places for as long as this is shown, whatever the edges become. */
export function Sketch({ instance }: { instance: Instance }): JSX.Element {
  const { n, coordinates } = instance;
  const places = useSignal<Float64Array | null>(null);
  const drawable = n <= (coordinates ? MOST_PLACED : MOST_ARRANGED);
  useEffect(() => {
    if (!drawable) return;
    if (coordinates) {
      places.value = flipped(coordinates);
      return;
    }
    const job = forceLayout(instance);
    let timer = setTimeout(function work() {
      const end = performance.now() + SLICE_MS;
      let step = job.next();
      while (!step.done && performance.now() < end) step = job.next();
      if (step.done) places.value = step.value.xy;
      else timer = setTimeout(work);
    });
    return () => clearTimeout(timer);
  }, []);
  const xy = places.value;
  const paint = useCallback(
    (painter: Painter, palette: Palette, size: Size) => {
      if (xy) paintGraph(painter, palette, size, instance, xy);
    },
    [xy, instance],
  );
  if (!drawable) return <p class="sketch hint">{t('preview.large')}</p>;
  return <Drawing class="sketch" label={t('preview.picture')} paint={paint} />;
}
