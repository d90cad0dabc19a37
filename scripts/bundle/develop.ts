// What the dev server needs beyond Vite's own hot reload.
import { spawnSync } from 'node:child_process';
import { join, sep } from 'node:path';
import type { Plugin } from 'vite';

/** Emscripten's loaders are CommonJS, which a build converts and the dev server does not. */
const loadersAsModules: Plugin = {
  name: 'loaders-as-modules',
  apply: 'serve',
  transform: (code, id) =>
    /\/build\/wasm\/\w+\.js$/.test(id)
      ? `const module = { exports: {} }, { exports } = module;\n${code}\nexport default module.exports;`
      : null,
};

/** The compiler's errors go to the terminal, and the page keeps the last module that built. */
function rebuildingCpp(root: string): Plugin {
  const sources = join(root, 'src');
  return {
    name: 'rebuilding-cpp',
    apply: 'serve',
    configureServer(server) {
      server.watcher.add(sources);
      server.watcher.on('change', (path) => {
        if (!path.startsWith(sources + sep)) return;
        const build = spawnSync('./build-wasm.sh', ['--module-only'], {
          cwd: root,
          stdio: 'inherit',
        });
        if (build.status !== 0) return;
        server.moduleGraph.invalidateAll();
        server.ws.send({ type: 'full-reload' });
      });
    },
  };
}

export function developing(root: string): Plugin[] {
  return [loadersAsModules, rebuildingCpp(root)];
}
