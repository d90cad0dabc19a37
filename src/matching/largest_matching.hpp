// A largest matching of any graph, as a largest 2-matching in which every node also keeps an edge
// to a pendant node of its own. No augmenting trail can drop such an edge.
#pragma once

#include "graph/graph.hpp"

namespace tsp12 {

// Each node's mate, or no_city. It covers every node that the matching `start` covers. The other
// edges are first tried greedily, in their order.
std::vector<City> largest_matching(City nodes, std::vector<Edge> edges,
                                   std::span<const Edge> start = {});

}  // namespace tsp12
