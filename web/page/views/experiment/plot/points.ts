import type { Approximation } from '../../../../engine/model/types.ts';
import type { StudyRow } from '../../../../engine/study/row.ts';
import { ratioOf } from '../../../../engine/study/statistics.ts';
import { t } from '../../../i18n/index.ts';
import { rowRatio } from '../format.ts';
import { linkOfRun } from '../RunLink.tsx';
import type { Pointable } from './chart.ts';

/** One mark for several runs, which opens the worst of them. */
export function pointFor(
  rows: StudyRow[],
  algorithm: Approximation,
): Pointable & { ratio: number; proved: boolean; count: number } {
  const row = rows.reduce((a, b) => (ratioOf(b, algorithm) > ratioOf(a, algorithm) ? b : a));
  const tip = t('plot.tip', {
    name: t(`algorithm.${algorithm}`),
    count: rows.length,
    ratio: rowRatio(row, algorithm),
    n: row.n,
    seed: String(row.seed),
  });
  return {
    tip,
    link: linkOfRun(row, algorithm),
    ratio: ratioOf(row, algorithm),
    proved: row.optimal,
    count: rows.length,
  };
}
