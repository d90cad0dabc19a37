// Algorithm 2, step 5. Splits the functional graph into stars, chains of three and isolated
// cycles. Only a cycle with no arc out ends isolated. O(number of cycles).
#pragma once

#include <vector>

#include "graph/trace.hpp"

namespace tsp12 {

// In the order of the groups' first cycles.
std::vector<Group> decompose(const std::vector<int>& successor);

}  // namespace tsp12
