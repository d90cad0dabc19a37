#include "exact/incumbent.hpp"

#include <cassert>

namespace tsp12 {

Incumbent::Incumbent(const Graph& graph, Tour tour, int lower_bound, Proof proof,
                     const Deadline& deadline, Trace* trace, Listener listener)
    : graph_(graph),
      tour_(std::move(tour)),
      cost_(cycle_cost(graph, tour_)),
      lower_bound_(lower_bound),
      proof_(proof),
      deadline_(deadline),
      trace_(trace),
      listener_(std::move(listener)) {
  if (trace_ != nullptr) {
    record(difference(StepKind::first_tour, graph, trace_->start, Cycles{tour_, {0, graph.n()}}));
  }
  announce();
}

void Incumbent::offer_tour(Tour tour) {
  const int cost = cycle_cost(graph_, tour);
  if (cost >= cost_) return;
  if (trace_ != nullptr) record(difference(StepKind::improve, graph_, tour_, tour));
  tour_ = std::move(tour);
  cost_ = cost;
  announce();
}

void Incumbent::raise_bound(int lower_bound, Proof proof) {
  if (lower_bound <= lower_bound_) return;
  lower_bound_ = lower_bound;
  proof_ = proof;
  if (trace_ != nullptr) record({StepKind::bound});
  announce();
}

void Incumbent::record(Step step) {
  step.bound = lower_bound_;
  step.proof = proof_;
  trace_->steps.push_back(std::move(step));
}

void Incumbent::announce() {
  assert(lower_bound_ <= cost_);
  history_.push_back({deadline_.elapsed(), cost_, lower_bound_});
  if (listener_) listener_(*this);
}

}  // namespace tsp12
