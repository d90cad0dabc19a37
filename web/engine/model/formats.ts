// The names and limits of docs/formats.md, for callers that do not hold the module.
import { InputError, message } from './errors.ts';
import type { Message } from './types.ts';

export const INPUT_FORMATS = [
  'tsplib',
  'dimacs',
  'edges',
  'edges-with-header',
  'adjacency',
  'matrix',
  'points',
  'lat-lon',
  'graph6',
  'sparse6',
  'mtx',
  'gml',
  'graphml',
  'gexf',
  'dot',
  'pajek',
  'tgf',
  'json',
] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

export const INSTANCE_FORMATS = [
  'hcp',
  'tsp',
  'dimacs',
  'edges',
  'graph6',
  'sparse6',
  'dot',
  'json',
] as const;
export type InstanceFormat = (typeof INSTANCE_FORMATS)[number];

export const TOUR_FORMATS = ['tour', 'csv', 'json'] as const;
export type TourFormat = (typeof TOUR_FORMATS)[number];

const MAX_FILE_BYTES = 256 << 20;

/** To be called before the file is in memory. */
export function requireFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new InputError(message('the file is past the limit of 256 MB'));
}

/** The formats that a message asks the user to choose among, in the order of the page's menu. */
export function formatsOfferedBy({ formats = [] }: Message): InputFormat[] {
  return INPUT_FORMATS.filter((format) => formats.includes(format));
}
