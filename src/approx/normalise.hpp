// Algorithm 2, step 1. At no cost, reach a cover with at most one impure cycle, in which no
// 1-edge joins an end of a 2-edge to a pure cycle. O(n + m).
#pragma once

#include "approx/working_cover.hpp"

namespace tsp12 {

// Returns a city of the impure cycle, or no_city when every cycle ends up pure.
City normalise(WorkingCover& cover);

}  // namespace tsp12
