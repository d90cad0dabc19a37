// Cuts a tour at two or three edges, and puts it together better if that can be done.
#pragma once

#include <array>

#include "classic/segmented_tour.hpp"
#include "graph/trace.hpp"
#include "graph/two_matching.hpp"

namespace tsp12 {

class Exchanger {
 public:
  // With `minds_lone`, of two tours of one cost the better has fewer lone cities.
  Exchanger(const Graph& graph, const Tour& start, bool minds_lone, Trace* trace);

  const SegmentedTour& tour() const { return tour_; }
  // The same with no direction, and quicker to read.
  const TwoMatching& edges() const { return edges_; }
  // How many of the city's two edges are 2-edges.
  int two_edges_at(City city) const { return two_edges_[city]; }
  // Of an edge of the tour.
  int length(City u, City v) const {
    return two_edges_[u] == 0 || two_edges_[v] == 0 ? 1 : graph_.distance(u, v);
  }

  // The cuts are edges of the tour; for an exchange of two, give one of them twice.
  bool improve(std::array<Edge, 3> cuts);

 private:
  // The lower the better: the cost, and then the lone cities.
  std::pair<int, int> change(std::span<const Edge> out, std::span<const Edge> in) const;
  void record(std::span<const Edge> out, std::span<const Edge> in);

  const Graph& graph_;
  SegmentedTour tour_;
  TwoMatching edges_;
  std::vector<std::int8_t> two_edges_;
  bool minds_lone_;
  Trace* trace_;
};

}  // namespace tsp12
