// Some sets of cities are entered only once by any Hamiltonian cycle. Contract such a set to one
// city, or contract everything else, and the cycle survives. So if one of those smaller graphs has
// no Hamiltonian cycle, the graph has none. Two kinds of set are found:
//  - a side of a cut of at most three edges, since a cycle crosses a cut an even number of times;
//  - k − 1 twins, cities with the same k neighbours, together with those. Each twin lies between
//    two of the neighbours, and so the twins chain them all into one path.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/graph.hpp"

namespace tsp12 {

// Sets of the second kind. O(m log n).
std::vector<std::vector<City>> twins_with_neighbours(const Graph& graph);

// Chooses disjoint sets, the smallest first. Returns each with the rest contracted, and last the
// graph with them all contracted; or nothing, if there is no set. Each graph is smaller than
// `graph`, and has at least three cities. Requires a connected graph. Adds to `work`.
std::vector<Graph> contractions(const Graph& graph, std::int64_t& work);

}  // namespace tsp12
