// The worker's side of an Engine.
import { type Endpoint, expose } from 'comlink';
import { InputError } from '../model/errors.ts';
import type { Message } from '../model/types.ts';
import { type Api, createApi } from '../module/api.ts';
import { type Binaries, createRuntime, type MainModule } from '../module/runtime.ts';

export type Reply = ({ value: unknown } | { error: Message }) & { heapBytes: number };

export interface Service {
  call(name: keyof Api, args: unknown[]): Promise<Reply>;
}

export function serveEngine(endpoint: Endpoint, binaries: Binaries, main?: MainModule): void {
  // Progress goes straight to the endpoint. A Comlink callback would open a channel for each call,
  // and a worker that never yields cannot finish opening one in every browser.
  const ready = createRuntime(
    binaries,
    (progress) => endpoint.postMessage({ progress }),
    main,
  ).then((runtime) => ({ runtime, api: createApi(runtime) }));
  // Each call reports a failed start.
  ready.catch(() => {});
  const service: Service = {
    async call(name, args) {
      const { runtime, api } = await ready;
      try {
        const value: unknown = await Reflect.apply(api[name], api, args);
        return { value, heapBytes: runtime.heapBytes() };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return { error: error.detail, heapBytes: runtime.heapBytes() };
      }
    },
  };
  expose(service, endpoint);
}
