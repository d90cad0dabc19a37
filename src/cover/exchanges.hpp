// Two covers differ by closed trails whose edges belong to each in turn, and exchanging the edges
// of one such trail leaves a cover. This tells the way from one cover to a triangle-free one as
// `break_triangles` steps: one for each trail that breaks a triangle, then one for all the others.
#pragma once

#include "graph/trace.hpp"

namespace tsp12 {

void record_exchanges(const Graph& graph, const Cycles& from, const Cycles& to, Trace& trace);

}  // namespace tsp12
