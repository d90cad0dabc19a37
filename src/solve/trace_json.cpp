#include "solve/trace_json.hpp"

#include "graph/json.hpp"

namespace tsp12 {
namespace {

Json step_json(const Step& step) {
  return Json::object({{"kind", name_of(step.kind)},
                       {"removed", step.removed},
                       {"added", step.added},
                       {"cost_change", step.cost_change},
                       {"allowance", step.allowance},
                       {"charged", step.charged},
                       {"cities", step.cities},
                       {"nodes", step.nodes},
                       {"bound", step.bound},
                       {"proof", name_of(step.proof)},
                       {"shown", step.shown}});
}

Json group_json(const Group& group) {
  constexpr std::string_view names[] = {"star", "chain", "isolated"};
  return Json::object({{"kind", names[static_cast<int>(group.kind)]}, {"cycles", group.cycles}});
}

Json structure_json(const Structure& structure) {
  return Json::object({{"cycles", structure.cycles},
                       {"links", structure.links},
                       {"matching", structure.matching},
                       {"successor", structure.successor},
                       {"groups", Json(structure.groups, group_json)}});
}

}  // namespace

std::string_view name_of(StepKind kind) {
  constexpr std::string_view names[] = {"break_triangles", "merge_impure",  "absorb",
                                        "bipartite_graph", "matching",      "functional_graph",
                                        "decompose",       "merge_a",       "merge_b",
                                        "merge_c",         "join",          "first_tour",
                                        "explore",         "prune",         "improve",
                                        "bound",           "walk",          "take_edges",
                                        "join_paths",      "spanning_tree", "odd_cities",
                                        "pairing",         "euler_tour",    "shortcut",
                                        "exchange",        "local_optimum", "merge_ring",
                                        "half_matching",   "dissolve",      "colour_class",
                                        "choose_class",    "join_ends",     "polish"};
  static_assert(std::size(names) == static_cast<int>(StepKind::polish) + 1);
  return names[static_cast<int>(kind)];
}

std::string_view name_of(Proof proof) {
  constexpr std::string_view names[] = {"size", "two-matching", "components", "cuts", "search"};
  return names[static_cast<int>(proof)];
}

std::string trace_json(const Trace& trace) {
  return Json::object({{"start", trace.start},
                       {"steps", Json(trace.steps, step_json)},
                       {"structure", trace.structure ? structure_json(*trace.structure) : Json()},
                       {"order", trace.order}})
      .text();
}

}  // namespace tsp12
