#include "exact/enumerate.hpp"

namespace tsp12 {
namespace {

constexpr std::uint32_t turns_between_clock_checks = 16384;

class Enumeration {
 public:
  Enumeration(const Graph& graph, Incumbent& best, std::int64_t& nodes, Trace* trace)
      : graph_(graph), best_(best), nodes_(nodes), trace_(trace), visited_(graph.n()) {}

  void run(const Deadline& deadline) {
    extend(0, graph_.n());
    for (std::uint32_t turn = 0; !path_.empty() && !best_.proved(); ++turn) {
      if (turn % turns_between_clock_checks == 0 && deadline.passed()) return;
      const City city = next_city_.back()++;
      if (city == graph_.n()) {
        retreat();
      } else if (visited_[city] == 0) {
        visit(city);
      }
    }
    best_.raise_bound(best_.cost(), Proof::search);
  }

 private:
  void extend(City city, int bound) {
    path_.push_back(city);
    bounds_.push_back(bound);
    next_city_.push_back(1);
    visited_[city] = 1;
  }

  void retreat() {
    visited_[path_.back()] = 0;
    path_.pop_back();
    bounds_.pop_back();
    next_city_.pop_back();
  }

  void visit(City city) {
    const bool complete = static_cast<int>(path_.size()) + 1 == graph_.n();
    int bound = bounds_.back() + graph_.distance(path_.back(), city) - 1;
    if (complete) bound += graph_.distance(city, 0) - 1;
    extend(city, bound);
    const bool pruned = bound >= best_.cost();
    if (++nodes_ >= next_sample_ && trace_ != nullptr) sample(pruned);
    if (complete && !pruned) best_.offer_tour(path_);
    if (complete || pruned) retreat();
  }

  // Records the current node as a step. The first nodes are all recorded, and then the gaps grow by
  // a tenth each time, so that a billion nodes give some 250 steps. Most nodes are pruned, so to
  // show both kinds, the later samples alternate between pruned and explored nodes.
  void sample(bool pruned) {
    constexpr int all_shown = 60;
    if (nodes_ > all_shown && pruned == last_sample_pruned_) return;
    last_sample_pruned_ = pruned;
    Step& step = trace_->steps.emplace_back(Step{pruned ? StepKind::prune : StepKind::explore});
    step.cities = path_;
    step.search_node = nodes_;
    step.bound = bounds_.back();
    next_sample_ = nodes_ < all_shown ? nodes_ + 1 : nodes_ + nodes_ / 10;
  }

  const Graph& graph_;
  Incumbent& best_;
  std::int64_t& nodes_;
  Trace* trace_;
  std::int64_t next_sample_ = 0;
  bool last_sample_pruned_ = false;
  std::vector<std::uint8_t> visited_;
  Tour path_;
  std::vector<int> bounds_;      // by depth: n + the 2-edges so far
  std::vector<City> next_city_;  // by depth
};

}  // namespace

void enumerate(const Graph& graph, Incumbent& best, const Deadline& deadline, std::int64_t& nodes,
               Trace* trace) {
  for (City city = 0; trace != nullptr && city < graph.n(); ++city) trace->order.push_back(city);
  Enumeration(graph, best, nodes, trace).run(deadline);
}

}  // namespace tsp12
