// What can still be said of a run that is too large to draw. Linear time, in typed arrays.
import type { Cycles, Instance, Report } from '../../../engine/model/types.ts';

/** By position in `cities`: 1 where the edge to the next city of the cycle is a 1-edge. */
function oneEdgesAlong({ n, edges }: Instance, { cities, starts }: Cycles): Uint8Array {
  const next = new Int32Array(n);
  for (let c = 0; c + 1 < starts.length; c++) {
    for (let i = starts[c]; i < starts[c + 1]; i++) {
      next[cities[i]] = cities[i + 1 < starts[c + 1] ? i + 1 : starts[c]];
    }
  }
  const leavesByOne = new Uint8Array(n);
  for (let i = 0; i < edges.length; i++) {
    if (next[edges[i]] === edges[i ^ 1]) leavesByOne[edges[i]] = 1;
  }
  const along = new Uint8Array(n);
  for (let i = 0; i < n; i++) along[i] = leavesByOne[cities[i]];
  return along;
}

/** The cycles whose length is from `shortest` to `longest`. */
export interface LengthClass {
  shortest: number;
  longest: number;
  pure: number;
  impure: number;
}

export interface Overview {
  n: number;
  twoEdges: number[];
  lengths: LengthClass[];
}

const SINGLE_LENGTHS = 8;

function lengthClasses(n: number): LengthClass[] {
  const classes: LengthClass[] = [];
  for (let shortest = 3; shortest <= n; ) {
    const longest = shortest <= SINGLE_LENGTHS ? shortest : 10 ** String(shortest + 1).length;
    classes.push({ shortest, longest: Math.min(longest, n), pure: 0, impure: 0 });
    shortest = longest + 1;
  }
  return classes;
}

/** The positions along a tour of its 2-edges, in order. */
export function twoEdgesOf(instance: Instance, tour: Int32Array): number[] {
  const along = oneEdgesAlong(instance, { cities: tour, starts: Int32Array.of(0, instance.n) });
  const positions: number[] = [];
  for (let i = 0; i < instance.n; i++) if (along[i] === 0) positions.push(i);
  return positions;
}

export function overviewOf(instance: Instance, report: Report): Overview {
  const { n } = instance;
  const twoEdges = twoEdgesOf(instance, (report.polished ?? report).tour);
  const alongCover = oneEdgesAlong(instance, report.cover_cycles);
  const { starts } = report.cover_cycles;
  const lengths = lengthClasses(n);
  for (let c = 0; c + 1 < starts.length; c++) {
    let pure = true;
    for (let i = starts[c]; pure && i < starts[c + 1]; i++) pure = alongCover[i] === 1;
    const lengthClass = lengths.find(({ longest }) => starts[c + 1] - starts[c] <= longest);
    if (lengthClass) lengthClass[pure ? 'pure' : 'impure']++;
  }
  return { n, twoEdges, lengths: lengths.filter(({ pure, impure }) => pure + impure > 0) };
}
