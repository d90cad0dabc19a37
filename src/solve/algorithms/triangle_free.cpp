#include "solve/without_triangles.hpp"

namespace tsp12 {
namespace {

void match_from_cover(Run& run, Trace* steps) {
  const Report& report = run.report;
  run.set_tour(run.match_cover(steps));
  const bool within_ratio = 6 * report.cost <= 7 * report.lower_bound;
  run.claim_guarantee_if(report.cover_cost == report.lower_bound || within_ratio);
}

void run_triangle_free(Run& run) { run_without_triangles(run, match_from_cover); }

}  // namespace

Algorithm triangle_free_algorithm() {
  return {.name = "triangle-free",
          .group = "thesis",
          .run = run_triangle_free,
          .guarantee = "7/6",
          .from_cover = true,
          .searches = true,
          .may_need_lp = true,
          .shortest_cycle = 4,
          .stand_in = "match"};
}

}  // namespace tsp12
