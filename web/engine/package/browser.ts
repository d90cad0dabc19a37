// The package in browsers.
import { spawnEngine } from '../workers/packed-engine.ts';
import { createLibrary } from './library.ts';

const cores = globalThis.navigator?.hardwareConcurrency ?? 1;

export { InputError } from '../model/errors.ts';
export const { generate, parse, solve, study } = createLibrary(spawnEngine, cores);
