// An order of the cities with a narrow frontier: few of those placed have a neighbour still to
// come.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/graph.hpp"
#include "graph/random.hpp"

namespace tsp12 {

constexpr int widest_frontier = 24;

struct SweepOrder {
  std::vector<City> cities;  // empty if none was found
  double effort = 0;         // Σ 2^width over the steps
};

// One greedy try from a random city. Requires a connected graph. Adds to `work`.
SweepOrder sweep_order(const Graph& graph, Random& random, std::int64_t& work);

}  // namespace tsp12
