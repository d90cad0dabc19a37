// What src/explain gives for the chapters before and after a run. Its headers explain the fields.
import type { Edge } from './trace.ts';

export interface Trail {
  /** Its first edge is added, its second removed, and so on. */
  cities: number[];
  blossom: number[];
}

export interface WitnessCount {
  hubs: number[];
  spare: number[];
  inside: Edge[];
  groups: number[][];
  shares: number[];
}

export interface GreedyTry {
  picks: Edge[];
  /** 0 at a dead end. */
  cost: number;
}

export interface CoverSearch {
  safe: Edge[];
  start: Edge[];
  trails: Trail[];
  cheapest: number[][];
  witness: WitnessCount;
  tries: GreedyTry[];
}

export interface Separator {
  cities: number[];
  components: number[][];
  /** Every tour has at least this many. */
  two_edges: number;
}

export interface Forced {
  for_cycle: boolean;
  edges: Edge[];
  dropped: Edge[];
  /** Or -1. */
  starved: number;
  separator: Separator;
  two_edges: number;
}

export interface Reasons {
  separator: Separator;
  forced: Forced;
}

export interface LpPoint {
  edges: Edge[];
  values: number[];
  cost: number;
  sets: number[][];
}

export interface SubtourLp {
  first: LpPoint;
  last: LpPoint;
  cuts: number;
  bound: number;
}
