import { spawnSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { createApi } from '../../web/engine/module/api.ts';
import { createRuntime } from '../../web/engine/module/runtime.ts';

export async function binaries(name) {
  const folder = name === 'highs' ? 'node_modules/highs/build' : 'build/wasm';
  return new Uint8Array(await readFile(`${folder}/${name}.wasm`)).buffer;
}

/** The WebAssembly build, on this thread. */
export async function loadApi(onProgress?) {
  return createApi(await createRuntime(binaries, onProgress));
}

/** Runs the built CLI. */
export function tsp12(args, input?) {
  return spawnSync(process.execPath, ['dist/cli.js', ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
}
