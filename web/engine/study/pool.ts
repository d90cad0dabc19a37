// Shares jobs out among workers, and gives their results in the jobs' order.

import { excerpt } from '../link/keys.ts';
import { InputError, message } from '../model/errors.ts';
import type { Engine } from '../workers/client.ts';

export interface PoolOptions {
  /** Default 1. Results do not depend on it. */
  workers?: number;
  signal?: AbortSignal;
}

export type Job<Result> = (engine: Engine, signal: AbortSignal) => Promise<Result>;

const MOST_WORKERS = 256;
/** How far each worker may run ahead of the result that is awaited, or of a slow reader. */
const JOBS_AHEAD = 32;

export function requireWhole(name: string, value: number, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  const shown = excerpt(String(value));
  throw new InputError(
    message('{0} must be a whole number from {1} to {2}, not “{3}”', name, min, max, shown),
  );
}

export class Pool {
  private readonly spawn: () => Engine;
  private readonly engines: Engine[] = [];

  constructor(spawn: () => Engine) {
    this.spawn = spawn;
  }

  /** Starts its worker on first use. */
  engine(index = 0): Engine {
    this.engines[index] ??= this.spawn();
    return this.engines[index];
  }

  close(): void {
    for (const engine of this.engines.splice(0)) engine.close();
  }

  /** Takes a job only when a worker is free for it. Throws the signal's reason on abort. */
  async *run<Result>(
    jobs: Iterator<Job<Result>>,
    { workers: asked = 1, most = MOST_WORKERS, signal }: PoolOptions & { most?: number },
  ): AsyncGenerator<Result> {
    const workers = Math.min(most, requireWhole('workers', asked, 1, MOST_WORKERS));
    // One for each worker, since Node warns of a leak past ten listeners on a signal.
    const stops = Array.from({ length: workers }, () => new AbortController());
    const abort = (): void => {
      for (const stop of stops) stop.abort(signal?.reason);
    };
    const idle = Array.from({ length: workers }, (_, index) => workers - 1 - index);
    const started: Promise<Result>[] = [];
    const startJobs = (): void => {
      while (!stops[0].signal.aborted && started.length < JOBS_AHEAD * workers) {
        const index = idle.at(-1);
        if (index === undefined) return;
        const job = jobs.next();
        if (job.done) return;
        idle.pop();
        const result = job.value(this.engine(index), stops[index].signal);
        started.push(result);
        const free = (): void => {
          idle.push(index);
          startJobs();
        };
        // A failure is thrown in its turn, after the results before it.
        result.then(free, () => {});
      }
    };
    signal?.throwIfAborted();
    signal?.addEventListener('abort', abort);
    try {
      for (startJobs(); started.length > 0; startJobs()) {
        const result = await started[0];
        started.shift();
        yield result;
        signal?.throwIfAborted();
      }
    } finally {
      signal?.removeEventListener('abort', abort);
      abort();
    }
  }
}
