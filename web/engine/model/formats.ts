// The names and limits of docs/formats.md, for callers that do not hold the module.
import { InputError, message } from './errors.ts';
import type { Message } from './types.ts';

export const INPUT_FORMATS = [
  'tsplib',
  'dimacs',
  'edges',
  'edges-with-header',
  'matrix',
  'graph6',
  'sparse6',
  'mtx',
  'gml',
  'graphml',
] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

export const INSTANCE_FORMATS = ['hcp', 'tsp', 'dimacs', 'edges', 'graph6', 'sparse6'] as const;
export type InstanceFormat = (typeof INSTANCE_FORMATS)[number];

export const TOUR_FORMATS = ['tour', 'csv', 'json'] as const;
export type TourFormat = (typeof TOUR_FORMATS)[number];

const MAX_FILE_BYTES = 256 << 20;

/** To be called before the file is in memory. */
export function requireFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new InputError(message('the file is past the limit of 256 MB'));
}

export type Remedy = 'threshold' | 'format' | 'score';

/** What a reader's message invites the user to do, so that the page or the CLI can offer it. */
export function remedyFor({ pattern }: Message): Remedy | null {
  if (pattern.includes('give a threshold')) return 'threshold';
  if (pattern.includes('choose the format')) return 'format';
  return pattern.includes('then score it') ? 'score' : null;
}
