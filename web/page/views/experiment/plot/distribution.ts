// How often each ratio comes up. The optimal tours have a bar of their own, left of 1.
import * as Plot from '@observablehq/plot';
import { groupBy, ratioOf } from '../../../../engine/study/statistics.ts';
import { formatNumber, t } from '../../../i18n/index.ts';
import { type Chart, colourOf, draw, tips } from './chart.ts';
import { pointFor } from './points.ts';

const BIN_WIDTHS = [0.0001, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05];
const MOST_BINS = 20;

export const distribution: Chart = (study, frame) => {
  const { rows, plan } = study;
  const worst = Math.max(...plan.algorithms.map((algorithm) => pointFor(rows, algorithm).ratio));
  // Ratios come in steps of about 1/n, which narrower bins would show as gaps.
  const narrowest = Math.max(
    (worst - 1) / MOST_BINS,
    1 / Math.max(...plan.groups.map(({ n }) => n)),
  );
  const width = BIN_WIDTHS.find((one) => one >= narrowest) ?? 0.05;
  const bars = plan.algorithms.flatMap((algorithm) => {
    const bins = groupBy(rows, (row) => Math.ceil((ratioOf(row, algorithm) - 1) / width - 1e-9));
    return [...bins].flatMap(([bin, same]) => {
      const proved = same.filter((row) => row.optimal);
      const place = {
        algorithm,
        x1: 1 + (bin - 1) * width,
        x2: 1 + bin * width,
        x: 1 + (bin - 0.5) * width,
      };
      const [middle, top] = [proved.length / rows.length, same.length / rows.length];
      const parts = [
        { rows: proved, y1: 0, y2: middle },
        { rows: same.filter((row) => !row.optimal), y1: middle, y2: top },
      ];
      return parts
        .filter((part) => part.rows.length > 0)
        .map(({ rows, y1, y2 }) => ({
          ...pointFor(rows, algorithm),
          ...place,
          y1,
          y2,
          optimal: bin === 0,
        }));
    });
  });
  type Bar = (typeof bars)[number];
  const colour = ({ algorithm }: Bar): string => colourOf(algorithm);
  const box = {
    x1: 'x1',
    x2: 'x2',
    y1: 'y1',
    y2: 'y2',
    fy: 'algorithm',
    insetLeft: 0.5,
    insetRight: 0.5,
  };
  const names = plan.algorithms.map((algorithm) => ({ algorithm }));
  const last = Math.max(5, Math.ceil((worst - 1) / width - 1e-9));
  const every = Math.ceil((56 * last) / (frame.width - 70));
  const ticks = Array.from(
    { length: Math.floor(last / every) + 1 },
    (_, index) => 1 + index * every * width,
  );
  return draw(study, frame, [], {
    height: 300,
    marginRight: 20,
    x: {
      domain: [1 - width, 1 + last * width],
      ticks,
      label: t('plot.ratio'),
      tickFormat: (x: number) => formatNumber(x, Math.ceil(-Math.log10(width) - 1e-9)),
    },
    y: {
      grid: true,
      insetTop: 16,
      ticks: 3,
      label: null,
      tickFormat: (y: number) => t('study.percent', { share: 100 * y }),
    },
    fy: { domain: plan.algorithms, axis: null, padding: 0.08 },
    color: { type: 'identity' },
    marks: [
      Plot.rect(
        bars.filter(({ optimal }) => optimal),
        { ...box, fill: colour },
      ),
      Plot.rect(
        bars.filter(({ optimal, proved }) => proved && !optimal),
        { ...box, fill: colour, fillOpacity: 0.5 },
      ),
      Plot.rect(
        bars.filter(({ proved }) => !proved),
        { ...box, fill: 'none', stroke: colour },
      ),
      Plot.ruleY([0], { strokeOpacity: 0.4 }),
      Plot.text(names, {
        fy: 'algorithm',
        frameAnchor: 'top-right',
        dy: 2,
        fill: colour,
        fontWeight: 600,
        text: ({ algorithm }: Bar) => t(`algorithm.${algorithm}`),
      }),
      tips(bars, frame, { x: 'x', y: 'y2', fy: 'algorithm' }),
    ],
  });
};
