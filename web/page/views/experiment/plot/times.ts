// Running time against the swept value. Browsers blur their clocks, so only a mean says much.
import * as Plot from '@observablehq/plot';
import { columnOf, type StudyRow } from '../../../../engine/study/row.ts';
import { formatNumber, t } from '../../../i18n/index.ts';
import { groupsOf } from '../format.ts';
import { linkOfRun } from '../RunLink.tsx';
import {
  type Chart,
  colourOf,
  draw,
  type Series,
  sweptAxis,
  symbolOf,
  TICK_WIDTH,
  tips,
} from './chart.ts';

function formatTime(seconds: number): string {
  const [unit, scale] = seconds >= 1 ? ['s', 1] : seconds >= 1e-3 ? ['ms', 1e3] : ['µs', 1e6];
  return `${formatNumber(Number((seconds * scale).toPrecision(2)))}\u00a0${unit}`;
}

/** x is the logarithm of the size: Plot's own logarithmic axis leaves some ticks without a label. */
function sizeAxis(sizes: number[], width: number): Plot.ScaleOptions {
  const sorted = sizes.map(Math.log).sort((a, b) => a - b);
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const closest = ((most - least) * TICK_WIDTH) / (width - 100);
  const ticks = [least];
  for (const x of sorted) if (x >= closest + ticks[ticks.length - 1]) ticks.push(x);
  const tickFormat = (x: number): string => formatNumber(Math.round(Math.exp(x)));
  return { domain: [least, most], inset: 14, ticks, tickFormat, label: t('parameter.n') };
}

export const times: Chart = (study, frame) => {
  const series: Series[] = [...study.plan.algorithms, 'exact'];
  const groups = groupsOf(study);
  // Against the size both scales are logarithmic, so that a slope is an exponent.
  const sizes = study.swept === 'n' ? study.plan.groups.map(({ n }) => n) : [];
  const isBySize = sizes.length > 1;
  const lines = series.map((name) => {
    const seconds = (row: StudyRow): number => row.seconds?.[columnOf(name)] ?? 0;
    const points = groups.map((rows, group) => {
      const x = isBySize ? Math.log(sizes[group]) : group;
      const y = rows.reduce((sum, row) => sum + seconds(row), 0) / rows.length;
      const slowest = rows.reduce((a, b) => (seconds(b) > seconds(a) ? b : a));
      const tip = t('plot.tip.time', {
        name: t(`algorithm.${name}`),
        mean: formatTime(y),
        slowest: formatTime(seconds(slowest)),
      });
      return { x, y, tip, link: linkOfRun(slowest, name) };
    });
    return { name, points: points.filter(({ y }) => y > 0).sort((a, b) => a.x - b.x) };
  });
  const points = lines.flatMap((line) => line.points);
  const powers = points.length > 0 ? points.map(({ y }) => Math.log10(y)) : [-4];
  const low = Math.floor(Math.min(...powers));
  const high = Math.max(low + 1, Math.ceil(Math.max(...powers)));
  const ticks = Array.from({ length: high - low + 1 }, (_, index) => Number(`1e${low + index}`));
  const at = { x: 'x', y: 'y' };
  return draw(study, frame, series, {
    height: 282,
    x: isBySize ? sizeAxis(sizes, frame.width) : sweptAxis(study, frame.width),
    y: {
      type: 'log',
      domain: [ticks[0], ticks[high - low]],
      ticks,
      tickFormat: formatTime,
      grid: true,
      label: null,
    },
    marks: [
      ...lines.flatMap(({ name, points }) => [
        Plot.line(points, { ...at, stroke: colourOf(name), strokeWidth: 1.75 }),
        Plot.dot(points, { ...at, r: 3.5, symbol: symbolOf(name), fill: colourOf(name) }),
      ]),
      tips(points, frame, at),
    ],
  });
};
