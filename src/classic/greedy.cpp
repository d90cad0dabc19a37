#include <utility>

#include "classic/build.hpp"

namespace tsp12 {

void join_greedily(const Graph& graph, PathSet& paths, Trace* trace) {
  const std::size_t batch = moves_per_step(graph.n());
  Step step{StepKind::take_edges};
  for (City u = 0; u < graph.n(); ++u) {
    for (const City v : graph.neighbours(u)) {
      if (v < u) continue;
      const bool is_taken = paths.join(u, v);
      if (trace == nullptr) continue;
      if (is_taken) step.shown.push_back({u, v});
      if (!is_taken && batch == 1) step.cities.insert(step.cities.end(), {u, v});
      if (step.shown.size() == batch)
        trace->steps.push_back(std::exchange(step, {StepKind::take_edges}));
    }
  }
  if (!step.shown.empty()) trace->steps.push_back(std::move(step));
}

Tour greedy_tour(const Graph& graph, Trace* trace) {
  PathSet paths(graph.n());
  join_greedily(graph, paths, trace);
  Tour tour = paths.tour();
  if (trace == nullptr) return tour;
  std::vector<Edge> closing;
  for_each_edge(tour, [&](City u, City v) {
    if (!paths.edges().contains(u, v)) closing.push_back({u, v});
  });
  trace->steps.push_back(showing(StepKind::join_paths, std::move(closing)));
  return tour;
}

}  // namespace tsp12
