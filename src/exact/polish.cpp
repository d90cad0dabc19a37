#include "exact/polish.hpp"

#include <algorithm>

#include "exact/path_search.hpp"

namespace tsp12 {
namespace {

// Polishing stops after this much work with no gain. Small graphs can afford more for each city.
std::int64_t polish_patience(City n) {
  constexpr int small_graph = 200;
  constexpr int extra_per_city = 5000;  // up to the size of a small graph
  constexpr std::int64_t per_city = 300;
  return extra_per_city * std::min(n, small_graph) + per_city * n;
}
constexpr std::int64_t polish_work_between_clock_checks = 200'000;

}  // namespace

Tour polish(const Graph& graph, const Tour& tour, int lower_bound, const Deadline& deadline) {
  const int cost = cycle_cost(graph, tour);
  if (cost == lower_bound || deadline.passed()) return tour;
  std::vector<Edge> start;
  for_each_edge(tour, [&](City u, City v) {
    if (graph.has_edge(u, v)) start.push_back({u, v});
  });
  const TwoMatching nothing_forced(graph.n());
  PathSearch search(graph, nothing_forced, start, true, 1);
  const int target = 2 * graph.n() - lower_bound;
  const std::int64_t patience = polish_patience(graph.n());
  while (search.size() < target && search.work_since_gain() < patience && !deadline.passed()) {
    search.run(target, polish_work_between_clock_checks);
  }
  return 2 * graph.n() - search.size() < cost ? paths_and_cycles(search.paths()).paths.cities
                                              : tour;
}

}  // namespace tsp12
