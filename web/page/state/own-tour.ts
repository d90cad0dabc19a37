// The tour that the user builds, or brings in a file. Each instance keeps its own, so a look at
// another loses nothing.
import { computed, effect, type Signal, signal } from '@preact/signals';
import type { Instance } from '../../engine/model/types.ts';
import { t } from '../i18n/index.ts';
import { setNotices } from './messages.ts';
import { run } from './run.ts';
import { updateView, view } from './view.ts';

type Path = readonly number[];

const MAX_REMEMBERED = 200;
const EMPTY: Path = [];

/** A generated instance is made anew each time, and known again by its recipe. */
const byRecipe = new Map<string, Signal<Path[]>>();
const byInstance = new WeakMap<Instance, Signal<Path[]>>();

/** Each state of the user's tour of the instance on show, the present one last. */
const states = computed<Signal<Path[]>>(() => {
  if (!run.value) return signal([]);
  const { source, instance } = run.value;
  const recipe = source.kind === 'recipe' && instance.name;
  const known = (recipe ? byRecipe.get(recipe) : byInstance.get(instance)) ?? signal<Path[]>([]);
  if (recipe) byRecipe.set(recipe, known);
  else byInstance.set(instance, known);
  return known;
});

/** Distinct cities of the instance on show, in order; a tour once all are there. */
export const ownTour = computed<Path>(() => states.value.value.at(-1) ?? EMPTY);
export const canUndoOwnTour = computed(() => states.value.value.length > 0);

export function setOwnTour(path: Path): void {
  const own = states.peek();
  own.value = [...own.peek().slice(-MAX_REMEMBERED), path];
}

export function undoOwnTour(): void {
  const own = states.peek();
  own.value = own.peek().slice(0, -1);
}

/** Draws a tour of the instance on show, scored against the algorithms and the optimum. */
export function showOwnTour(tour: ArrayLike<number>): void {
  setOwnTour(Array.from(tour));
  updateView({ tab: 'try' });
}

/** A tour that a link brings becomes the user's own, once its instance is there. */
export function takeLinkedTours(): void {
  effect(() => {
    const { source, tour } = view.value;
    if (tour.length === 0 || run.value?.source !== source) return;
    const { n } = run.value.instance;
    if (new Set(tour.filter((city) => city < n)).size === tour.length) setOwnTour(tour);
    else setNotices('link', [() => t('link.tour')]);
    updateView({ tour: [] });
  });
}
