// Disjoint paths through all the cities, which only ever grow. p paths give a tour of at most n +
// p.
#pragma once

#include "graph/two_matching.hpp"

namespace tsp12 {

class PathSet {
 public:
  // Every city is a path by itself.
  explicit PathSet(City n);

  // Adds the edge if it joins the ends of two paths. O(1).
  bool join(City u, City v);

  int count() const { return edges_.n() - edges_.size(); }
  const TwoMatching& edges() const { return edges_; }
  // The paths, one after the other.
  Tour tour() const { return paths_and_cycles(edges_).paths.cities; }

 private:
  TwoMatching edges_;
  std::vector<City> other_end_;  // no_city inside a path
};

}  // namespace tsp12
