import type { Instance } from '../../../engine/model/types.ts';
import { MAX_TRACED_CITIES } from '../../../engine/model/types.ts';
import { plainText } from '../../i18n/index.ts';
import { memo } from './memo.ts';

const MAX_DRAWN_EDGES = 2_000_000;

/** Whether the page draws each city and step. Past this it draws an overview. */
export function isDrawable({ n, edges }: Instance): boolean {
  return n <= MAX_TRACED_CITIES && edges.length <= 2 * MAX_DRAWN_EDGES;
}

export function cityName({ labels }: Instance, city: number): string {
  return labels?.[city] ?? String(city);
}

/** The name as a sentence, a button or the picture has room for it. It can open no formula. */
export function shortName(instance: Instance, city: number, most = 28): string {
  const letters = [...plainText(cityName(instance, city)).slice(0, 2 * most + 1)];
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : letters.join('');
}

/** The city of that name, or -1. */
export function findCity({ labels, n }: Instance, name: string): number {
  if (labels) return labels.indexOf(name.trim());
  return /^\s*\d+\s*$/.test(name) && Number(name) < n ? Number(name) : -1;
}

export function forEachPair(pairs: ArrayLike<number>, visit: (u: number, v: number) => void): void {
  for (let i = 0; i < pairs.length; i += 2) visit(pairs[i], pairs[i + 1]);
}

/** An instance's 1-edges, by city. */
export class Graph {
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;

  constructor({ n, edges }: Instance) {
    this.starts = new Int32Array(n + 1);
    this.ends = new Int32Array(edges.length);
    for (let i = 0; i < edges.length; i++) this.starts[edges[i] + 1]++;
    for (let city = 0; city < n; city++) this.starts[city + 1] += this.starts[city];
    const next = this.starts.slice();
    for (let i = 0; i < edges.length; i++) this.ends[next[edges[i]]++] = edges[i ^ 1];
  }

  neighbours(city: number): Int32Array {
    return this.ends.subarray(this.starts[city], this.starts[city + 1]);
  }

  distance(u: number, v: number): 1 | 2 {
    if (this.degree(v) < this.degree(u)) return this.distance(v, u);
    for (let i = this.starts[u]; i < this.starts[u + 1]; i++) if (this.ends[i] === v) return 1;
    return 2;
  }

  private degree(city: number): number {
    return this.starts[city + 1] - this.starts[city];
  }
}

export const graphOf = memo((instance: Instance) => new Graph(instance));
