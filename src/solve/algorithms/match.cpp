#include "solve/run.hpp"

namespace tsp12 {
namespace {

void run_match(Run& run) {
  run.set_tour(run.match_cover(run.trace()));
  run.claim_guarantee_if(run.cover_is_proved_optimal());
}

}  // namespace

Algorithm match_algorithm() {
  return {.name = "match",
          .group = "thesis",
          .run = run_match,
          .guarantee = "11/9",
          .from_cover = true};
}

}  // namespace tsp12
