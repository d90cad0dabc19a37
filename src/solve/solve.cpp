#include "solve/solve.hpp"

#include "check/check.hpp"
#include "graph/limits.hpp"
#include "solve/run.hpp"

namespace tsp12 {
namespace {

void require_valid(const Instance& instance, const RunOptions& options) {
  const Graph& graph = instance.graph;
  require_city_count(graph.n());
  if (options.cover == CoverKind::planted && !instance.planted_cover) {
    refuse(message("this instance has no planted cover: choose optimal or greedy"));
  }
  if (instance.planted_cover && !check::cover_cost(graph, *instance.planted_cover)) {
    refuse(message("the planted cover must hold each city once, in cycles of at least 3 cities"));
  }
  for (const auto [u, v] : instance.planted_matching) {
    if (u < 0 || u >= graph.n() || !graph.has_edge(u, v)) {
      refuse(message("the planted matching's pair {0}, {1} is not a 1-edge", u, v));
    }
  }
}

}  // namespace

Report solve(const Instance& instance, const Request& request) {
  const Deadline deadline(request.options.time_limit);
  require_valid(instance, request.options);
  if (request.options.ties == 0) return Run(instance, request, deadline, nullptr).perform();
  const Renumbering renumbering(instance.graph.n(), request.options.ties);
  return Run(renumbering.apply(instance), request, deadline, &renumbering).perform();
}

}  // namespace tsp12
