// The best tour and the best proved lower bound of a search that may be stopped at any moment.
#pragma once

#include <functional>

#include "graph/deadline.hpp"
#include "graph/trace.hpp"

namespace tsp12 {

struct Milestone {
  double seconds;
  int cost;
  int lower_bound;
};

class Incumbent {
 public:
  using Listener = std::function<void(const Incumbent&)>;

  // The first tour is treated as every improvement will be: it is recorded as a step, here from the
  // trace's start, and the listener is told.
  Incumbent(const Graph& graph, Tour tour, int lower_bound, Proof proof, const Deadline& deadline,
            Trace* trace = nullptr, Listener listener = {});

  const Tour& tour() const { return tour_; }
  int cost() const { return cost_; }
  int lower_bound() const { return lower_bound_; }
  Proof proof() const { return proof_; }
  bool proved() const { return lower_bound_ == cost_; }
  const std::vector<Milestone>& history() const { return history_; }

  // Each keeps its argument only if that is better. O(n).
  void offer_tour(Tour tour);
  void raise_bound(int lower_bound, Proof proof);

 private:
  void record(Step step);
  void announce();

  const Graph& graph_;
  Tour tour_;
  int cost_;
  int lower_bound_;
  Proof proof_;
  const Deadline& deadline_;
  Trace* trace_;
  Listener listener_;
  std::vector<Milestone> history_;
};

}  // namespace tsp12
