import type { Edge, Trace } from '../../../engine/model/trace.ts';
import type { Cycles } from '../../../engine/model/types.ts';
import type { Graph } from './graph.ts';

/** Edges end to end, by their distance. */
export interface Edges {
  ones: number[];
  twos: number[];
}

export interface Cover extends Edges {
  cycles: number[][];
  cycleOf: Int32Array;
  /** By cycle. */
  impure: boolean[];
}

export function noEdges(): Edges {
  return { ones: [], twos: [] };
}

export function splitCycles({ cities, starts }: Cycles): number[][] {
  return Array.from(starts.subarray(1), (end, c) => Array.from(cities.subarray(starts[c], end)));
}

/** The edges of a cycle, each in its direction. */
export function edgesRound(cities: ArrayLike<number>): Edge[] {
  return Array.from(cities, (city, place) => [city, cities[(place + 1) % cities.length]]);
}

export function pathEdges(graph: Graph, path: readonly number[], closed: boolean): Edges {
  const edges = noEdges();
  addPath(edges, graph, path, closed);
  return edges;
}

function addPath(edges: Edges, graph: Graph, path: readonly number[], closed: boolean): void {
  for (let i = closed ? 0 : 1; i < path.length; i++) {
    const before = path[i === 0 ? path.length - 1 : i - 1];
    (graph.distance(before, path[i]) === 1 ? edges.ones : edges.twos).push(before, path[i]);
  }
}

export function costOf({ ones, twos }: Edges): number {
  return ones.length / 2 + twos.length;
}

export function makeCover(graph: Graph, n: number, cycles: number[][]): Cover {
  const cover: Cover = { cycles, cycleOf: new Int32Array(n), impure: [], ones: [], twos: [] };
  cycles.forEach((cycle, index) => {
    const twosBefore = cover.twos.length;
    addPath(cover, graph, cycle, true);
    cover.impure.push(cover.twos.length > twosBefore);
    for (const city of cycle) cover.cycleOf[city] = index;
  });
  return cover;
}

const NONE = -1;

/** Walks a trace either way, at the cost of the edges that change on the way. */
export class TraceCursor {
  private readonly trace: Trace;
  /** The two neighbours of each city on its cycle. */
  private readonly partners: Int32Array;
  private applied = 0;

  constructor(n: number, trace: Trace) {
    this.trace = trace;
    this.partners = new Int32Array(2 * n);
    for (const cycle of trace.start) {
      cycle.forEach((city, i) => {
        this.partners[2 * city] = cycle[(i + 1) % cycle.length];
        this.partners[2 * cycle[(i + 1) % cycle.length] + 1] = city;
      });
    }
  }

  /** Each cycle starts at its lowest city, towards the lower of that city's neighbours. */
  cyclesAfter(steps: number): number[][] {
    while (this.applied < steps) {
      const { removed, added } = this.trace.steps[this.applied++];
      this.exchange(removed, added);
    }
    while (this.applied > steps) {
      const { removed, added } = this.trace.steps[--this.applied];
      this.exchange(added, removed);
    }
    return this.cycles();
  }

  private exchange(removed: Edge[], added: Edge[]): void {
    const replace = (city: number, from: number, to: number): void => {
      this.partners[2 * city + (this.partners[2 * city] === from ? 0 : 1)] = to;
    };
    for (const [u, v] of removed) {
      replace(u, v, NONE);
      replace(v, u, NONE);
    }
    for (const [u, v] of added) {
      replace(u, NONE, v);
      replace(v, NONE, u);
    }
  }

  private cycles(): number[][] {
    const { partners } = this;
    const seen = new Uint8Array(partners.length / 2);
    const cycles: number[][] = [];
    for (let first = 0; first < seen.length; first++) {
      if (seen[first]) continue;
      const cycle: number[] = [];
      let before = Math.max(partners[2 * first], partners[2 * first + 1]);
      for (let city = first; seen[city] === 0; ) {
        seen[city] = 1;
        cycle.push(city);
        [before, city] = [city, partners[2 * city] + partners[2 * city + 1] - before];
      }
      cycles.push(cycle);
    }
    return cycles;
  }
}
