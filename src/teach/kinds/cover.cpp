// Find a cheapest cover. The answer is its edges.
#include "cover/close_paths.hpp"
#include "explain/separator.hpp"
#include "matching/largest_two_matching.hpp"
#include "teach/drawing.hpp"

namespace tsp12::teach {
namespace {

// Taking each 1-edge that still fits, in order, is what a student tries first.
int size_in_order(const Graph& graph) {
  TwoMatching taken(graph.n());
  for (const auto [u, v] : graph.edges()) {
    if (taken.degree(u) < 2 && taken.degree(v) < 2) taken.add(u, v);
  }
  return taken.size();
}

std::optional<Exercise> draw(int level, Random& random) {
  Exercise exercise{draw_map(2 + level, 3, 70, random)};
  const Graph& graph = exercise.instance.graph;
  const TwoMatching largest = largest_two_matching(graph).matching;
  const Cycles cover = close_paths(graph, largest);
  exercise.target = cover_cost(graph, cover);
  exercise.model.edges = edges_round(cover);
  const bool is_connected = components_without(graph, std::vector<bool>(graph.n())).count() == 1;
  if (!is_connected || cover.count() < 2 || exercise.target != graph.n() + level - 1 ||
      size_in_order(graph) == largest.size()) {
    return std::nullopt;
  }
  return exercise;
}

Verdict judge(const Exercise& exercise, const Answer& answer) {
  const Graph& graph = exercise.instance.graph;
  const std::vector<Edge> edges = edge_set(answer.edges);
  if (auto fault = fault_in_degrees(graph.n(), edges)) return std::move(*fault);
  const int cost = cost_of(graph, edges);
  if (cost == exercise.target)
    return {true, message("This cover costs {0}, and none is cheaper.", cost)};
  TwoMatching ones(graph.n());
  for (const auto [u, v] : edges) {
    if (graph.has_edge(u, v)) ones.add(u, v);
  }
  std::vector<Augmentation> trails;
  largest_two_matching(graph, std::move(ones), &trails);
  return {false,
          message("This cover costs {0}, and there is a cheaper one. Taking the green edges, and "
                  "dropping any red ones, gains a 1-edge.",
                  cost),
          {},
          trails.at(0).removed,
          trails.at(0).added};
}

}  // namespace

Kind cover_kind() { return {"cover", draw, judge}; }

}  // namespace tsp12::teach
