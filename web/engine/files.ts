// Reading and writing files, as the worker offers them. See docs/formats.md.
import { decode } from './decode.ts';
import { InputError, message } from './errors.ts';
import type { InputFormat } from './formats.ts';
import { type Outcome, type Runtime, unwrap } from './runtime.ts';
import type { Input, Instance } from './types.ts';

export interface ReadOptions {
  /** One of `INPUT_FORMATS`; by default, recognised from the content. */
  format?: string;
  /** Distances of at most this count as 1, the others as 2. */
  threshold?: number;
  /** Of a file's many graphs, at most `count` (default 1) from the `first` (default 0). */
  first?: number;
  count?: number;
}

export interface ReadResult {
  format: InputFormat;
  /** In the whole file. */
  graph_count: number;
  instances: Instance[];
}

export interface ScoredTour {
  tour: Int32Array;
  cost: number;
}

interface Bindings {
  read(utf8: Uint8Array, options: ReadOptions): Outcome<ReadResult>;
  write(input: Input, format: string): Outcome<Uint8Array>;
  read_tour(utf8: Uint8Array, input: Input): Outcome<ScoredTour>;
  write_tour(input: Input, tour: ArrayLike<number>, format: string): Outcome<Uint8Array>;
}

/** Files go in as bytes or text, and come out as UTF-8. */
export interface FilesApi {
  read(file: Uint8Array | string, options: ReadOptions): ReadResult;
  write(input: Input, format: string): Uint8Array;
  readTour(file: Uint8Array | string, input: Input): ScoredTour;
  writeTour(input: Input, tour: ArrayLike<number>, format: string): Uint8Array;
}

/** JavaScript reports an allocation that failed as a RangeError. */
function withinMemory<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError(message('there is not enough memory for this instance'));
  }
}

export function filesApi(runtime: Runtime): FilesApi {
  const module = runtime.bindings<Bindings>();
  return {
    read: (file, options) =>
      withinMemory(() => {
        const { utf8, notices } = decode(file);
        const result = unwrap(module.read(utf8, options));
        for (const instance of result.instances) instance.notices?.unshift(...notices);
        return result;
      }),
    write: (input, format) => withinMemory(() => unwrap(module.write(input, format))),
    readTour: (file, input) =>
      withinMemory(() => unwrap(module.read_tour(decode(file).utf8, input))),
    writeTour: (input, tour, format) =>
      withinMemory(() => unwrap(module.write_tour(input, tour, format))),
  };
}
