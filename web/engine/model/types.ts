// The plain values that cross between the solvers, the worker, the page and the CLI.
import type { Trace } from './trace.ts';
import type { Algorithm, Approximation, Guarantee, Proof } from './tsp12.d.ts';

export type { Algorithm, Approximation, Guarantee, Proof };

export const COVERS = ['optimal', 'greedy', 'planted'] as const;
export type CoverKind = (typeof COVERS)[number];

/** Identifies the few messages that code treats specially, as in src/graph/message.hpp. */
export type MessageCode =
  | 'missing-threshold'
  | 'asymmetric-distances'
  | 'threshold-applied'
  | 'threshold-unused'
  | 'repeated-edges'
  | 'assumed-parameters';

/** Give a threshold, choose a format, or open an instance and score the file as its tour. */
export type Remedy = 'threshold' | 'format' | 'score';

/** An error or notice. `text` is English; `pattern` is the key of its translation. */
export interface Message {
  text: string;
  pattern: string;
  args: string[];
  /** In the user's file, from 1; 0 when there is none. */
  line: number;
  code?: MessageCode;
  /** What it invites the user to do, so that the page or the CLI can offer it. */
  remedies?: Remedy[];
  /** With the remedy `format`: the input formats to choose among. */
  formats?: string[];
}

/** Cycle c is `cities[starts[c]]` up to, but without, `cities[starts[c + 1]]`. */
export interface Cycles {
  cities: Int32Array;
  starts: Int32Array;
}

export interface Instance {
  n: number;
  /** The pairs at distance 1, end to end: u0, v0, u1, v1, … Cities count from 0. */
  edges: Int32Array;
  name?: string;
  labels?: string[];
  /** x0, y0, x1, y1, …; y points up. */
  coordinates?: Float64Array;
  planted_cover?: Cycles;
  /** Pairs u, v: the planted cycle of u is matched to the city v. */
  planted_matching?: Int32Array;
  notices?: Message[];
}

/** A recipe, or an instance. */
export type Input = string | Instance;

export const DEFAULT_TIME_LIMIT = 10;

export interface SolveOptions {
  /** Default `match`. */
  algorithm?: Algorithm;
  /** Default `planted` where the instance has one, else `optimal`. */
  cover?: CoverKind;
  /** Seeds the algorithms' free choices; 0, the default, takes the lowest index first. */
  ties?: number;
  polish?: boolean;
  /** Also solve the subtour LP. */
  lp_bound?: boolean;
  /** In seconds. */
  time_limit?: number;
  /** Record the steps. Ignored past `MAX_TRACED_CITIES`. */
  trace?: boolean;
}

export const MAX_TRACED_CITIES = 20_000;

/** A moment at which the tour or the bound improved. */
export interface Milestone {
  seconds: number;
  cost: number;
  lower_bound: number;
}

export interface Report {
  n: number;
  edges: number;
  algorithm: Algorithm;
  /** The cover that the run really started from. */
  cover: CoverKind;
  ties: number;
  /** The algorithm's own tour and cost, without polishing. */
  cost: number;
  tour: Int32Array;
  cover_cycles: Cycles;
  cover_cost: number;
  /** The cost of the cheapest cover (for Algorithm 3, of its own, once proved). */
  optimal_cover_cost: number;
  matching_edges: number;
  lower_bound: number;
  proof: Proof;
  /** The strongest bound that this run proved; never under `lower_bound`. */
  certified_bound: number;
  /** With `lp_bound`: the value of the subtour LP, or null if it was not solved. */
  lp_bound?: number | null;
  /** True only when `lower_bound` equals `cost`. */
  optimal: boolean;
  guarantee: Guarantee | null;
  /** Why the run ended early, if it did. */
  stopped: 'time-limit' | 'cancelled' | null;
  /** Search nodes of `enumerate`. */
  nodes?: number;
  /** With `polish`: the tour after local search. */
  polished?: { cost: number; tour: Int32Array };
  /** `exact` and `enumerate`: one entry for each `first_tour`, `improve` and `bound` step. */
  history: Milestone[];
  seconds: number;
  notices: Message[];
  trace?: Trace;
}

export interface Parameter {
  key: string;
  kind: 'integer' | 'decimal' | 'choice';
  /** As written in a recipe. */
  default: string;
  min: number;
  max: number;
  choices: string[];
}

export interface Family {
  name: string;
  /** `n` first; `seed` last, in the families that draw at random. */
  parameters: Parameter[];
}

/** A recipe that has been checked, without building its instance. */
export interface Recipe {
  family: string;
  /** Every parameter of the family, defaults filled in. */
  values: Record<string, string>;
  /** The run keys that the recipe gave. */
  options: SolveOptions;
  n: number;
  /** Exact or expected; for deciding whether the work is heavy. */
  edges: number;
  notices: Message[];
}
