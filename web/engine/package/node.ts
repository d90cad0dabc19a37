// The package under Node.
import { availableParallelism } from 'node:os';
import { spawnEngine } from '../workers/node-engine.ts';
import { createLibrary } from './library.ts';

export { InputError } from '../model/errors.ts';
export const { generate, parse, solve, study } = createLibrary(spawnEngine, availableParallelism());
