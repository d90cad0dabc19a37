// The graph of the pairs at distance 1. Every other pair is at distance 2 and is never stored.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace tsp12 {

using City = std::int32_t;
constexpr City no_city = -1;

struct Edge {
  City u;
  City v;

  Edge sorted() const { return u < v ? *this : Edge{v, u}; }
  friend bool operator==(Edge a, Edge b) { return a.u == b.u && a.v == b.v; }
  friend bool operator<(Edge a, Edge b) { return a.u != b.u ? a.u < b.u : a.v < b.v; }
};

class Graph {
 public:
  Graph() = default;
  // Drops loops and repeated edges. Requires every end in [0, n). O(n + m log degree).
  Graph(City n, std::span<const Edge> edges);

  City n() const { return static_cast<City>(starts_.size()) - 1; }
  int edge_count() const { return static_cast<int>(neighbours_.size() / 2); }
  int degree(City city) const { return starts_[city + 1] - starts_[city]; }

  // In increasing order, so nothing depends on the order in which the edges were given.
  std::span<const City> neighbours(City city) const {
    return {neighbours_.data() + starts_[city], neighbours_.data() + starts_[city + 1]};
  }
  bool has_edge(City u, City v) const {
    const auto around = neighbours(u);
    return std::binary_search(around.begin(), around.end(), v);
  }
  int distance(City u, City v) const { return has_edge(u, v) ? 1 : 2; }

  // Each edge once, with u < v, in increasing order.
  std::vector<Edge> edges() const;

 private:
  std::vector<int> starts_{0};
  std::vector<City> neighbours_;
};

}  // namespace tsp12
