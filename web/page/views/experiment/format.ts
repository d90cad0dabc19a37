// Figures as text. Whatever is taken against an unproved bound carries its ≤ or ≥.

import { guaranteeOf } from '../../../engine/model/algorithms.ts';
import type { Approximation } from '../../../engine/model/types.ts';
import type { StudyRow } from '../../../engine/study/row.ts';
import {
  type Estimate,
  ratioDigits,
  ratioOf,
  roundRatio,
  type Summary,
} from '../../../engine/study/statistics.ts';
import { formatNumber, nameOf, t } from '../../i18n/index.ts';
import { language } from '../../state/appearance.ts';
import type { Study } from './session.ts';

export function formatRatio(ratio: number, isBound = false, digits = 3): string {
  return (isBound ? '≤' : '') + formatNumber(roundRatio(ratio, isBound, digits), digits);
}

export function rowRatio(row: StudyRow, algorithm: Approximation): string {
  return formatRatio(ratioOf(row, algorithm), !row.optimal, ratioDigits([row]));
}

export function formatMargin({ margin }: Estimate, digits = 3): string {
  return margin === null ? '' : `\u00a0±\u00a0${formatNumber(margin, digits)}`;
}

export function formatMean(summary: Summary): string {
  return (
    formatRatio(summary.mean, summary.unproved > 0, summary.digits) +
    formatMargin(summary, summary.digits)
  );
}

/** Rounded down: 100% means every one. */
export function formatSolved({ solved, count, unproved }: Summary): string {
  const share = t('study.percent', { share: Math.floor((100 * solved) / count) });
  return unproved > 0 ? `≥${share}` : share;
}

export function formatGuarantee(algorithm: Approximation): string {
  return guaranteeOf(algorithm).join('/');
}

export function sweptValue({ plan, swept }: Study, group: number): string {
  const value = plan.groups[group].keys[swept];
  if (Number.isNaN(Number(value))) return nameOf('algorithm', value);
  return Number(value).toLocaleString(language.value, { maximumFractionDigits: 6 });
}

/** The rows of each swept value that has any yet. */
export function groupsOf({ plan, rows }: Study): StudyRow[][] {
  return Array.from({ length: Math.ceil(rows.length / plan.count) }, (_, group) =>
    rows.slice(group * plan.count, (group + 1) * plan.count),
  );
}
