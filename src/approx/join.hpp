// Joins cycles one at a time: cut the growing tour and the next cycle, each at a 2-edge if it has
// one, and reconnect. It does not look for 1-edges to join by.
//
// A join costs at most the number of its two sides that have no 2-edge, and its result has no
// 2-edge only if it cost 2 less than that. O(n log n).
#pragma once

#include <functional>

#include "approx/working_cover.hpp"

namespace tsp12 {

// `cycles` are those of `cover`. The proof allows 1 for each cycle that `pays`, and charges its
// cities; the first join answers for the first two cycles.
Tour join_cycles(WorkingCover& cover, const Cycles& cycles,
                 const std::function<bool(std::span<const City>)>& pays);

}  // namespace tsp12
