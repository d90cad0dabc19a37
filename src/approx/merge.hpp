// Algorithm 2, step 6: turns each star and each chain into one cycle. O(n).
//
//   merge   allowance   charged cities
//   (a)     1           two leaves: at least 6
//   (b)     1           a leaf, the city it is linked to, and the next one: at least 5
//   (c)     2           three cycles: at least 9
//
// No city is charged twice, so the merges cost at most 2/9 a city, or 1/6 with no pure triangle.
#pragma once

#include "approx/working_cover.hpp"

namespace tsp12 {

// `cycles` are those of `cover`; links[c] is the 1-edge from cycle c to its matched city.
void merge_groups(WorkingCover& cover, const Cycles& cycles, const std::vector<Edge>& links,
                  const std::vector<Group>& groups);

}  // namespace tsp12
