// An engine made of JavaScript alone, so that it needs no address of its own. Its worker is a
// classic one from a blob: the only kind that starts from file:// and in sandboxed frames.
import { Engine } from './client.ts';
import type { BinaryReply, BinaryRequest } from './packed-worker.ts';
import PackedWorker from './packed-worker.ts?worker&inline';

const BINARIES = {
  solver: () => import('packed:solver'),
  extras: () => import('packed:extras'),
  highs: () => import('packed:highs'),
};

export function spawnEngine(): Engine {
  return new Engine((onCrash) => {
    const worker = new PackedWorker();
    worker.onerror = (event) => onCrash(event.message ?? 'Worker');
    worker.onmessage = async ({ data: { binary } }: MessageEvent<Partial<BinaryRequest>>) => {
      if (!binary) return;
      const module = await BINARIES[binary]().catch(() => null);
      worker.postMessage({ binary, packed: module?.default ?? null } satisfies BinaryReply);
    };
    return { endpoint: worker, terminate: () => worker.terminate() };
  });
}
