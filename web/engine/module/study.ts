// Studies and hunts, as the worker offers them. study-run.ts and study-hunt.ts share them out.

import type { Algorithm, Instance } from '../model/types.ts';
import type { Runtime } from './runtime.ts';

export const STUDIED = ['patch', 'match', 'triangle-free'] as const;
export type Studied = (typeof STUDIED)[number];

/** Numerator and denominator. */
export const GUARANTEES: Record<Studied, [number, number]> = {
  patch: [4, 3],
  match: [11, 9],
  'triangle-free': [7, 6],
};

/** As in src/solve/study.hpp. */
export interface Trial {
  n: number;
  edges: number;
  runs: { algorithm: Algorithm; cost: number; cover_cost: number; seconds: number }[];
  lower_bound: number;
  optimal: boolean;
  timed_out: boolean;
}

/** As in src/solve/hunt.hpp. */
export interface Find {
  /** Its planted cover is proved optimal. */
  instance: Instance;
  ties: number;
  cost: number;
  /** Proved. */
  optimum: number;
  /** From 0. */
  round: number;
}

type Rounds = [algorithm: Studied, seed: number, cities: number, first: number, count: number];

interface Bindings {
  trial(recipe: string, algorithms: Studied[]): Trial;
  hunt(...rounds: Rounds): Find | null;
}

export interface StudyApi {
  trials(recipes: string[], algorithms: Studied[]): Promise<Trial[]>;
  huntRounds(...rounds: Rounds): Promise<Find | null>;
}

export function studyApi(runtime: Runtime): StudyApi {
  return {
    async trials(recipes, algorithms) {
      const trials: Trial[] = [];
      for (const recipe of recipes) {
        trials.push(await runtime.call((module: Bindings) => module.trial(recipe, algorithms)));
      }
      return trials;
    },
    huntRounds: (...rounds) => runtime.call((module: Bindings) => module.hunt(...rounds)),
  };
}
