// A bound with no LP. Remove a set U of cities, which hold at most two edges each. Every component
// left, unless it is the whole graph, holds fewer edges than cities, or it would hold a cycle.
// No tour has more 1-edges than either function returns.
#pragma once

#include "graph/graph.hpp"
#include "graph/witness.hpp"

namespace tsp12 {

// Takes U from the witness of a largest 2-matching, and from the cities of highest degree.
// O(n log n + m).
int separator_bound(const Graph& graph, const Witness& witness);

// Builds U by isolating one city after another, always the one with the fewest neighbours left.
// O(m log m).
int bound_by_isolating(const Graph& graph);

}  // namespace tsp12
