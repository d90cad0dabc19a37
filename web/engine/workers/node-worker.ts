// The worker of the CLI and of the package under Node: its binaries are files beside it.
import { readFile } from 'node:fs/promises';
import { type MessagePort, parentPort } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { serveEngine } from './worker.ts';

async function beside(name: string): Promise<ArrayBuffer> {
  return new Uint8Array(await readFile(new URL(name, import.meta.url))).buffer;
}

serveEngine(nodeEndpoint(parentPort as MessagePort), (name) => beside(`${name}.wasm`));
