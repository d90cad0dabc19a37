// What a run did. Applying each step's `removed` and `added` to `start` gives a cover after every
// step, and the reported tour after the last (after a final `polish` step, the polished one).
import type { Proof } from './tsp12.d.ts';

export type Edge = [number, number];

export type StepKind =
  /** Algorithm 3 exchanges edges; `cities` holds the pure triangles that go, three by three. */
  | 'break_triangles'
  /** Two impure cycles become one. */
  | 'merge_impure'
  /** The impure cycle takes in the pure cycle `cities`; `added[0]` is the 1-edge that allows it. */
  | 'absorb'
  /** These four change nothing: each reveals its part of `structure`. */
  | 'bipartite_graph'
  | 'matching'
  | 'functional_graph'
  | 'decompose'
  /** `cities` is [v, w], two neighbours on a star's centre that both have leaves. */
  | 'merge_a'
  /** `cities` is [v, its successor]. */
  | 'merge_b'
  /** `cities` is [x, y], where the chain enters and leaves its middle cycle; they may be equal. */
  | 'merge_c'
  /**
   * The cycle `cities` joins the growing tour. In Algorithm 1 the allowance is 2, then 1 each. In
   * Algorithm 2 it is 1 for each isolated pure cycle brought in, whose cities are `charged`. A join
   * may cost more than its own allowance, but never more than earlier steps have saved.
   */
  | 'join'
  /** `exact` and `enumerate` go from the cover to their first tour; `bound` is the first bound. */
  | 'first_tour'
  /** Samples of `enumerate` at node `nodes`: no tour that starts as `cities` is under `bound`. */
  | 'explore'
  | 'prune'
  /** A better tour. */
  | 'improve'
  /** A better lower bound, `bound`, from `proof`. */
  | 'bound'
  /** Nearest neighbour goes on through `cities`. */
  | 'walk'
  /** Greedy takes the edges `shown`, after refusing the pairs in `cities`. */
  | 'take_edges'
  /** `shown` closes greedy's paths into the tour. */
  | 'join_paths'
  /** Christofides: the tree and the pairing are `shown`, and so are the tour's shortcuts. */
  | 'spanning_tree'
  | 'pairing'
  | 'shortcut'
  /** Christofides: `cities` has those of odd degree, or the closed walk. */
  | 'odd_cities'
  | 'euler_tour'
  /** A local search trades two or three edges, or finds that no trade is left. */
  | 'exchange'
  | 'local_optimum'
  /** A colouring has met a ring of passes, and makes one cycle of those in `cities`. */
  | 'merge_ring'
  /** `shown` is the matching, `cities` those exposed, and `charged` those that a gadget covers. */
  | 'half_matching'
  /** The cycles that held `cities` are now the fixed paths `shown`. */
  | 'dissolve'
  /** The edges `shown` make `bound` paths. `cities` have its colour, one of `nodes`. */
  | 'colour_class'
  /** The class number `nodes`, from 0, becomes the tour; then 1-edges join the ends of its paths. */
  | 'choose_class'
  | 'join_ends'
  | 'polish';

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
  nodes: number;
  bound: number;
  proof: Proof;
  shown: Edge[];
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
