#include "solve/without_triangles.hpp"

#include "cover/close_paths.hpp"
#include "cover/exchanges.hpp"
#include "cover/triangle_free.hpp"

namespace tsp12 {
namespace {

void start_from_optimal_cover(Run& run, Message why) {
  run.report.notices.push_back(std::move(why));
  run.report.cover = CoverKind::optimal;
  run.set_cover_from(run.largest.matching);
  if (Trace* trace = run.trace()) trace->start = run.report.cover_cycles;
}

// A planted cover stays, and `found` only gives the bound to judge it by.
void take_cover(Run& run, const TriangleFree& found, Trace* steps) {
  const Graph& graph = run.graph;
  Report& report = run.report;
  int bound = 2 * graph.n() - found.bound;
  if (found.is_largest() || graph.n() == 3) {  // three cities' only tour may be a triangle
    bound = report.optimal_cover_cost = cover_cost(graph, close_paths(graph, found.matching));
  }
  if (bound > report.lower_bound) {
    report.lower_bound = bound;
    report.proof = found.proof;
  }
  if (report.cover != CoverKind::planted) {
    run.set_cover_from(found.matching);
    if (steps != nullptr) record_exchanges(graph, steps->start, report.cover_cycles, *steps);
  }
}

}  // namespace

void run_without_triangles(Run& run, Finish finish) {
  Report& report = run.report;
  if (report.cover == CoverKind::greedy) {
    start_from_optimal_cover(
        run, message("this algorithm builds its own cover: the greedy one is not used"));
  } else if (report.cover == CoverKind::planted &&
             count_pure_triangles(run.graph, report.cover_cycles) > 0) {
    start_from_optimal_cover(
        run, message("this algorithm builds its own cover: the planted one has pure triangles"));
  }
  if (report.cover == CoverKind::planted && run.cover_is_proved_optimal()) {
    return finish(run, run.trace());
  }
  const auto show_progress = [&](const TriangleFree& so_far) {
    if (!run.request.on_progress) return;
    take_cover(run, so_far, nullptr);
    finish(run, nullptr);
    run.publish_progress();
  };
  const TriangleFree found = largest_triangle_free(run.graph, run.largest.matching, run.request.lp,
                                                   run.deadline, show_progress);
  report.timed_out = !found.is_largest() && run.deadline.passed();
  if (!found.is_largest()) {
    report.notices.push_back(
        message("the triangle-free 2-matching has {0} edges; it is proved only that none has "
                "more than {1}",
                found.matching.size(), found.bound));
  }
  take_cover(run, found, run.trace());
  finish(run, run.trace());
}

}  // namespace tsp12
