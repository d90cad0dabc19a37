import type { MainModule } from '../../engine/module/runtime.ts';
import EngineWorker from '../../engine/workers/browser-worker.ts?worker';
import { Engine } from '../../engine/workers/client.ts';

/** An engine with a worker of its own. */
export function spawnEngine(main: MainModule = 'solver'): Engine {
  return new Engine((onCrash) => {
    const worker = new EngineWorker({ name: main });
    worker.addEventListener('error', (event) => onCrash(event.message ?? 'Worker'));
    return { endpoint: worker, terminate: () => worker.terminate() };
  });
}
