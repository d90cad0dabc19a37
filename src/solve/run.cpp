#include "solve/run.hpp"

#include <cassert>

#include "approx/match.hpp"
#include "approx/patch.hpp"
#include "check/check.hpp"
#include "cover/close_paths.hpp"
#include "cover/greedy_cover.hpp"
#include "exact/polish.hpp"
#include "prove/subtour_lp.hpp"

namespace tsp12 {

Run::Run(const Instance& instance, const Request& request, const Deadline& deadline,
         const Renumbering* renumbering)
    : instance(instance),
      graph(instance.graph),
      request(request),
      deadline(deadline),
      algorithm_(algorithm_named(request.options.algorithm)),
      renumbering_(renumbering) {
  report.n = graph.n();
  report.edges = graph.edge_count();
  report.algorithm = algorithm_.name;
  report.ties = request.options.ties;
  report.cover = request.options.cover_of(instance);
}

Report Run::perform() && {
  largest = largest_two_matching(graph, algorithm_.searches ? deadline : Deadline());
  if (largest.witness.empty()) return stopped_before_any_bound();
  choose_cover();
  if (request.trace && graph.n() <= max_traced_cities) trace_ = Trace{report.cover_cycles, {}, {}};
  algorithm_.run(*this);
  if (request.options.polish) polish_tour();
  if (request.options.lp_bound) solve_subtour_lp();
  assert(check::tour_cost(graph, report.tour) == report.cost);
  report.trace = std::move(trace_);
  return finished(std::move(report));
}

Report Run::stopped_before_any_bound() {
  set_cover_from(largest.matching);
  set_tour(patch(graph, report.cover_cycles));
  report.cover = CoverKind::greedy;
  report.lower_bound = report.optimal_cover_cost = graph.n();
  report.timed_out = true;
  report.notices.push_back(message("the time limit passed before the optimal cover was found"));
  return finished(std::move(report));
}

// The optimal cover is found whichever one the run starts from: its cost is the lower bound.
void Run::choose_cover() {
  assert(check::witness_bound(graph, largest.witness) == largest.matching.size());
  set_cover_from(largest.matching);
  report.lower_bound = report.optimal_cover_cost = report.cover_cost;
  report.proof = Proof::two_matching;
  if (report.cover == CoverKind::greedy) set_cover(greedy_cover(graph, report.ties));
  if (report.cover == CoverKind::planted) set_cover(*instance.planted_cover);
}

void Run::set_cover(Cycles cover) {
  report.cover_cost = cover_cost(graph, cover);
  report.matching_edges = 2 * graph.n() - report.cover_cost;
  report.cover_cycles = std::move(cover);
}

void Run::set_cover_from(const TwoMatching& matching) {
  set_cover(close_paths(graph, matching));
  report.matching_edges = matching.size();
}

bool Run::cover_is_proved_optimal() const {
  return report.cover != CoverKind::greedy && report.cover_cost == report.optimal_cover_cost;
}

Tour Run::match_cover(Trace* steps) {
  const bool planted = report.cover == CoverKind::planted;
  int unmatched = 0;
  Tour tour = match(graph, report.cover_cycles, steps,
                    planted ? instance.planted_matching : std::span<const Edge>(), &unmatched);
  certify(graph.n() + unmatched);
  return tour;
}

void Run::certify(int bound) { report.other_bound = std::max(report.other_bound, bound); }

void Run::set_tour(Tour tour) {
  report.cost = cycle_cost(graph, tour);
  report.tour = std::move(tour);
}

void Run::claim_guarantee_if(bool holds) { report.guarantee = holds ? algorithm_.guarantee : ""; }

Incumbent Run::start_search(Tour tour) {
  const auto listen = [this](const Incumbent& best) {
    report.tour = best.tour();
    report.cost = best.cost();
    report.lower_bound = best.lower_bound();
    report.proof = best.proof();
    report.history = best.history();
    if (!best.proved()) publish_progress();
  };
  return {graph, std::move(tour), report.lower_bound, report.proof, deadline, trace(), listen};
}

void Run::polish_tour() {
  if (!report.optimal()) publish_progress();
  Tour tour = polish(graph, report.tour, report.lower_bound, deadline);
  const int cost = cycle_cost(graph, tour);
  if (trace_ && cost < report.cost) {
    trace_->steps.push_back(difference(StepKind::polish, graph, report.tour, tour));
  }
  if (cost > report.lower_bound && deadline.passed()) report.timed_out = true;
  report.polished = Polished{std::move(tour), cost};
}

// It has the time limit afresh, since a search may have used it all.
void Run::solve_subtour_lp() {
  publish_progress();
  const Deadline own(request.options.time_limit);
  const Tour known = polish(graph, report.tour, report.certified_bound(), own);
  if (const auto lp = subtour_lp(graph, known, request.lp, own)) {
    report.lp_bound = lp->last.cost;
    certify(lp->bound);
  } else {
    report.notices.push_back(
        message("the subtour LP was not solved: it needs an LP solver, at most 200,000 edges and "
                "enough time"));
  }
}

void Run::publish_progress() const {
  if (request.on_progress) request.on_progress(finished(report));
}

Report Run::finished(Report so_far) const {
  if (renumbering_ != nullptr) renumbering_->undo(so_far);
  so_far.seconds = deadline.elapsed();
  return so_far;
}

}  // namespace tsp12
