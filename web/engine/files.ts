// Reading and writing files, as the worker offers them.
import { toUtf8 } from './decode.ts';
import { type Outcome, type Runtime, unwrap } from './runtime.ts';
import type { Instance } from './types.ts';

export interface ReadOptions {
  format?: string;
  threshold?: number;
  first?: number;
  count?: number;
}

export interface ReadResult {
  format: string;
  graph_count: number;
  instances: Instance[];
}

interface Bindings {
  read(utf8: Uint8Array, options: ReadOptions): Outcome<ReadResult>;
}

export interface FilesApi {
  read(file: Uint8Array | string, options: ReadOptions): ReadResult;
}

export function filesApi(runtime: Runtime): FilesApi {
  const module = runtime.bindings<Bindings>();
  return { read: (file, options) => unwrap(module.read(toUtf8(file), options)) };
}
