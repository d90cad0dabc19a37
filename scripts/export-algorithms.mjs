// Writes the module's table of algorithms as the module `#algorithms`, which TypeScript can read
// before any worker has started.
import { readFileSync, writeFileSync } from 'node:fs';
import load from '../build/wasm/solver.js';

const code = await WebAssembly.compile(readFileSync('build/wasm/solver.wasm'));
const module = await load({
  instantiateWasm(imports, receive) {
    WebAssembly.instantiate(code, imports).then((instance) => receive(instance, code));
    return {};
  },
});
const table = JSON.stringify(module.algorithms());
writeFileSync('build/wasm/algorithms.mjs', `export default ${table};\n`);
