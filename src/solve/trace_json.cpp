#include "solve/trace_json.hpp"

#include "graph/json.hpp"

namespace tsp12 {
namespace {

// No kind of step sets more than one of the three fields that share the key "nodes".
Json step_json(const Step& step) {
  return Json::object({{"kind", name_of(step.kind)},
                       {"removed", step.removed},
                       {"added", step.added},
                       {"cost_change", step.cost_change},
                       {"allowance", step.allowance},
                       {"charged", step.charged},
                       {"cities", step.cities},
                       {"nodes", step.search_node + step.colours + step.chosen_class},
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

std::string_view name_of(Proof proof) { return proof_names[static_cast<int>(proof)]; }

std::string trace_json(const Trace& trace) {
  return Json::object({{"start", trace.start},
                       {"steps", Json(trace.steps, step_json)},
                       {"structure", trace.structure ? structure_json(*trace.structure) : Json()},
                       {"order", trace.order}})
      .text();
}

}  // namespace tsp12
