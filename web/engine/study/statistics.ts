// Summaries of a study's ratios.
import type { Approximation } from '../model/types.ts';
import { columnOf, type StudyRow } from './row.ts';

const CONFIDENCE = 0.95;

/** P(|T| ≤ √df · tan θ) for Student's T, which for a whole df is a finite series in cos θ. */
function studentWithin(theta: number, df: number): number {
  const odd = df % 2;
  const cos = Math.cos(theta);
  let sum = 0;
  for (let power = odd, term = odd ? cos : 1; power <= df - 2; power += 2) {
    sum += term;
    term *= (cos * cos * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (theta + Math.sin(theta) * sum) : Math.sin(theta) * sum;
}

/** The t for which P(|T| ≤ t) = 95 %. */
export function studentCritical(df: number): number {
  // The sum has df / 2 terms. From here on, the expansion in 1 / df is right to nine digits.
  if (df > 2000) {
    const z = 1.959963984540054;
    return z + (z ** 3 + z) / (4 * df) + (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * df * df);
  }
  let [low, high] = [0, Math.PI / 2];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (studentWithin(middle, df) < CONFIDENCE) low = middle;
    else high = middle;
  }
  return Math.sqrt(df) * Math.tan(low);
}

export interface Estimate {
  mean: number;
  /** Half the 95 % confidence interval; null from a single sample. */
  margin: number | null;
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/**
 * The mean of all values, from independent clusters of values that may depend on each other. With
 * clusters of one size, it is Student's interval for their means.
 */
export function estimate(clusters: number[][]): Estimate {
  const count = sum(clusters.map((cluster) => cluster.length));
  const mean = sum(clusters.map(sum)) / count;
  const df = clusters.length - 1;
  if (df < 1) return { mean, margin: null };
  const squares = sum(clusters.map((cluster) => (sum(cluster) - mean * cluster.length) ** 2));
  return { mean, margin: (studentCritical(df) * Math.sqrt((squares * (df + 1)) / df)) / count };
}

export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Rows with one seed come from the same random numbers, so only the seeds are independent. */
export function estimateOver(rows: StudyRow[], value: (row: StudyRow) => number): Estimate {
  return estimate([...groupBy(rows, (row) => row.seed).values()].map((same) => same.map(value)));
}

/** Where the optimum is not proved, this is over the lower bound: the true ratio is at most it. */
export function ratioOf(row: StudyRow, algorithm: Approximation): number {
  return (row[columnOf(algorithm)] ?? Number.NaN) / row.lower_bound;
}

export interface Summary extends Estimate {
  count: number;
  /** With any of these, the mean and the worst are upper bounds and `solved` a lower one. */
  unproved: number;
  worst: number;
  worstRow: StudyRow;
  /** The rows on which the algorithm's tour is proved optimal. */
  solved: number;
  /** The decimals to show. */
  digits: number;
}

/** Requires a row, and the algorithm's cost in each. */
export function summarise(rows: StudyRow[], algorithm: Approximation): Summary {
  const ratio = (row: StudyRow): number => ratioOf(row, algorithm);
  const worstRow = rows.reduce((worst, row) => (ratio(row) > ratio(worst) ? row : worst));
  return {
    ...estimateOver(rows, ratio),
    count: rows.length,
    digits: ratioDigits(rows),
    unproved: rows.filter((row) => !row.optimal).length,
    worst: ratio(worstRow),
    worstRow,
    solved: rows.filter((row) => ratio(row) === 1).length,
  };
}

export interface Duel extends Estimate {
  wins: number;
  losses: number;
}

/** Instance by instance: `mean` is how much less `challenger` costs than `holder`. */
export function duel(rows: StudyRow[], challenger: Approximation, holder: Approximation): Duel {
  const saving = (row: StudyRow): number =>
    (row[columnOf(holder)] ?? Number.NaN) - (row[columnOf(challenger)] ?? Number.NaN);
  return {
    ...estimateOver(rows, saving),
    wins: rows.filter((row) => saving(row) > 0).length,
    losses: rows.filter((row) => saving(row) < 0).length,
  };
}

/** Enough decimals that a tour which is not optimal never shows a ratio of 1. */
export function ratioDigits(items: { n: number }[]): number {
  const largest = items.reduce((most, { n }) => Math.max(most, n), 1000);
  return Math.ceil(Math.log10(largest));
}

/** Upwards for an upper bound, so that it stays one. */
export function roundRatio(ratio: number, isBound: boolean, digits = 3): number {
  const scale = 10 ** digits;
  return (isBound ? Math.ceil(ratio * scale - 1e-6) : Math.round(ratio * scale)) / scale;
}
