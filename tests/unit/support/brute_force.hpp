// Answers by exhaustion, sharing nothing with the solvers. For graphs of up to about 12 cities.
#pragma once

#include "graph/graph.hpp"

namespace tsp12::testing {

struct BruteForce {
  int optimum;
  int cover_cost;
  int two_matching_edges;
  int triangle_free_edges;
};

BruteForce brute_force(const Graph& graph);

}  // namespace tsp12::testing
