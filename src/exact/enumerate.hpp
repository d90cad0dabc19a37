// The thesis's depth-first branch and bound (its section 4-4): extend a partial tour from the
// first city by each unvisited city in turn, and give it up once it cannot beat the best tour.
// It is here to be watched and compared, and takes exponential time.
//
// It departs from the thesis in two ways, and neither loses a better tour: each edge still to
// come counts for 1, and the search stops when a tour meets the cover's bound.
#pragma once

#include <cstdint>

#include "exact/incumbent.hpp"

namespace tsp12 {

// Counts the nodes of the search tree in `nodes` as it goes. The trace gets a sample of them, which
// grows ever sparser.
void enumerate(const Graph& graph, Incumbent& best, const Deadline& deadline, std::int64_t& nodes,
               Trace* trace = nullptr);

}  // namespace tsp12
