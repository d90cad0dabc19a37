// The module is built without exceptions, because several releases of Safari's engine unwind
// WebAssembly wrongly. A call that cannot go on throws a JavaScript value straight through the
// module instead. No destructor runs, so web/engine/module/runtime.ts then drops this instance.
#pragma once

namespace tsp12::wasm {

// Throws {needs_lp: true}. `refuse`, and a failed allocation, throw {refusal: Message}.
[[noreturn]] void leave_to_load_lp();

}  // namespace tsp12::wasm
