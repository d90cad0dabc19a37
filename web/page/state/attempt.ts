// The tour that the user builds, or brings in a file.
import { signal } from '@preact/signals';
import { updateView } from './view.ts';

/** Distinct cities of the instance on show, in order; a tour once all are there. */
export const attempt = signal<readonly number[]>([]);

/** Draws a tour of the instance on show, scored against the algorithms and the optimum. */
export function showOwnTour(tour: ArrayLike<number>): void {
  attempt.value = Array.from(tour);
  updateView({ tab: 'try' });
}
