#include "exact/enumerate.hpp"
#include "approx/patch.hpp"
#include "solve/run.hpp"

namespace tsp12 {
namespace {

void run_enumerate(Run& run) {
  Tour first = patch(run.graph, run.report.cover_cycles);
  Tour second = run.match_cover(nullptr);
  const bool second_is_better = cycle_cost(run.graph, second) <= cycle_cost(run.graph, first);
  run.report.nodes = 0;
  Incumbent best = run.start_search(std::move(second_is_better ? second : first));
  enumerate(run.graph, best, run.deadline, *run.report.nodes, run.trace());
  run.report.timed_out = !best.proved();
}

}  // namespace

Algorithm enumerate_algorithm() {
  return {.name = "enumerate",
          .group = "exact",
          .run = run_enumerate,
          .guarantee = "",
          .searches = true,
          .is_slow = true};
}

}  // namespace tsp12
