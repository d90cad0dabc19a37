// A set of edges with at most two at each city: disjoint paths and cycles. A cover is the case
// where every city has two. Edges have no direction, so every change costs O(1).
#pragma once

#include <array>
#include <cassert>
#include <vector>

#include "graph/cycles.hpp"

namespace tsp12 {

class TwoMatching {
 public:
  TwoMatching() = default;
  explicit TwoMatching(City n) : partners_(n, {no_city, no_city}) {}
  explicit TwoMatching(const Cycles& cover);

  City n() const { return static_cast<City>(partners_.size()); }
  int size() const { return size_; }

  // Each with u < v, by u.
  std::vector<Edge> edges() const;

  // The first slot fills first; an empty one holds no_city.
  const std::array<City, 2>& partners(City city) const { return partners_[city]; }
  int degree(City city) const {
    return int{partners_[city][0] != no_city} + int{partners_[city][1] != no_city};
  }
  bool contains(City u, City v) const { return partners_[u][0] == v || partners_[u][1] == v; }
  // The next city on a walk that reached `city` from `previous`; no_city at the end of a path.
  City next(City previous, City city) const {
    return partners_[city][0] == previous ? partners_[city][1] : partners_[city][0];
  }

  void add(City u, City v) {
    assert(u != v && degree(u) < 2 && degree(v) < 2 && !contains(u, v));
    partners_[u][partners_[u][0] == no_city ? 0 : 1] = v;
    partners_[v][partners_[v][0] == no_city ? 0 : 1] = u;
    ++size_;
  }
  void remove(City u, City v) {
    assert(contains(u, v));
    partners_[u] = {next(v, u), no_city};
    partners_[v] = {next(u, v), no_city};
    --size_;
  }

 private:
  std::vector<std::array<City, 2>> partners_;
  int size_ = 0;
};

struct PathsAndCycles {
  Cycles paths;   // lone cities included; each from its lower end, in the order of those ends
  Cycles cycles;  // each from its lowest city towards its lower partner, in the order of those
};

// The order depends on the set of edges alone. O(n).
PathsAndCycles paths_and_cycles(const TwoMatching& matching);

}  // namespace tsp12
