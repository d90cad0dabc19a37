// Marks the tours that a student builds on a package's instance.
import { effect } from '@preact/signals';
import { type Attempt, withTourMarked } from '../../course/attempt.ts';
import { twoEdgesOf } from '../../picture/replay/overview.ts';
import { advance } from '../../state/course.ts';
import { best, optimum, seekOptimum } from '../../state/optimum.ts';
import { ownTour } from '../../state/own-tour.ts';
import { run } from '../../state/run.ts';
import { type Source, updateView, view } from '../../state/view.ts';

export function markTours(attempt: Attempt, assignedSource: Source): void {
  updateView({ tour: [...attempt.tour.path] });
  seekOptimum();
  // A tour that is closed while the optimum is still being sought waits here for its mark.
  let cheapest = Infinity;
  effect(() => {
    // Until the view's `tour` is taken, the stored path is not yet the one on show.
    if (run.value?.source !== assignedSource || view.value.tour.length > 0) return;
    const { instance } = run.value;
    const path = ownTour.value;
    if (path.length === instance.n)
      cheapest = Math.min(
        cheapest,
        instance.n + twoEdgesOf(instance, Int32Array.from(path)).length,
      );
    const least = optimum.value === 'searching' ? undefined : best.value?.cost;
    advance(attempt, (now) => {
      const drafted = now.tour.path === path ? now : { ...now, tour: { ...now.tour, path } };
      if (cheapest === Infinity || least === undefined) return drafted;
      return withTourMarked(drafted, instance.n, cheapest, least);
    });
  });
}
