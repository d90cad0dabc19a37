// Finds the cuts of two or three edges, by Pritchard and Thurimella's sampling of the cycle space.
// Each edge outside a spanning tree sends a random word round its cycle. The words on a set of
// edges then cancel modulo 2 if it is a cut, and otherwise almost never.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/graph.hpp"

namespace tsp12 {

// The smaller sides of such cuts, less the trees that hang from them. Each set has a cycle and at
// most three edges out, whatever the random words were. Some are missed if finding them would take
// more than some hundreds of passes over the edges, or a fraction of a second. Requires a connected
// graph. Adds to `work`.
std::vector<std::vector<City>> sides_of_small_cuts(const Graph& graph, std::int64_t& work);

}  // namespace tsp12
