// The run on show. It changes only when a new one has a tour, so an error keeps the picture.
import { computed, signal } from '@preact/signals';
import type { Instance, Report } from '../../engine/model/types.ts';
import type { Narrator } from '../picture/replay/narrator.ts';
import type { RunOptions, Source } from './view.ts';

export interface Run {
  source: Source;
  options: RunOptions;
  /** As `options`, but with the cheapest cover where that stood in for a dear planted one. */
  used: RunOptions;
  instance: Instance;
  narrator: Narrator;
  report: Report;
  /** False while an anytime solver is still improving `report`. */
  finished: boolean;
}

export const run = signal<Run | null>(null);
export const instance = computed<Instance | null>(() => run.value?.instance ?? null);
export const report = computed<Report | null>(() => run.value?.report ?? null);

/** The view asks for a run that is not finished yet. */
export const busy = signal(false);

/** The view gave no tour, so any picture is still the previous run's. */
export const failed = signal(false);

/** The last source that gave a run, an error or a refusal. */
export const answeredSource = signal<Source | null>(null);
