// A tree decomposition, as an order in which to eliminate the cities. Eliminating a city joins its
// neighbours to one another; with it they form a bag.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/deadline.hpp"
#include "graph/graph.hpp"
#include "graph/random.hpp"

namespace tsp12 {

// Greedy, by fewest edges added ("min-fill"). It leaves out the cities that are left when each has
// more than `width` neighbours, or when the deadline passes. Adds to `work`.
std::vector<City> elimination_order(const Graph& graph, int width, Random& random,
                                    std::int64_t& work, const Deadline& deadline);

}  // namespace tsp12
