#include "graph/trace.hpp"

#include "graph/two_matching.hpp"

namespace tsp12 {
namespace {

std::vector<Edge> edges_only_in(const Cycles& cover, const Cycles& other) {
  const TwoMatching others(other);
  std::vector<Edge> edges;
  for (int cycle = 0; cycle < cover.count(); ++cycle) {
    for_each_edge(cover[cycle], [&](City u, City v) {
      if (!others.contains(u, v)) edges.push_back({u, v});
    });
  }
  return edges;
}

}  // namespace

Step showing(StepKind kind, std::vector<Edge> edges, std::vector<City> cities) {
  Step step{kind};
  step.shown = std::move(edges);
  step.cities = std::move(cities);
  return step;
}

Step difference(StepKind kind, const Graph& graph, const Cycles& before, const Cycles& after) {
  return {kind, edges_only_in(before, after), edges_only_in(after, before),
          cover_cost(graph, after) - cover_cost(graph, before)};
}

Step difference(StepKind kind, const Graph& graph, const Tour& before, const Tour& after) {
  return difference(kind, graph, Cycles{before, {0, graph.n()}}, Cycles{after, {0, graph.n()}});
}

}  // namespace tsp12
