// Between the engine's typed arrays and the plain lists of the package's users.

import { excerpt } from '../link/keys.ts';
import { InputError, message } from '../model/errors.ts';
import type * as Public from '../model/tsp12.d.ts';
import type { Cycles, Instance } from '../model/types.ts';

function pairsOf(flat: ArrayLike<number>): Public.Pair[] {
  return Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]);
}

function listsOf({ cities, starts }: Cycles): number[][] {
  return Array.from(starts.subarray(1), (end, i) => Array.from(cities.subarray(starts[i], end)));
}

export function toPlain(instance: Instance): Public.Instance {
  const { n, edges, name, labels, coordinates, planted_cover, planted_matching } = instance;
  return {
    n,
    edges: pairsOf(edges),
    ...(name && { name }),
    ...(labels && { labels }),
    ...(coordinates && { coordinates: pairsOf(coordinates) }),
    ...(planted_cover && { planted_cover: listsOf(planted_cover) }),
    ...(planted_matching && { planted_matching: pairsOf(planted_matching) }),
    notices: (instance.notices ?? []).map((notice) => notice.text),
  };
}

function listOf(field: string, value: unknown): ArrayLike<unknown> {
  if (Array.isArray(value)) return value;
  if (ArrayBuffer.isView(value) && 'length' in value) return value as Uint8Array;
  throw new InputError(message('{0} must be a list', field));
}

/** Checked here, since a typed array would quietly turn 1.5 or "a" into another city. */
function cityOf(field: string, value: unknown): number {
  if (typeof value === 'number' && (value | 0) === value) return value;
  const shown = excerpt(typeof value === 'string' ? `"${value}"` : String(value));
  throw new InputError(message('{0} holds {1}, which is not the number of a city', field, shown));
}

function flatPairs(field: string, value: unknown): Int32Array {
  if (value instanceof Int32Array) return value;
  const list = listOf(field, value);
  if (typeof list[0] !== 'object') return Int32Array.from(list, (city) => cityOf(field, city));
  const flat = new Int32Array(2 * list.length);
  for (let i = 0; i < list.length; i++) {
    const pair = list[i] as ArrayLike<unknown> | null;
    if (pair?.length !== 2) throw new InputError(message('{0}[{1}] must be two cities', field, i));
    flat[2 * i] = cityOf(field, pair[0]);
    flat[2 * i + 1] = cityOf(field, pair[1]);
  }
  return flat;
}

function cyclesOf(field: string, value: unknown): Cycles {
  const cycles = Array.from(listOf(field, value), (cycle, i) =>
    Array.from(listOf(`${field}[${i}]`, cycle), (city) => cityOf(field, city)),
  );
  const starts = new Int32Array(cycles.length + 1);
  for (const [i, cycle] of cycles.entries()) starts[i + 1] = starts[i] + cycle.length;
  return { cities: Int32Array.from(cycles.flat()), starts };
}

/** What the solvers read of an instance. They check its sizes and ranges. */
export function fromPlain(input: Public.InstanceInput): Instance {
  if (typeof input?.n !== 'number' || !input.edges) {
    throw new InputError(message('an instance needs a whole number n and a list of edges'));
  }
  const { n, edges, labels, planted_cover, planted_matching } = input;
  if (labels && listOf('labels', labels).length !== n) {
    throw new InputError(
      message('there are {0} names or positions for {1} cities', labels.length, n),
    );
  }
  return {
    n,
    edges: flatPairs('edges', edges),
    labels: labels?.map(String),
    planted_cover: planted_cover && cyclesOf('planted_cover', planted_cover),
    planted_matching: planted_matching && flatPairs('planted_matching', planted_matching),
  };
}
