#include "explain/reasons.hpp"

#include "exact/reduce.hpp"
#include "prove/components.hpp"

namespace tsp12 {
namespace {

Forced forced_in(const Graph& graph, const Kernel& kernel) {
  Forced forced;
  forced.edges = edges_of(kernel.forced);
  for (const Edge edge : graph.edges()) {
    if (!kernel.graph.has_edge(edge.u, edge.v)) forced.dropped.push_back(edge);
  }
  forced.separator = find_separator(kernel.graph);
  return forced;
}

Forced against_a_cycle(const Graph& graph) {
  const auto [kernel, starved] = force_for_cycle(graph);
  Forced forced = forced_in(graph, kernel);
  forced.for_cycle = true;
  forced.starved = starved;
  forced.two_edges = int{starved != no_city || forced.separator.two_edges() > 0};
  return forced;
}

// The kernel keeps the fewest paths, but not a Hamiltonian cycle, which counts as one path.
Forced against_few_paths(const Graph& graph) {
  Forced forced = forced_in(graph, reduce_for_paths(graph));
  if (forced.separator.two_edges() > 1) forced.two_edges = forced.separator.two_edges();
  return forced;
}

Json separator_json(const Separator& separator) {
  return Json::object({{"cities", separator.cities},
                       {"components", separator.components},
                       {"two_edges", separator.two_edges()}});
}

Json point_json(const LpPoint& point) {
  return Json::object({{"edges", point.edges},
                       {"values", point.values},
                       {"cost", point.cost},
                       {"sets", point.sets}});
}

}  // namespace

Reasons find_reasons(const Graph& graph) {
  Forced forced = against_few_paths(graph);
  return {find_separator(graph), forced.two_edges > 0 ? std::move(forced) : against_a_cycle(graph)};
}

Json to_json(const Reasons& reasons) {
  const Forced& forced = reasons.forced;
  return Json::object({{"separator", separator_json(reasons.separator)},
                       {"forced", Json::object({{"for_cycle", forced.for_cycle},
                                                {"edges", forced.edges},
                                                {"dropped", forced.dropped},
                                                {"starved", forced.starved},
                                                {"separator", separator_json(forced.separator)},
                                                {"two_edges", forced.two_edges}})}});
}

Json to_json(const SubtourLp& lp) {
  return Json::object({{"first", point_json(lp.first)},
                       {"last", point_json(lp.last)},
                       {"cuts", lp.cuts},
                       {"bound", lp.bound}});
}

}  // namespace tsp12
