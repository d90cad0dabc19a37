// The package under Node.
export { spawnEngine } from './node-engine.ts';
