// What a run did. Applying each step's `removed` and `added` to `start` gives a cover after every
// step, and the reported tour after the last (after a final `polish` step, the polished one).
import type { STEP_KINDS } from '#tables';
import type { Proof } from './tsp12.d.ts';

export type Edge = [number, number];

/** src/graph/step_kind.hpp says what the fields of each kind of step hold. */
export type StepKind = (typeof STEP_KINDS)[number];

export interface Step {
  kind: StepKind;
  removed: Edge[];
  added: Edge[];
  cost_change: number;
  /** What the proof lets this step cost. */
  allowance: number;
  /** The cities that pay the allowance. No city is charged twice. */
  charged: number[];
  cities: number[];
  bound: number;
  proof: Proof;
  /** Edges that the step is about, and that are no part of the cover. */
  shown: Edge[];
  /** `explore` and `prune`: how many nodes the search has visited. */
  search_node: number;
  /** `colour_class`: how many colours its colouring has. */
  colours: number;
  /** `choose_class`: its index among the `colour_class` steps. */
  chosen_class: number;
}

/** A star lists its centre, then its leaves; a chain lists A → B → C. */
export interface Group {
  kind: 'star' | 'chain' | 'isolated';
  cycles: number[];
}

/** Algorithm 2's objects. A link [u, v] is a 1-edge from u, in a pure cycle, to v outside it. */
export interface Structure {
  /** After normalising; the other fields index these. */
  cycles: number[][];
  /** The bipartite graph: one link for each of its edges (cycle of u, city v). */
  links: Edge[];
  /** The links of its maximum matching. */
  matching: Edge[];
  /** F: by cycle, where its arc goes, or -1. */
  successor: number[];
  groups: Group[];
}

export interface Trace {
  /**
   * The starting cover; for Algorithm 3, the one before its triangles go. A local search gives its
   * first tour, and an algorithm that builds a tour from nothing gives that tour.
   */
  start: number[][];
  steps: Step[];
  /** Null outside Algorithms 2 and 3, and when normalising leaves one cycle. */
  structure: Structure | null;
  /** Enumeration: the order in which it tries the cities. */
  order: number[];
}
