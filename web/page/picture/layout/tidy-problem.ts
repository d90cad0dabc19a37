// What the tidy layout is asked to draw well: the edges that a run's slides show, and its cycles.
import { edgesRound, splitCycles } from '../replay/cover.ts';
import { forEachPair } from '../replay/graph.ts';
import type { Basis } from '../replay/layouts.ts';
import type { Replay } from '../replay/replay.ts';
import { facesOf } from './planar.ts';
import { CYCLE, DENSE, FRAME } from './tidy-tuning.ts';

/** The ranks of edges, the most important first. The first two are the 1-edges. */
export const [IN_USE, UNUSED, LASTING, PASSING] = [0, 1, 2, 3];

export interface Line {
  u: number;
  v: number;
  rank: number;
}

export interface Problem {
  n: number;
  /** Each pair at most once. */
  lines: Line[];
  /** The named cycles that are short enough to be given a shape. */
  cycles: number[][];
  /** The lines up to this rank, or -1, have a plane drawing with these faces. See `planeDrawing`. */
  planeRank: number;
  faces: number[][];
  /** How far the square of its density passes that of `DENSE.edges`, as a share of it, or 0. */
  excess: number;
  halfWidth: number;
  halfHeight: number;
}

/**
 * The faces of a plane drawing of as many ranks of lines as have one. If they can, they also hold a
 * hub for each short cycle, numbered from n on and joined to all its cities, which keeps it empty.
 */
function planeDrawing(
  n: number,
  lines: Line[],
  cycles: number[][],
): Pick<Problem, 'planeRank' | 'faces'> {
  const short = cycles.filter(({ length }) => length <= CYCLE.short);
  const spokes = short.flatMap((cycle, hub) => cycle.map((u) => ({ u, v: n + hub })));
  for (const planeRank of [LASTING, UNUSED]) {
    const edges = lines.filter(({ rank }) => rank <= planeRank);
    const bare = facesOf(n, edges);
    const faces = bare && facesOf(n + short.length, [...edges, ...spokes]);
    // The 2-edges are not worth a cycle with cities inside it, but the 1-edges are.
    if (faces || (bare && planeRank === UNUSED)) return { planeRank, faces: faces ?? bare ?? [] };
  }
  return { planeRank: -1, faces: [] };
}

export function problemOf(replay: Replay, basis: Basis): Problem {
  const { instance, graph, namedCovers, usesCover } = replay;
  const { n } = instance;
  const lines = new Map<number, Line>();
  const add = (u: number, v: number, ifOne: number, ifTwo: number): void => {
    const key = Math.min(u, v) * n + Math.max(u, v);
    if (u !== v && !lines.has(key))
      lines.set(key, { u, v, rank: graph.distance(u, v) === 1 ? ifOne : ifTwo });
  };
  const covers = { instance: [], cover: namedCovers.slice(-1), run: usesCover ? namedCovers : [] };
  const named = covers[basis].flatMap(({ cycles }) => cycles);
  const lasting = basis === 'run' ? [...named, replay.tour] : named;
  for (const [u, v] of lasting.flatMap(edgesRound)) add(u, v, IN_USE, LASTING);
  const matched = basis === 'run' ? replay.structure?.matching : null;
  for (const [u, v] of matched ?? []) add(u, v, IN_USE, LASTING);
  forEachPair(instance.edges, (u, v) => add(u, v, basis === 'instance' ? IN_USE : UNUSED, 0));
  if (basis === 'run') {
    const passing = [
      ...splitCycles(replay.report.cover_cycles).flatMap(edgesRound),
      ...replay.steps.flatMap(({ added, removed, shown }) => [...added, ...removed, ...shown]),
    ];
    // A search may try nearly every pair, and no drawing suits them all.
    const most = lines.size + n;
    for (const [u, v] of passing) if (lines.size < most) add(u, v, UNUSED, PASSING);
  }
  // A cycle that two covers share is listed once.
  const cycles = new Map(named.map((cycle) => [cycle.toSorted((a, b) => a - b).join(), cycle]));
  const all = [...lines.values()];
  const shaped = [...cycles.values()].filter(({ length }) => length <= CYCLE.round);
  const density = all.filter(({ rank }) => rank < PASSING).length / n / DENSE.edges;
  const excess = Math.max(0, density * density - 1);
  const area = FRAME.area * n * Math.min(DENSE.mostArea, 1 + DENSE.area * excess);
  const halfHeight = Math.sqrt(area / FRAME.aspect) / 2;
  return {
    n,
    lines: all,
    ...planeDrawing(n, all, shaped),
    cycles: shaped,
    excess,
    halfWidth: FRAME.aspect * halfHeight,
    halfHeight,
  };
}
