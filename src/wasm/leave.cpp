#include "wasm/leave.hpp"

#include <emscripten/bind.h>
#include <emscripten/heap.h>

#include <new>

#include "wasm/convert.hpp"

namespace tsp12::wasm {
namespace {

val reason(const char* key, const val& value) {
  val result = val::object();
  result.set(key, value);
  return result;
}

// Made beforehand, since a full heap has no room for it.
const val& no_memory() {
  static const val made =
      reason("refusal", to_js(message("there is not enough memory for this instance")));
  return made;
}

void watch_memory() {
  no_memory();
  std::set_new_handler([] { no_memory().throw_(); });
}

double heap_bytes() { return static_cast<double>(emscripten_get_heap_size()); }

}  // namespace

void leave_to_load_lp() { reason("needs_lp", val(true)).throw_(); }

EMSCRIPTEN_BINDINGS(leave) {
  emscripten::function("watch_memory", watch_memory);
  emscripten::function("heap_bytes", heap_bytes);
}

}  // namespace tsp12::wasm

void tsp12::refuse(const Message& cause) { wasm::reason("refusal", wasm::to_js(cause)).throw_(); }
