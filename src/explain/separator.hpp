// A separator that a reader can check by counting. Taking a city out of a tour or a path cuts it
// once, so if taking out U leaves c components, covering the graph needs at least c − |U| paths.
#pragma once

#include <vector>

#include "graph/cycles.hpp"

namespace tsp12 {

struct Separator {
  std::vector<City> cities;
  Cycles components;

  // What it proves: every tour has at least this many 2-edges.
  int two_edges() const;
};

Cycles components_without(const Graph& graph, const std::vector<bool>& is_out);

// A good one, by local search from a few starts. On a large graph the search is cut short.
Separator find_separator(const Graph& graph);

}  // namespace tsp12
