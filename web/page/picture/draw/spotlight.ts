// In a large picture, what a step concerns stands out and the rest fades.
import type { Edges } from '../replay/cover.ts';
import { forEachPair } from '../replay/graph.ts';
import { memo } from '../replay/memo.ts';
import type { Scene } from '../replay/scene.ts';
import type { Placement } from './placement.ts';

/** A picture of so few cities is taken in at a glance, so it stays whole and still. */
export const MAX_WHOLE_CITIES = 60;
/** A cycle this short is lit as a whole when the step touches it. */
const MAX_LIT_CYCLE = 12;

export interface Spotlight {
  cities: number[];
  /** The scene with only what the step concerns, to be painted over the faded `rest`. */
  lit: Scene;
  rest: Scene;
}

function citiesOf({ action, marked, named, namedCover }: Scene): Set<number> {
  const own = [...action, ...marked];
  const cycles = named ? own.map((city) => namedCover.cycles[namedCover.cycleOf[city]]) : [];
  const short = [...new Set(cycles)].filter((cycle) => cycle.length <= MAX_LIT_CYCLE);
  return new Set([...own, ...short.flatMap((cycle) => [...cycle])]);
}

/** Null if the picture is small, or its step concerns no part of it in particular. */
export const spotlightOf = memo((scene: Scene): Spotlight | null => {
  const { n } = scene.replay.instance;
  if (n <= MAX_WHOLE_CITIES || scene.action.length === 0) return null;
  const cities = citiesOf(scene);
  const key = (u: number, v: number): number => Math.min(u, v) * n + Math.max(u, v);
  const stressed = new Set<number>();
  for (const mark of scene.marks)
    if (mark.kind === 'edges') forEachPair(mark.pairs, (u, v) => stressed.add(key(u, v)));
  // A step that marks edges is about those alone, and not about all that join its cities.
  const isLit = (u: number, v: number): boolean =>
    cities.has(u) && cities.has(v) && (stressed.size === 0 || stressed.has(key(u, v)));
  const litOf = (edges: Edges): Edges => {
    const lit: Edges = { ones: [], twos: [] };
    for (const distance of ['ones', 'twos'] as const)
      forEachPair(edges[distance], (u, v) => isLit(u, v) && lit[distance].push(u, v));
    return lit;
  };
  const none = { ones: [], twos: [] };
  return {
    cities: [...cities],
    lit: { ...scene, ...litOf(scene), resting: litOf(scene.resting) },
    rest: { ...scene, added: none, removed: none, marks: [], groups: [], marked: [], spoken: [] },
  };
});

/** With no room for other cities, nor for the rings without any of these, so that none is drawn. */
export function narrowed(placement: Placement, { cities, lit }: Spotlight): Placement {
  const room = new Float64Array(placement.room.length);
  for (const city of cities) room[city] = placement.room[city];
  const cycles = new Set(cities.map((city) => lit.namedCover.cycleOf[city]));
  const rings = placement.rings?.map((ring, cycle) =>
    cycles.has(cycle) || lit.spoken.includes(cycle) ? ring : { ...ring, radius: 0 },
  );
  return { ...placement, room, rings: rings ?? null };
}
