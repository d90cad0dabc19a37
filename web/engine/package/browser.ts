// The package in browsers.
import { spawnEngine } from '../packed-engine.ts';
import { createLibrary } from './library.ts';

const cores = globalThis.navigator?.hardwareConcurrency ?? 1;

export { InputError } from '../errors.ts';
export const { generate, parse, solve, study } = createLibrary(spawnEngine, cores);
