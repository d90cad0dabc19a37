// The WebAssembly module, and the loading of HiGHS when a search asks for it.
import instantiate from 'tsp12-solver';
import { InputError } from './errors.ts';
import { lpFactory, startHighs } from './highs.ts';
import type { Message } from './types.ts';

/** Where the binaries come from: files, the network or the page itself. */
export interface Binaries {
  solver(): Promise<ArrayBuffer>;
  highs(): Promise<ArrayBuffer>;
}

/** What a function of src/wasm gives. */
export type Outcome<Value> = { value: Value } | { error: Message } | { needs_lp: true };

export function unwrap<Value>(outcome: Outcome<Value>): Value {
  if ('value' in outcome) return outcome.value;
  if ('error' in outcome) throw new InputError(outcome.error);
  throw new Error('the solver asked for HiGHS where it cannot be loaded');
}

export interface Runtime {
  /** The module, as the functions that one file of src/wasm registers on it. */
  bindings<Bindings>(): Bindings;
  /**
   * C++ cannot wait for a download. So when `work` finds that it needs HiGHS it gives up, and runs
   * again once that is loaded, told how many seconds have gone by.
   */
  withLp<Value>(work: (secondsSpent: number) => Outcome<Value>): Promise<Value>;
  loadLp(): Promise<void>;
  /** Tells the caller of the running function how far it has come. */
  progress(value: unknown): void;
  heapBytes(): number;
}

export async function createRuntime(
  binaries: Binaries,
  progress: (value: unknown) => void = () => {},
): Promise<Runtime> {
  const module = await instantiate({ wasmBinary: await binaries.solver() });
  let lp: Promise<void> | undefined;
  const loadLp = (): Promise<void> => {
    lp ??= binaries
      .highs()
      .then(startHighs)
      .then((highs) => module.connect_lp(lpFactory(highs)));
    // A download that failed may work next time.
    lp.catch(() => {
      lp = undefined;
    });
    return lp;
  };
  return {
    bindings: <Bindings>() => module as Bindings,
    async withLp(work) {
      const start = performance.now();
      const first = work(0);
      if (!('needs_lp' in first)) return unwrap(first);
      await loadLp();
      return unwrap(work((performance.now() - start) / 1000));
    },
    loadLp,
    progress,
    heapBytes: () => module.HEAPU8.length,
  };
}
