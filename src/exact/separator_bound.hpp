// A bound from the witness of a largest 2-matching, with no LP. Remove its set U, whose cities hold
// at most two edges each. Every component left holds at most its share of the witness's sum; and,
// unless it is the whole graph, at most one edge fewer than it has cities, or it would hold a
// cycle.
#pragma once

#include "graph/graph.hpp"
#include "graph/witness.hpp"

namespace tsp12 {

// No tour has more 1-edges than this. O(n + m).
int separator_bound(const Graph& graph, const Witness& witness);

}  // namespace tsp12
