#include "approx/patch.hpp"
#include "solve/run.hpp"

namespace tsp12 {
namespace {

void run_patch(Run& run) {
  run.set_tour(patch(run.graph, run.report.cover_cycles, run.trace()));
  run.claim_guarantee_if(run.cover_is_proved_optimal());
}

}  // namespace

Algorithm patch_algorithm() {
  return {
      .name = "patch", .group = "thesis", .run = run_patch, .guarantee = "4/3", .from_cover = true};
}

}  // namespace tsp12
