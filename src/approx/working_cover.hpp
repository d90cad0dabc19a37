// The cover that the algorithms rework, one exchange of edges at a time, into a tour.
#pragma once

#include <span>

#include "graph/trace.hpp"
#include "graph/two_matching.hpp"

namespace tsp12 {

class WorkingCover {
 public:
  WorkingCover(const Graph& graph, const Cycles& cover, Trace* trace)
      : graph_(graph), edges_(cover), trace_(trace) {}

  const Graph& graph() const { return graph_; }
  Cycles cycles() const { return paths_and_cycles(edges_).cycles; }

  // The edge at which a pure cycle is opened to make a path from `city`: the one to its lower
  // neighbour, who becomes the path's other end.
  Edge opening_at(City city) const {
    return {city, std::min(edges_.partners(city)[0], edges_.partners(city)[1])};
  }

  // Returns the recorded step, for the caller to complete, or null when there is no trace.
  Step* exchange(StepKind kind, std::initializer_list<Edge> removed,
                 std::initializer_list<Edge> added) {
    for (const auto [u, v] : removed) edges_.remove(u, v);
    for (const auto [u, v] : added) edges_.add(u, v);
    if (trace_ == nullptr) return nullptr;
    Step& step = trace_->steps.emplace_back(Step{kind, removed, added});
    for (const auto [u, v] : removed) step.cost_change -= graph_.distance(u, v);
    for (const auto [u, v] : added) step.cost_change += graph_.distance(u, v);
    return &step;
  }

 private:
  const Graph& graph_;
  TwoMatching edges_;
  Trace* trace_;
};

inline void append(std::vector<City>& list, std::span<const City> cities) {
  list.insert(list.end(), cities.begin(), cities.end());
}

}  // namespace tsp12
