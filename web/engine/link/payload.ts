// An instance, or the cities that were dragged, as a link's value.
import { MAX_CITIES, MAX_EDGES, MIN_CITIES } from '#tables';
import { InputError, message } from '../model/errors.ts';
import type { Instance } from '../model/types.ts';
import { damaged, type Reader, Writer } from './bytes.ts';
import { seal, unpack, unseal } from './seal.ts';

/** The optional parts, in the order of their bits and of their bytes. */
const PARTS = ['name', 'labels', 'coordinates', 'planted_cover', 'planted_matching'] as const;

/** For each city, how many higher neighbours it has, then the gaps between them. */
function writeEdges(writer: Writer, { n, edges }: Instance): number {
  const codes = new Float64Array(edges.length / 2)
    .map((_, i) => {
      const [u, v] = [edges[2 * i], edges[2 * i + 1]];
      return u === v ? -1 : Math.min(u, v) * n + Math.max(u, v);
    })
    .sort()
    .filter((code, i, all) => code >= 0 && code !== all[i - 1]);
  for (let city = 0, at = 0; city < n; city++) {
    let end = at;
    while (end < codes.length && codes[end] < (city + 1) * n) end++;
    writer.whole(end - at);
    for (let last = city * n + city; at < end; last = codes[at++]) {
      writer.whole(codes[at] - last - 1);
    }
  }
  return codes.length;
}

function readEdges(reader: Reader, n: number, count: number): Int32Array {
  if (n + count > reader.left) throw damaged();
  const edges = new Int32Array(2 * count);
  let at = 0;
  for (let city = 0; city < n; city++) {
    for (let left = reader.whole(), neighbour = city; left > 0; left--) {
      neighbour += reader.whole() + 1;
      if (neighbour >= n || at === edges.length) throw damaged();
      edges[at++] = city;
      edges[at++] = neighbour;
    }
  }
  if (at < edges.length) throw damaged();
  return edges;
}

function readIndices(reader: Reader, maxCount: number, end: number): Int32Array {
  const values = reader.integers(maxCount);
  if (values.some((value) => value < 0 || value >= end)) throw damaged();
  return new Int32Array(values);
}

function asText(value: unknown): string {
  if (typeof value !== 'string') throw damaged();
  return value;
}

function requireWithinLimits(n: number, edges: number): void {
  if (n < MIN_CITIES) {
    throw new InputError(message('a tour needs at least 3 cities, and there are {0}', n));
  }
  if (n > MAX_CITIES) {
    throw new InputError(message('{0} cities are past the limit of 2 million', n));
  }
  if (edges > MAX_EDGES) {
    throw new InputError(message('{0} edges are past the limit of 20 million', edges));
  }
}

/** The edges come back sorted and without repeats, as the solvers see them. */
export function packInstance(instance: Instance): string {
  const { name, labels, coordinates, planted_cover, planted_matching } = instance;
  const body = new Writer();
  const edges = writeEdges(body, instance);
  if (name) body.json(name);
  if (labels) body.json(labels);
  if (coordinates) body.points(coordinates);
  if (planted_cover) {
    body.integers(planted_cover.cities);
    body.integers(planted_cover.starts);
  }
  if (planted_matching) body.integers(planted_matching);
  const parts = PARTS.reduce((bits, part, bit) => bits | (instance[part] ? 1 << bit : 0), 0);
  return seal([instance.n, edges, parts], body.bytes());
}

export function unpackInstance(text: string): Instance {
  const head = unseal(text);
  const [n, edges, parts] = [head.whole(), head.whole(), head.whole()];
  requireWithinLimits(n, edges);
  if (parts >= 1 << PARTS.length) throw damaged();
  const has = (part: (typeof PARTS)[number]): boolean => (parts & (1 << PARTS.indexOf(part))) > 0;
  const body = unpack(head);
  const instance: Instance = { n, edges: readEdges(body, n, edges) };
  if (has('name')) instance.name = asText(body.json());
  if (has('labels')) {
    const labels = body.json();
    if (!Array.isArray(labels) || labels.length !== n) throw damaged();
    instance.labels = labels.map(asText);
  }
  if (has('coordinates')) instance.coordinates = body.points(n);
  if (has('planted_cover')) {
    const cities = readIndices(body, n, n);
    instance.planted_cover = { cities, starts: readIndices(body, n + 1, n + 1) };
  }
  if (has('planted_matching')) instance.planted_matching = readIndices(body, 2 * n, n);
  if (body.left > 0) throw damaged();
  return instance;
}

interface Move {
  city: number;
  x: number;
  y: number;
}

export function packMoves(moves: Move[]): string {
  const body = new Writer();
  body.integers(moves.map((move) => move.city));
  body.points(new Float64Array(moves.flatMap((move) => [move.x, move.y])));
  return seal([], body.bytes());
}

export function unpackMoves(text: string): Move[] {
  const body = unpack(unseal(text));
  const cities = readIndices(body, MAX_CITIES, MAX_CITIES);
  const at = body.points(cities.length);
  return Array.from(cities, (city, i) => ({ city, x: at[2 * i], y: at[2 * i + 1] }));
}
