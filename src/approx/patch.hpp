// Algorithm 1. The first join costs at most 2 and the others at most 1 on average, so
// tour ≤ cover + number of cycles: within 4/3 of the optimum when the cover is optimal.
#pragma once

#include "graph/trace.hpp"

namespace tsp12 {

Tour patch(const Graph& graph, const Cycles& cover, Trace* trace = nullptr);

}  // namespace tsp12
