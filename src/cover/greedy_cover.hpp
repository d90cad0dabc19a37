// The cover that the thesis really ran (its section 4-1-2): add random admissible edges, 1-edges
// first; start again at a dead end; keep the best of five. Often not optimal. O(n + m).
#pragma once

#include <cstdint>

#include "graph/cycles.hpp"

namespace tsp12 {

struct GreedyTry {
  std::vector<Edge> picks;  // in order
  int cost = 0;             // 0 at a dead end
};

Cycles greedy_cover(const Graph& graph, std::uint64_t seed, std::vector<GreedyTry>* log = nullptr);

}  // namespace tsp12
