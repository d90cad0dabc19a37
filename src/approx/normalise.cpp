#include "approx/normalise.hpp"

namespace tsp12 {
namespace {

class Normaliser {
 public:
  explicit Normaliser(WorkingCover& cover)
      : cover_(cover),
        graph_(cover.graph()),
        cycles_(cover.cycles()),
        cycle_of_(cycle_of_cities(cycles_)),
        outside_(cycles_.count(), true),
        scanned_(graph_.n()) {}

  City run() {
    for (int cycle = 0; cycle < cycles_.count(); ++cycle) merge_if_impure(cycle);
    // Each absorption may add a 2-edge to the end of the list.
    City impure_city = no_city;
    for (std::size_t next = 0; next < two_edges_.size(); ++next) {
      const auto [a, b] = two_edges_[next];
      if (!absorb_at(a, b) && !absorb_at(b, a)) impure_city = a;
    }
    return impure_city;
  }

 private:
  void note_if_two_edge(City u, City v) {
    if (!graph_.has_edge(u, v)) two_edges_.push_back({u, v});
  }

  void merge_if_impure(int cycle) {
    const std::size_t before = two_edges_.size();
    for_each_edge(cycles_[cycle], [&](City u, City v) { note_if_two_edge(u, v); });
    if (two_edges_.size() == before) return;
    outside_[cycle] = false;
    merged_.push_back(cycle);
    if (before == 0) return;
    const auto [a, b] = two_edges_[before - 1];
    const auto [c, d] = two_edges_[before];
    two_edges_.erase(two_edges_.begin() + before - 1, two_edges_.begin() + before + 1);
    cover_.exchange(StepKind::merge_impure, {{a, b}, {c, d}}, {{a, c}, {b, d}});
    note_if_two_edge(a, c);
    note_if_two_edge(b, d);
    if (two_edges_.empty()) release_merged();
  }

  // A merge used up the last 2-edge. Its result is one more pure cycle, and the next impure one
  // starts afresh.
  void release_merged() {
    Tour cities;
    for (const int cycle : merged_) append(cities, cycles_[cycle]);
    for (const City city : cities) cycle_of_[city] = static_cast<int>(outside_.size());
    outside_.push_back(true);
    turned_pure_.add(cities);
    merged_.clear();
  }

  std::span<const City> cities_of(int cycle) const {
    return cycle < cycles_.count() ? cycles_[cycle] : turned_pure_[cycle - cycles_.count()];
  }

  // Takes in a pure cycle next to `end`, in place of the 2-edge from `end` to `other`. A cycle
  // once taken in stays in, so no neighbour of a city is looked at twice.
  bool absorb_at(City end, City other) {
    const auto around = graph_.neighbours(end);
    while (scanned_[end] < static_cast<int>(around.size())) {
      const City entry = around[scanned_[end]++];
      if (!outside_[cycle_of_[entry]]) continue;
      outside_[cycle_of_[entry]] = false;
      const City exit = cover_.opening_at(entry).v;
      if (Step* step = cover_.exchange(StepKind::absorb, {{end, other}, {entry, exit}},
                                       {{end, entry}, {exit, other}})) {
        append(step->cities, cities_of(cycle_of_[entry]));
      }
      note_if_two_edge(exit, other);
      return true;
    }
    return false;
  }

  WorkingCover& cover_;
  const Graph& graph_;
  const Cycles cycles_;
  Cycles turned_pure_;  // numbered after `cycles_`
  std::vector<int> cycle_of_;
  std::vector<bool> outside_;  // by cycle: pure, and not part of the impure one
  std::vector<int> merged_;    // the cycles that make up the impure one
  std::vector<Edge> two_edges_;
  std::vector<int> scanned_;
};

}  // namespace

City normalise(WorkingCover& cover) { return Normaliser(cover).run(); }

}  // namespace tsp12
