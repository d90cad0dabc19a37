// dist/node.js: the engine itself, for the benchmarks. It is no part of the package's interface.
export { spawnEngine } from './node-engine.ts';
