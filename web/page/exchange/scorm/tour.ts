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
  effect(() => {
    // Until the view's `tour` is taken, the stored path is not yet the one on show.
    if (run.value?.source !== assignedSource || view.value.tour.length > 0) return;
    const { instance } = run.value;
    const path = ownTour.value;
    const least = optimum.value === 'searching' ? undefined : best.value?.cost;
    advance(attempt, (now) => {
      const drafted = now.tour.path === path ? now : { ...now, tour: { ...now.tour, path } };
      if (path.length < instance.n || least === undefined) return drafted;
      const cost = instance.n + twoEdgesOf(instance, Int32Array.from(path)).length;
      return withTourMarked(drafted, instance.n, cost, least);
    });
  });
}
