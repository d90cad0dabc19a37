import { Worker } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { Engine } from './client.ts';

const WORKER_FILE = 'node-worker.js';

export function spawnEngine(): Engine {
  return new Engine((onCrash) => {
    // The parent's flags, such as --input-type or --eval, are not meant for this file.
    const worker = new Worker(new URL(WORKER_FILE, import.meta.url), { execArgv: [] });
    worker.on('error', (error) => onCrash(error.message));
    return {
      endpoint: nodeEndpoint(worker),
      terminate: () => void worker.terminate(),
      setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    };
  });
}
