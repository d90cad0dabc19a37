// One build for each mode: `site` is dist/site/, and `node` the CLI and the package in dist/.
import { copyFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin, type UserConfig } from 'vite';

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const SOLVER = at('build/wasm/solver.wasm');
const HIGHS = at('node_modules/highs/build/highs.wasm');

export const alias = [
  { find: /^tsp12-solver$/, replacement: at('build/wasm/solver.js') },
  { find: /^tsp12-solver\.wasm/, replacement: SOLVER },
  // The ES build of HiGHS names its binary in a way that makes Vite inline it.
  { find: /^highs$/, replacement: at('node_modules/highs/build/highs.js') },
];

const site: UserConfig = {
  root: at('web/page'),
  base: './',
  build: { outDir: at('dist/site'), emptyOutDir: true, assetsInlineLimit: 0 },
  worker: { format: 'iife' },
};

const copyBinaries: Plugin = {
  name: 'copy-binaries',
  writeBundle() {
    copyFileSync(SOLVER, at('dist/solver.wasm'));
    copyFileSync(HIGHS, at('dist/highs.wasm'));
  },
};

const node: UserConfig = {
  plugins: [copyBinaries],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: at('dist'),
    emptyOutDir: false,
    rolldownOptions: {
      input: {
        cli: at('web/cli/main.ts'),
        node: at('web/engine/node.ts'),
        'node-worker': at('web/engine/node-worker.ts'),
      },
      // Chunks stay beside the worker and the binaries, which they find by relative address.
      output: { chunkFileNames: 'shared-[name].js' },
    },
  },
};

export default defineConfig(({ mode }) => ({
  ...(mode === 'node' ? node : site),
  resolve: { alias },
  logLevel: 'warn',
}));
