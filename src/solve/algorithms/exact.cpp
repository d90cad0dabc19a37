#include "exact/exact.hpp"
#include "solve/run.hpp"

namespace tsp12 {
namespace {

void run_exact(Run& run) {
  Incumbent best = run.start_search(run.match_cover(nullptr));
  solve_exactly(run.graph, run.largest, best, run.request.lp, run.deadline);
  run.report.timed_out = !best.proved();
}

}  // namespace

Algorithm exact_algorithm() {
  return {.name = "exact",
          .group = "exact",
          .run = run_exact,
          .guarantee = "",
          .searches = true,
          .may_need_lp = true};
}

}  // namespace tsp12
