// The worker of the site: its binaries are files beside it.

import extrasUrl from 'tsp12-extras.wasm?url';
import solverUrl from 'tsp12-solver.wasm?url';
import type { Endpoint } from 'comlink';
import highsUrl from 'highs/runtime?url';
import { InputError, message } from '../model/errors.ts';
import { serveEngine } from './worker.ts';

async function download(url: string): Promise<ArrayBuffer> {
  const response = await fetch(url).catch(() => undefined);
  if (response?.ok) return response.arrayBuffer();
  throw new InputError(message('could not download the solver: check the connection'));
}

const URLS = { solver: solverUrl, extras: extrasUrl, highs: highsUrl };

// Safari's engine runs this module a second time when a later chunk, such as HiGHS, imports from it.
const SERVING = Symbol.for('tsp12 serving');
if (!(SERVING in self)) {
  Object.assign(self, { [SERVING]: true });
  serveEngine(self as Endpoint, (name) => download(URLS[name]));
}
