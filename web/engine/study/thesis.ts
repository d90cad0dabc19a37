// The 80 results of Caidi 1995, section 5-2, as a study's rows.

import type { Approximation } from '../model/types.ts';
import type { StudyRow } from './row.ts';
import { ratioOf } from './statistics.ts';
import table from './thesis-results.csv?raw';

/** The thesis cuts or rounds its ratios to three decimals. */
const PRINTED_PRECISION = 0.001;

interface ThesisRow extends StudyRow {
  printed: Partial<Record<Approximation, number>>;
}

export const THESIS: ThesisRow[] = table
  .trim()
  .split('\n')
  .slice(1)
  .map((line, index) => {
    const [n, , patch, match, optimum, first, second] = line.split(',').map(Number);
    return {
      n,
      // The instances are lost. All that a summary asks of a seed is to tell them apart.
      seed: index,
      recipe: '',
      edges: Number.NaN,
      cover_cost: Number.NaN,
      // Where it has no optimum, the thesis divides by n.
      optimum: optimum || null,
      optimal: optimum > 0,
      lower_bound: optimum || n,
      patch,
      match,
      triangle_free: null,
      stopped: null,
      printed: { patch: first, match: second },
    };
  });

/** The printed ratio, where the costs beside it give another. */
export function misprint(row: StudyRow, algorithm: Approximation): number | undefined {
  const printed = THESIS.find((known) => known === row)?.printed[algorithm];
  const differs = printed && Math.abs(printed - ratioOf(row, algorithm)) > PRINTED_PRECISION;
  return differs ? printed : undefined;
}
