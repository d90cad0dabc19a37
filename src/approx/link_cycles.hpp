// Algorithm 2, steps 2 to 4: the bipartite graph B of pure cycles and cities, its maximum
// matching, and the functional graph F that the matching draws between the cycles.
#pragma once

#include <span>

#include "graph/cycles.hpp"
#include "matching/bipartite.hpp"

namespace tsp12 {

constexpr int no_cycle = -1;

// A pure cycle is joined to each city outside it that one of its cities has a 1-edge to.
struct CycleGraph {
  Bipartite bipartite;
  std::vector<City> tails;  // by arc: the cycle's city at which that 1-edge starts

  Edge link(int arc) const { return {tails[arc], bipartite.heads[arc]}; }
};

CycleGraph bipartite_graph(const Graph& graph, const Cycles& cycles,
                           const std::vector<int>& cycle_of, int impure_cycle);

// By cycle: the 1-edge from it to its matched city, or {no_city, no_city}. The search starts from
// those of the `planted` links that are still links, and they become their arcs' 1-edges.
std::vector<Edge> maximum_matching(CycleGraph& graph, const std::vector<int>& cycle_of,
                                   std::span<const Edge> planted);

// By cycle: the cycle that holds its matched city, or no_cycle.
std::vector<int> functional_graph(const std::vector<Edge>& links, const std::vector<int>& cycle_of);

}  // namespace tsp12
