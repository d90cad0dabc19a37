#include "colour/colour.hpp"
#include "solve/without_triangles.hpp"

namespace tsp12 {
namespace {

// The proof is unrefereed, and can be one city out when it rounds. So the ratio is claimed only for
// a tour that is within it of this run's own bound.
template <const colour::Rules& rules>
void colour_cover(Run& run, Trace* steps) {
  Report& report = run.report;
  colour::Coloured found = colour::colour_tour(run.graph, report.cover_cycles, rules, steps);
  run.set_tour(std::move(found.tour));
  if (!found.count_holds) {
    report.notices.push_back(
        message("the classes have more paths than the proof allows: the tour is valid, but has no "
                "guarantee"));
  } else if (found.exposed_count >= 2) {
    run.certify(report.n + found.exposed_count);
  }
  const bool within_ratio =
      rules.ratio * report.cost <= (rules.ratio + 1) * report.certified_bound();
  run.claim_guarantee_if(found.count_holds && within_ratio);
}

}  // namespace

std::vector<Algorithm> colouring_algorithms() {
  return {
      {.name = "colour",
       .group = "colouring",
       .run = [](Run& run) { colour_cover<colour::seven_sixths>(run, run.trace()); },
       .guarantee = "7/6",
       .from_cover = true},
      {.name = "colour-triangle-free",
       .group = "colouring",
       .run = [](Run& run) { run_without_triangles(run, colour_cover<colour::eight_sevenths>); },
       .guarantee = "8/7",
       .from_cover = true,
       .searches = true,
       .may_need_lp = true,
       .shortest_cycle = 4}};
}

}  // namespace tsp12
