// A largest simple 2-matching, with the witness that proves it largest.
#pragma once

#include "graph/graph.hpp"
#include "graph/two_matching.hpp"
#include "graph/witness.hpp"

namespace tsp12 {

struct LargestTwoMatching {
  TwoMatching matching;
  Witness witness;
};

// O(n·m) at worst, and close to O(m) on every family measured.
LargestTwoMatching largest_two_matching(const Graph& graph);

// The same, grown from `start`, whose edges must be in the graph. No city's degree falls.
LargestTwoMatching largest_two_matching(const Graph& graph, TwoMatching start);

}  // namespace tsp12
