// Emscripten's loader for src/wasm, which the build resolves to its output.
declare module 'tsp12-solver' {
  export default function instantiate(options: { wasmBinary: ArrayBuffer }): Promise<{
    HEAPU8: Uint8Array;
    connect_lp(create: import('./highs.ts').LpFactory): void;
  }>;
}

// Comlink's types for this file lack the extension that would match it.
declare module 'comlink/dist/esm/node-adapter.mjs' {
  export { default } from 'comlink/dist/esm/node-adapter';
}
