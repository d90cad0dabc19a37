// A tree decomposition, as an order in which to eliminate the cities. Eliminating a city joins its
// neighbours to one another; with it they form a bag.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/deadline.hpp"
#include "graph/graph.hpp"
#include "graph/random.hpp"

namespace tsp12 {

// Always eliminates the city that adds the fewest edges ("min-fill"). It stops when every city left
// has more than `width` neighbours, or when the deadline passes, so the order may leave cities out.
// Adds to `work`.
std::vector<City> elimination_order(const Graph& graph, int width, Random& random,
                                    std::int64_t& work, const Deadline& deadline);

}  // namespace tsp12
