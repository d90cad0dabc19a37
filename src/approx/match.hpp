// Algorithm 2. With k 2-edges after normalising, and r isolated pure cycles that hold s cities,
//     tour ≤ (n + k) + 2/9 · (n − s − k) + r
// from any cover, with 1/6 for 2/9 when no pure cycle is a triangle. From an optimal cover that is
// within 11/9 of the optimum, and from an optimal triangle-free one within 7/6 (Algorithm 3).
#pragma once

#include <span>

#include "graph/trace.hpp"

namespace tsp12 {

// Requires the `planted` links to be 1-edges.
//
// Sets `unmatched` to u, the pure cycles that the matching leaves out. Any tour leaves each cycle,
// and its exits by 1-edges are a matching; so it has at least u 2-edges, whatever the cover.
Tour match(const Graph& graph, const Cycles& cover, Trace* trace = nullptr,
           std::span<const Edge> planted = {}, int* unmatched = nullptr);

}  // namespace tsp12
