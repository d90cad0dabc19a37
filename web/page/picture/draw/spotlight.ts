// In a large picture, what a step concerns stands out and the rest fades.
import { type Edges, noEdges } from '../replay/cover.ts';
import { forEachPair } from '../replay/graph.ts';
import { memo } from '../replay/memo.ts';
import { MAX_WHOLE_CITIES, type Scene } from '../replay/scene.ts';
import type { Placement } from './placement.ts';

/** A named cycle that the step touches is wholly in view, or else wholly lit, up to these sizes. */
const MAX_CYCLE = { framed: 12, lit: 60 };

export interface Spotlight {
  /** The cities that a close-up must show. */
  framed: number[];
  /** The cities, and the cycles of the named cover, that do not fade. */
  cities: number[];
  cycles: Set<number>;
  /** The scene with only what the step concerns, to be painted over the faded `rest`. */
  lit: Scene;
  rest: Scene;
}

/** The step's own cities, and the whole of the named cycles that they lie on, if short enough. */
function around(
  { action, marked, named, namedCover }: Scene,
  longest: number,
): Record<'cities' | 'cycles', Set<number>> {
  const own = [...action, ...marked];
  const touched = new Set(named ? own.map((city) => namedCover.cycleOf[city]) : []);
  const cycles = [...touched].filter((cycle) => namedCover.cycles[cycle].length <= longest);
  const cities = new Set([...own, ...cycles.flatMap((cycle) => [...namedCover.cycles[cycle]])]);
  return { cities, cycles: new Set(cycles) };
}

function litScene(scene: Scene, cities: Set<number>, cycles: Set<number>): Scene {
  const { n } = scene.replay.instance;
  const key = (u: number, v: number): number => Math.min(u, v) * n + Math.max(u, v);
  const stressed = new Set<number>();
  for (const mark of scene.marks)
    if (mark.kind === 'edges') forEachPair(mark.pairs, (u, v) => stressed.add(key(u, v)));
  // A step that marks edges is about those alone, and not about all that join its cities.
  const isLit = (u: number, v: number): boolean =>
    cities.has(u) && cities.has(v) && (stressed.size === 0 || stressed.has(key(u, v)));
  const litOf = (edges: Edges): Edges => {
    const lit = noEdges();
    for (const distance of ['ones', 'twos'] as const)
      forEachPair(edges[distance], (u, v) => isLit(u, v) && lit[distance].push(u, v));
    return lit;
  };
  // An outline runs along each cycle's arc, which must not lead into the faded part.
  const touched = [...cities].map((city) => scene.namedCover.cycleOf[city]);
  const groups = (touched.every((cycle) => cycles.has(cycle)) ? scene.groups : [])
    .map((group) => ({ ...group, cycles: group.cycles.filter((cycle) => cycles.has(cycle)) }))
    .filter((group) => group.cycles.length > 0);
  const marks = scene.marks.map((mark) =>
    mark.kind === 'cities' ? { ...mark, cities: mark.cities.filter((c) => cities.has(c)) } : mark,
  );
  return { ...scene, ...litOf(scene), resting: litOf(scene.resting), groups, marks };
}

/** Null if the picture is small, or its step concerns no part of it in particular. */
export const spotlightOf = memo((scene: Scene): Spotlight | null => {
  if (scene.replay.instance.n <= MAX_WHOLE_CITIES || scene.action.length === 0) return null;
  const { cities, cycles } = around(scene, MAX_CYCLE.lit);
  const marks = scene.marks.filter(({ kind }) => kind === 'cities');
  const none = noEdges();
  return {
    framed: [...around(scene, MAX_CYCLE.framed).cities],
    cities: [...cities],
    cycles,
    lit: litScene(scene, cities, cycles),
    rest: { ...scene, added: none, removed: none, marks, groups: [], marked: [], spoken: [] },
  };
});

/** With no room for the cities and rings that fade, so that none of them is drawn. */
export function narrowed(placement: Placement, { cities, cycles }: Spotlight): Placement {
  const room = new Float64Array(placement.room.length);
  for (const city of cities) room[city] = placement.room[city];
  const rings = placement.rings?.map((ring, cycle) =>
    cycles.has(cycle) ? ring : { ...ring, radius: 0 },
  );
  return { ...placement, room, rings: rings ?? null };
}
