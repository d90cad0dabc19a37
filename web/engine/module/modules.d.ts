// Emscripten's loader for src/wasm, which the build resolves to its output.
declare module 'tsp12-solver' {
  export default function load(options: import('./emscripten.ts').LoaderOptions): Promise<{
    watch_memory(): void;
    heap_bytes(): number;
    connect_lp(create: import('./highs.ts').LpFactory | null | undefined): void;
  }>;
}

// Comlink's types for this file lack the extension that would match it.
declare module 'comlink/dist/esm/node-adapter.mjs' {
  export { default } from 'comlink/dist/esm/node-adapter';
}
