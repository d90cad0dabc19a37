// A graph's connected components, to be solved one by one under their own numbering.
#pragma once

#include <span>
#include <vector>

#include "graph/cycles.hpp"
#include "graph/two_matching.hpp"

namespace tsp12 {

class Components {
 public:
  explicit Components(const Graph& graph);

  int count() const { return members_.count(); }
  // In increasing order; a city's place here is its number inside the component.
  std::span<const City> cities(int component) const { return members_[component]; }

  Graph subgraph(int component) const;
  TwoMatching part_of(const TwoMatching& whole, int component) const;
  // Replaces the component's edges in `whole`.
  void write_back(const TwoMatching& part, int component, TwoMatching& whole) const;

 private:
  const Graph& graph_;
  Cycles members_;
  std::vector<City> place_;
};

// Each edge once, with u < v, in increasing order.
std::vector<Edge> edges_of(const TwoMatching& matching);

// Those of its edges that the graph has.
TwoMatching inside(const Graph& graph, TwoMatching matching);

}  // namespace tsp12
