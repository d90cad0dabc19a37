// Reading and writing files, as the worker offers them. See docs/formats.md.

import { InputError, message } from '../model/errors.ts';
import type { ReadOptions, ReadResult } from '../model/reading.ts';
import type { Input } from '../model/types.ts';
import { decode } from './decode.ts';
import type { Runtime } from './runtime.ts';
import { readSheets } from './sheets.ts';
import { isZip } from './unpack.ts';

export interface ScoredTour {
  tour: Int32Array;
  cost: number;
}

interface Bindings {
  read(utf8: Uint8Array, options: ReadOptions): ReadResult;
  write(input: Input, format: string): Uint8Array;
  read_tour(utf8: Uint8Array, input: Input): ScoredTour;
  write_tour(input: Input, tour: ArrayLike<number>, format: string): Uint8Array;
}

/** Files go in as bytes or text, and come out as UTF-8. */
export interface FilesApi {
  read(file: Uint8Array | string, options: ReadOptions): Promise<ReadResult>;
  write(input: Input, format: string): Promise<Uint8Array>;
  readTour(file: Uint8Array | string, input: Input): Promise<ScoredTour>;
  writeTour(input: Input, tour: ArrayLike<number>, format: string): Promise<Uint8Array>;
}

export function filesApi(runtime: Runtime): FilesApi {
  /** JavaScript reports an allocation that failed as a RangeError. */
  async function call<Value>(work: (module: Bindings) => Value): Promise<Value> {
    try {
      return await runtime.call('extras', work);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new InputError(message('there is not enough memory for this instance'));
    }
  }
  const readText: FilesApi['read'] = (file, options) =>
    call((module) => {
      const { utf8, notices } = decode(file);
      const result = module.read(utf8, options);
      for (const instance of result.instances) instance.notices?.unshift(...notices);
      return result;
    });
  return {
    read: (file, options) =>
      typeof file !== 'string' && isZip(file)
        ? readSheets(file, options, readText)
        : readText(file, options),
    write: (input, format) => call((module) => module.write(input, format)),
    readTour: (file, input) => call((module) => module.read_tour(decode(file).utf8, input)),
    writeTour: (input, tour, format) => call((module) => module.write_tour(input, tour, format)),
  };
}
