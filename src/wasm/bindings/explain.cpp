#include <emscripten/bind.h>

#include "explain/cover_search.hpp"
#include "explain/reasons.hpp"
#include "wasm/convert.hpp"
#include "wasm/lp_bindings.hpp"

namespace tsp12::wasm {
namespace {

val explain_cover(const val& input, const val& keys) {
  RunOptions options;
  set_options_from_js(options, keys);
  return parsed(to_json(record_cover_search(instance_from_js(input), options)).text());
}

val explain_bound(const val& input) {
  return parsed(to_json(find_reasons(instance_from_js(input).graph)).text());
}

val explain_lp(const val& input, const val& tour, double seconds) {
  const auto lp = subtour_lp(instance_from_js(input).graph, numbers_from_js(tour),
                             wasm_lp_backend(), Deadline(seconds));
  return lp ? parsed(to_json(*lp).text()) : val::null();
}

}  // namespace

EMSCRIPTEN_BINDINGS(explain) {
  emscripten::function("explain_cover", explain_cover);
  emscripten::function("explain_bound", explain_bound);
  emscripten::function("explain_lp", explain_lp);
}

}  // namespace tsp12::wasm
