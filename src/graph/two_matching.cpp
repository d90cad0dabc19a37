#include "graph/two_matching.hpp"

namespace tsp12 {

TwoMatching::TwoMatching(const Cycles& cover) : partners_(cover.cities.size()) {
  for (int cycle = 0; cycle < cover.count(); ++cycle) {
    for_each_edge(cover[cycle], [&](City u, City v) {
      partners_[u][0] = v;
      partners_[v][1] = u;
    });
  }
  size_ = n();
}

std::vector<Edge> TwoMatching::edges() const {
  std::vector<Edge> all;
  for (City city = 0; city < n(); ++city) {
    for (const City partner : partners_[city]) {
      if (partner > city) all.push_back({city, partner});
    }
  }
  return all;
}

PathsAndCycles paths_and_cycles(const TwoMatching& matching) {
  PathsAndCycles parts;
  std::vector<bool> seen(matching.n());
  const auto walk = [&](City first, City second, Cycles& into) {
    into.cities.push_back(first);
    seen[first] = true;
    for (City previous = first, city = second; city != no_city && city != first;) {
      into.cities.push_back(city);
      seen[city] = true;
      const City next = matching.next(previous, city);
      previous = city;
      city = next;
    }
    into.close();
  };
  for (City city = 0; city < matching.n(); ++city) {
    if (!seen[city] && matching.degree(city) < 2) {
      walk(city, matching.partners(city)[0], parts.paths);
    }
  }
  parts.cycles.cities.reserve(matching.n() - parts.paths.cities.size());
  for (City city = 0; city < matching.n(); ++city) {
    if (seen[city]) continue;
    const auto [a, b] = matching.partners(city);
    walk(city, std::min(a, b), parts.cycles);
  }
  return parts;
}

}  // namespace tsp12
