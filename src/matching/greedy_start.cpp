#include "matching/greedy_start.hpp"

#include <limits>

namespace tsp12 {
namespace {

class Greedy {
 public:
  Greedy(const Graph& graph, int capacity)
      : graph_(graph), capacity_(capacity), matching_(graph.n()), spare_(graph.n()) {
    for (City city = 0; city < graph.n(); ++city) {
      spare_[city] = graph.degree(city) - capacity;
      if (spare_[city] <= 0) safe_.push_back(city);
    }
  }

  TwoMatching run(TwoMatching* safe) && {
    serve_safe_cities();
    if (safe != nullptr) *safe = matching_;
    for (City city = 0; city < graph_.n(); ++city) {
      // A city that is not safe has a usable edge.
      while (spare_[city] > 0) {
        take(city, tightest_neighbour(city));
        serve_safe_cities();
      }
    }
    return std::move(matching_);
  }

 private:
  static constexpr int full = std::numeric_limits<int>::min();

  bool usable(City u, City v) const { return spare_[v] != full && !matching_.contains(u, v); }

  City tightest_neighbour(City city) const {
    City best = no_city;
    for (const City neighbour : graph_.neighbours(city)) {
      if (usable(city, neighbour) && (best == no_city || spare_[neighbour] < spare_[best])) {
        best = neighbour;
      }
    }
    return best;
  }

  void take(City u, City v) {
    matching_.add(u, v);
    if (matching_.degree(u) == capacity_) retire(u);
    if (matching_.degree(v) == capacity_) retire(v);
  }

  void retire(City city) {
    spare_[city] = full;
    for (const City neighbour : graph_.neighbours(city)) {
      if (usable(city, neighbour) && --spare_[neighbour] == 0) safe_.push_back(neighbour);
    }
  }

  void serve_safe_cities() {
    for (; served_ < safe_.size(); ++served_) {
      const City city = safe_[served_];
      if (spare_[city] == full) continue;
      for (const City neighbour : graph_.neighbours(city)) {
        if (usable(city, neighbour)) take(city, neighbour);
      }
    }
  }

  const Graph& graph_;
  int capacity_;
  TwoMatching matching_;
  std::vector<int> spare_;  // usable edges less room; taking an edge leaves it unchanged
  std::vector<City> safe_;
  std::size_t served_ = 0;
};

}  // namespace

TwoMatching greedy_start(const Graph& graph, TwoMatching* safe) {
  return Greedy(graph, 2).run(safe);
}

TwoMatching greedy_matching(const Graph& graph) { return Greedy(graph, 1).run(nullptr); }

}  // namespace tsp12
