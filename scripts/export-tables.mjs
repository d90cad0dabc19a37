// Writes the lists and limits of the C++ code as the module `#tables`, which TypeScript can read
// before any worker has started. Its types spell out each list, so that tsc finds a missing case.
import { readFileSync, writeFileSync } from 'node:fs';

async function load(name) {
  const { default: start } = await import(`../build/wasm/${name}.js`);
  const code = await WebAssembly.compile(readFileSync(`build/wasm/${name}.wasm`));
  return start({
    instantiateWasm(imports, receive) {
      WebAssembly.instantiate(code, imports).then((instance) => receive(instance, code));
      return {};
    },
  });
}

const [course, files] = [await load('course'), await load('files')];
const tables = Object.entries({
  ALGORITHM_TABLE: course.algorithms(),
  ...course.tables(),
  ...files.tables(),
});

const typeOf = (value) => (Array.isArray(value) ? `readonly ${JSON.stringify(value)}` : 'number');
const write = (file, lineOf) => writeFileSync(`build/wasm/${file}`, tables.map(lineOf).join(''));
write('tables.mjs', ([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`);
write('tables.d.mts', ([name, value]) => `export const ${name}: ${typeOf(value)};\n`);
