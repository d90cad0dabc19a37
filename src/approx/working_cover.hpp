// The cover that the algorithms rework, one exchange of edges at a time, into a tour.
#pragma once

#include <span>

#include "graph/trace.hpp"
#include "graph/two_matching.hpp"

namespace tsp12 {

class WorkingCover {
 public:
  WorkingCover(const Graph& graph, const Cycles& cover, Trace* trace);

  const Graph& graph() const { return graph_; }

  // Each from its lowest city towards its lower neighbour, in the order of those cities. O(n).
  Cycles cycles() const;

  // The edge at which a pure cycle is opened to make a path from `city`: the one to its lower
  // neighbour, who becomes the path's other end.
  Edge opening_at(City city) const {
    const auto [one, other] = edges_.partners(place_of_[city]);
    return {city, std::min(city_at_[one], city_at_[other])};
  }

  // Returns the recorded step, for the caller to complete, or null when there is no trace.
  Step* exchange(StepKind kind, std::initializer_list<Edge> removed,
                 std::initializer_list<Edge> added);

 private:
  const Graph& graph_;
  // The edges join places in the first cover rather than cities. Most of them never change, so a
  // walk round a cycle runs through memory in order.
  std::vector<City> city_at_;
  std::vector<int> place_of_;
  TwoMatching edges_;
  Trace* trace_;
};

inline void append(std::vector<City>& list, std::span<const City> cities) {
  list.insert(list.end(), cities.begin(), cities.end());
}

}  // namespace tsp12
