// INPUT: a file, `-`, a recipe or a whole link.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import type { Engine } from '../engine/client.ts';
import type { ReadOptions } from '../engine/files.ts';
import { type LinkedRun, looksLikeLink, readLink } from '../engine/link.ts';
import { UsageError } from './command.ts';

async function readBytes(path: string): Promise<Uint8Array> {
  try {
    return path === '-' ? await buffer(process.stdin) : await readFile(path);
  } catch (error) {
    throw new UsageError(`cannot read “${path}”: ${(error as Error).message}`);
  }
}

/** One run for each graph of the input. */
export async function* runsOf(
  engine: Engine,
  input: string,
  options: ReadOptions,
): AsyncGenerator<LinkedRun> {
  if (looksLikeLink(input) && !existsSync(input)) {
    yield readLink(input);
    return;
  }
  const all = { ...options, count: 2 ** 31 - 1 };
  const { instances } = await engine.call('read', [await readBytes(input), all]);
  for (const instance of instances) yield { input: instance, options: {} };
}
