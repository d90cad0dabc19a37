// Each edit makes a new instance. A planted cover does not survive one.
import type { Instance } from '../../../engine/model/types.ts';
import { cityName, forEachPair } from '../../picture/replay/graph.ts';

/** An instance whose cities keep their places from one edit to the next. */
export type Placed = Instance & { coordinates: Float64Array };

export function placed({ n, edges, name, labels }: Instance, coordinates: Float64Array): Placed {
  return { n, edges, coordinates, ...(name && { name }), ...(labels && { labels }) };
}

export function togglePair(instance: Placed, a: number, b: number): Placed {
  const edges: number[] = [];
  forEachPair(instance.edges, (u, v) => {
    if (!(u === a && v === b) && !(u === b && v === a)) edges.push(u, v);
  });
  if (edges.length === instance.edges.length) edges.push(Math.min(a, b), Math.max(a, b));
  return { ...instance, edges: Int32Array.from(edges) };
}

export function addCity(instance: Placed, x: number, y: number): Placed {
  const added = {
    ...instance,
    n: instance.n + 1,
    coordinates: Float64Array.from([...instance.coordinates, x, y]),
  };
  if (!instance.labels) return added;
  const taken = new Set(instance.labels);
  let number = instance.n;
  while (taken.has(String(number))) number++;
  return { ...added, labels: [...instance.labels, String(number)] };
}

/** The other cities keep their names, so numbered ones get their numbers as labels. */
export function removeCity(instance: Placed, city: number): Placed {
  const n = instance.n - 1;
  const edges: number[] = [];
  const renumbered = (other: number): number => (other > city ? other - 1 : other);
  forEachPair(instance.edges, (u, v) => {
    if (u !== city && v !== city) edges.push(renumbered(u), renumbered(v));
  });
  const labels = Array.from({ length: n }, (_, i) => cityName(instance, i < city ? i : i + 1));
  return {
    ...instance,
    n,
    edges: Int32Array.from(edges),
    coordinates: instance.coordinates.filter((_, i) => i >> 1 !== city),
    ...((instance.labels || city < n) && { labels }),
  };
}
