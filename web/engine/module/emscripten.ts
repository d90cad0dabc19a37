// Starts a module through its Emscripten loader, from code that is already compiled.

export interface LoaderOptions {
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance, code: WebAssembly.Module) => void,
  ): object;
}

export function startModule<Module>(
  loader: (options: LoaderOptions) => Promise<Module>,
  code: WebAssembly.Module,
): Promise<Module> {
  return new Promise((resolve, reject) => {
    loader({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(code, imports)
          .then((instance) => receive(instance, code))
          .catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
}
