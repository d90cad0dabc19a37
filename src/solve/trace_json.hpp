// A trace as the JSON that web/engine/module/trace-json.ts reads.
#pragma once

#include <string>
#include <string_view>

#include "graph/trace.hpp"

namespace tsp12 {

std::string_view name_of(Proof proof);

std::string trace_json(const Trace& trace);

}  // namespace tsp12
