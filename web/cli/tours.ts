// The tour files of `tsp12 solve`.
import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Input, Report } from '../engine/model/types.ts';
import type { Engine } from '../engine/workers/client.ts';
import { fileError, readBytes } from './input.ts';

export const TOUR_FLAGS = { score: { type: 'string' }, 'write-tour': { type: 'string' } } as const;

export const TOUR_USAGE = `  --score FILE          also give the cost of the tour in FILE
  --write-tour FILE     save the best tour: .csv, .json, or else TSPLIB`;

export async function scoreTour(engine: Engine, input: Input, path: string): Promise<number> {
  return (await engine.call('readTour', [await readBytes(path), input])).cost;
}

export async function saveTour(
  engine: Engine,
  input: Input,
  report: Report,
  path: string,
): Promise<void> {
  const extension = extname(path).slice(1).toLowerCase();
  const format = extension === 'csv' || extension === 'json' ? extension : 'tour';
  const bytes = await engine.call('writeTour', [input, (report.polished ?? report).tour, format]);
  await writeFile(path, bytes).catch((error: unknown) => {
    throw fileError('write', path, error);
  });
}
