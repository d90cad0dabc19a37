// Orders the cities for the linear sweep. The order should keep the frontier narrow: at each step,
// few of the cities placed so far have a neighbour still to come.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/graph.hpp"
#include "graph/random.hpp"

namespace tsp12 {

constexpr int widest_frontier = 24;

struct SweepOrder {
  std::vector<City> cities;  // empty if none was found
  double effort = 0;         // Σ 2^width over the steps: an estimate of the sweep's cost
};

// Makes one greedy try from a random city, always placing the city that widens the frontier least.
// Requires a connected graph. Adds to `work`.
SweepOrder sweep_order(const Graph& graph, Random& random, std::int64_t& work);

}  // namespace tsp12
