// One of our WebAssembly modules: compiled once, and instantiated anew after each call that fails.
import { InputError } from '../model/errors.ts';
import type { Message } from '../model/types.ts';
import { type LoaderOptions, startModule } from './emscripten.ts';
import type { LpFactory } from './highs.ts';

/** The functions that every module has. */
export interface Module {
  watch_memory(): void;
  heap_bytes(): number;
  /** Undefined: not loaded yet. Null: not to be had. */
  connect_lp(create: LpFactory | null | undefined): void;
}

export type Loader = (options: LoaderOptions) => Promise<Module>;

/** What src/wasm/leave.hpp throws. */
export type Departure = { refusal?: Message; needs_lp?: true } | null | undefined;

export class Instances {
  private readonly loader: Loader;
  private readonly binary: () => Promise<ArrayBuffer>;
  private code: WebAssembly.Module | undefined;
  private current: Module | undefined;

  constructor(loader: Loader, binary: () => Promise<ArrayBuffer>) {
    this.loader = loader;
    this.binary = binary;
  }

  async run<Value>(work: (module: Module) => Value): Promise<Value> {
    this.current ??= await this.start();
    try {
      return work(this.current);
    } catch (thrown) {
      // Whatever went through the module left its stack and heap in pieces.
      this.current = undefined;
      const refusal = (thrown as Departure)?.refusal;
      throw refusal ? new InputError(refusal) : thrown;
    }
  }

  heapBytes(): number {
    return this.current?.heap_bytes() ?? 0;
  }

  private async start(): Promise<Module> {
    this.code ??= await WebAssembly.compile(await this.binary());
    const fresh = await startModule(this.loader, this.code);
    fresh.watch_memory();
    return fresh;
  }
}
