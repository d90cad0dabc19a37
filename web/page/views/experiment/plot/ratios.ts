// The ratios against the swept value. The scale is the square root of ratio − 1: on a plain one,
// the guarantees would squeeze every run into the bottom of the picture.
import * as Plot from '@observablehq/plot';
import { fractionValue, THESIS_ALGORITHMS } from '../../../../engine/model/algorithms.ts';
import type { Approximation } from '../../../../engine/model/types.ts';
import { groupBy, ratioOf, summarise } from '../../../../engine/study/statistics.ts';
import { formatNumber } from '../../../i18n/index.ts';
import { formatGuarantee, groupsOf } from '../format.ts';
import { type Chart, colourOf, draw, sweptAxis, symbolOf, tips } from './chart.ts';
import { pointFor } from './points.ts';

const TICKS = [0, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.75, 1];
/** Runs closer than the picture can show share a point, so there are never many more than this. */
const MOST_POINTS = 6000;

export const ratios: Chart = (study, frame) => {
  const { algorithms } = study.plan;
  const groups = groupsOf(study);
  const levels = Math.min(250, MOST_POINTS / algorithms.length / study.plan.groups.length);
  const lanes = algorithms.map((algorithm, lane) => {
    const x = (group: number): number =>
      group + Math.min(0.22, 0.8 / algorithms.length) * (lane - (algorithms.length - 1) / 2);
    const points = groups.flatMap((rows, group) => {
      const alike = groupBy(
        rows,
        (row) => `${Math.ceil(levels * Math.sqrt(ratioOf(row, algorithm) - 1))} ${row.optimal}`,
      );
      return [...alike.values()].map((same) => {
        const point = pointFor(same, algorithm);
        return {
          ...point,
          x: x(group),
          y: point.ratio - 1,
          r: 2 + 6 * Math.sqrt(same.length / Math.max(rows.length, 10)),
        };
      });
    });
    const means = groups.map((rows, group) => {
      const { mean, margin, unproved } = summarise(rows, algorithm);
      const y = mean - 1;
      return {
        x: x(group),
        y,
        low: Math.max(0, y - (margin ?? 0)),
        high: y + (margin ?? 0),
        unproved,
      };
    });
    return { algorithm, points, means };
  });
  const points = lanes.flatMap((lane) => lane.points);
  const excess = (algorithm: Approximation): number =>
    fractionValue(formatGuarantee(algorithm)) - 1;
  const top = points.reduce(
    (highest, { y }) => Math.max(highest, y),
    Math.max(0.35, ...algorithms.map(excess)),
  );
  // One line for each ratio, in the colour of the first that has it.
  const promising = [
    ...groupBy([...THESIS_ALGORITHMS, ...algorithms], formatGuarantee).values(),
  ].map(([first]) => first);
  const at = { x: 'x', y: 'y' };
  const shrink = Math.min(1, frame.width / study.plan.groups.length / 70) ** 0.5;

  const guarantees = promising.flatMap((algorithm) => {
    const y = excess(algorithm);
    const colour = colourOf(algorithm);
    return [
      Plot.ruleY([y], { stroke: colour, strokeDasharray: '5 4' }),
      Plot.text([formatGuarantee(algorithm)], {
        y,
        frameAnchor: 'right',
        textAnchor: 'start',
        dx: 5,
        fill: colour,
        fontWeight: 600,
      }),
    ];
  });
  const marks = lanes.flatMap(({ algorithm, points, means }) => {
    const colour = colourOf(algorithm);
    const bounded = means.filter(({ unproved }) => unproved > 0);
    const mean = { ...at, r: 4.5 * shrink, symbol: symbolOf(algorithm) };
    const run = { ...at, r: ({ r }: { r: number }) => r * shrink };
    return [
      Plot.dot(
        points.filter(({ proved }) => proved),
        { ...run, fill: colour, fillOpacity: 0.25 },
      ),
      Plot.dot(
        points.filter(({ proved }) => !proved),
        { ...run, stroke: colour, strokeWidth: 1 },
      ),
      Plot.line(means, { ...at, stroke: colour, strokeWidth: 1.75 }),
      Plot.ruleX(means, {
        x: 'x',
        y1: 'low',
        y2: 'high',
        stroke: colour,
        strokeWidth: 2.5 * shrink ** 2,
        clip: true,
      }),
      Plot.dot(means, {
        ...mean,
        fill: colour,
        stroke: colourOf('surface'),
        strokeWidth: shrink ** 2,
      }),
      Plot.text(bounded, {
        ...at,
        text: () => '≤',
        dx: -10,
        dy: -6,
        fill: colour,
        fontWeight: 600,
      }),
    ];
  });
  return draw(study, frame, algorithms, {
    height: 380,
    marginRight: 36,
    x: sweptAxis(study, frame.width),
    y: {
      type: 'sqrt',
      domain: [0, top],
      insetBottom: 10,
      grid: true,
      label: null,
      ticks: TICKS.filter((tick) => tick <= top),
      tickFormat: (y: number) => formatNumber(1 + y, 2),
    },
    r: { type: 'identity' },
    marks: [...guarantees, ...marks, tips(points, frame, at)],
  });
};
