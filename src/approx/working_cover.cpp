#include "approx/working_cover.hpp"

#include <numeric>

namespace tsp12 {

WorkingCover::WorkingCover(const Graph& graph, const Cycles& cover, Trace* trace)
    : graph_(graph), city_at_(cover.cities), place_of_(graph.n()), trace_(trace) {
  std::iota(place_of_.begin(), place_of_.end(), 0);
  edges_ = TwoMatching(Cycles{place_of_, cover.starts});
  for (int place = 0; place < graph.n(); ++place) place_of_[city_at_[place]] = place;
}

Cycles WorkingCover::cycles() const {
  Cycles found = paths_and_cycles(edges_).cycles;
  for (City& place : found.cities) place = city_at_[place];
  std::vector<std::pair<City, int>> order;
  for (int cycle = 0; cycle < found.count(); ++cycle) {
    const auto first = found.cities.begin() + found.starts[cycle];
    const auto last = found.cities.begin() + found.starts[cycle + 1];
    std::rotate(first, std::min_element(first, last), last);
    if (last[-1] < first[1]) std::reverse(first + 1, last);
    order.emplace_back(*first, cycle);
  }
  if (std::is_sorted(order.begin(), order.end())) return found;
  std::sort(order.begin(), order.end());
  Cycles sorted;
  sorted.cities.reserve(found.cities.size());
  for (const auto& [lowest, cycle] : order) sorted.add(found[cycle]);
  return sorted;
}

Step* WorkingCover::exchange(StepKind kind, std::initializer_list<Edge> removed,
                             std::initializer_list<Edge> added) {
  for (const auto [u, v] : removed) edges_.remove(place_of_[u], place_of_[v]);
  for (const auto [u, v] : added) edges_.add(place_of_[u], place_of_[v]);
  if (trace_ == nullptr) return nullptr;
  Step& step = trace_->steps.emplace_back(Step{kind, removed, added});
  for (const auto [u, v] : removed) step.cost_change -= graph_.distance(u, v);
  for (const auto [u, v] : added) step.cost_change += graph_.distance(u, v);
  return &step;
}

}  // namespace tsp12
