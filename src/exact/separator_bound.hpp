// A bound with no LP. Remove a set U of cities, which hold at most two edges each. Every component
// left, unless it is the whole graph, holds fewer edges than cities, or it would hold a cycle. U is
// taken from the witness of a largest 2-matching, and from the cities of highest degree.
#pragma once

#include "graph/graph.hpp"
#include "graph/witness.hpp"

namespace tsp12 {

// No tour has more 1-edges than this. O(n log n + m).
int separator_bound(const Graph& graph, const Witness& witness);

}  // namespace tsp12
