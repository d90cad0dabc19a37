// The lists and limits that TypeScript shares with C++, each under its name there. Only the build
// asks for them: see scripts/export-tables.mjs. Those of the formats are in io.cpp.
#include <emscripten/bind.h>

#include <numeric>

#include "graph/json.hpp"
#include "graph/limits.hpp"
#include "solve/solve.hpp"
#include "teach/exercise.hpp"
#include "wasm/convert.hpp"

namespace tsp12::wasm {
namespace {

template <class Names>
std::vector<std::string_view> list_of(const Names& names) {
  return {std::begin(names), std::end(names)};
}

val tables() {
  const Json exercise_kinds(teach::kinds(),
                            [](const teach::Kind& kind) { return Json(kind.name); });
  std::vector<int> levels(teach::levels);
  std::iota(levels.begin(), levels.end(), 1);
  const Json all = Json::object({
      {"STEP_KINDS", step_kind_names()},
      {"PROOFS", list_of(proof_names)},
      {"COVERS", list_of(cover_names)},
      {"EXERCISE_KINDS", exercise_kinds},
      {"LEVELS", levels},
      {"MIN_CITIES", min_cities},
      {"MAX_CITIES", max_cities},
      {"MAX_EDGES", max_edges},
      {"MAX_FILE_BYTES", max_file_bytes},
      {"MAX_TRACED_CITIES", max_traced_cities},
      {"DEFAULT_TIME_LIMIT", RunOptions().time_limit},
      {"MAX_TIME_LIMIT", max_time_limit},
  });
  return parsed(all.text());
}

}  // namespace

EMSCRIPTEN_BINDINGS(tables) { emscripten::function("tables", tables); }

}  // namespace tsp12::wasm
