#include "graph/graph.hpp"

#include <cassert>
#include <numeric>

namespace tsp12 {

Graph::Graph(City n, std::span<const Edge> edges) : starts_(n + 1, 0) {
  for (const auto [u, v] : edges) {
    assert(u >= 0 && u < n && v >= 0 && v < n);
    if (u == v) continue;
    ++starts_[u];
    ++starts_[v];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  neighbours_.resize(starts_[n]);
  // Filling each list from its end leaves it sorted when the edges are.
  for (auto edge = edges.rbegin(); edge != edges.rend(); ++edge) {
    if (edge->u == edge->v) continue;
    neighbours_[--starts_[edge->u]] = edge->v;
    neighbours_[--starts_[edge->v]] = edge->u;
  }

  int kept = 0;
  for (City city = 0; city < n; ++city) {
    const auto first = neighbours_.begin() + starts_[city];
    const auto last = neighbours_.begin() + starts_[city + 1];
    if (!std::is_sorted(first, last)) std::sort(first, last);
    starts_[city] = kept;
    City previous = no_city;
    for (auto at = first; at != last; ++at) {
      if (*at != previous) neighbours_[kept++] = previous = *at;
    }
  }
  starts_[n] = kept;
  neighbours_.resize(kept);
}

std::vector<Edge> Graph::edges() const {
  std::vector<Edge> list;
  list.reserve(edge_count());
  for (City u = 0; u < n(); ++u) {
    for (const City v : neighbours(u)) {
      if (u < v) list.push_back({u, v});
    }
  }
  return list;
}

}  // namespace tsp12
