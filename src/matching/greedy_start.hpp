// A 2-matching that is nearly largest on sparse graphs, after Karp and Sipser. A city with no more
// usable edges than room may safely take them all. When there is no such city, the lowest one with
// room takes the edge to its neighbour with the fewest edges to spare. O(n + m).
#pragma once

#include "graph/graph.hpp"
#include "graph/two_matching.hpp"

namespace tsp12 {

// `safe`, if given, gets the edges taken before the first guess.
TwoMatching greedy_start(const Graph& graph, TwoMatching* safe = nullptr);

// The same with room for one edge at each city.
TwoMatching greedy_matching(const Graph& graph);

}  // namespace tsp12
