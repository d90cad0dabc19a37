// Emscripten's loaders for src/wasm, which the build resolves to its output.
declare module 'tsp12-loader/*' {
  const load: import('./instances.ts').Loader;
  export default load;
}

// Comlink's types for this file lack the extension that would match it.
declare module 'comlink/dist/esm/node-adapter.mjs' {
  export { default } from 'comlink/dist/esm/node-adapter';
}
