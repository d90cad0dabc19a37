// Hierholzer's closed walk along every edge of a multigraph. O(nodes + edges).
#pragma once

#include "graph/graph.hpp"

namespace tsp12 {

struct Stride {
  City from;
  int edge;  // its index
};

// Requires even degrees, and every edge to be reachable from `start`. Earlier edges are tried
// first.
std::vector<Stride> euler_circuit(City nodes, std::span<const Edge> edges, City start);

}  // namespace tsp12
