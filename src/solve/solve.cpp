#include "solve/solve.hpp"

#include <cassert>

#include "approx/match.hpp"
#include "approx/patch.hpp"
#include "check/check.hpp"
#include "cover/close_paths.hpp"
#include "cover/exchanges.hpp"
#include "cover/greedy_cover.hpp"
#include "cover/triangle_free.hpp"
#include "exact/enumerate.hpp"
#include "exact/exact.hpp"
#include "graph/limits.hpp"
#include "matching/largest_two_matching.hpp"
#include "solve/renumbering.hpp"

namespace tsp12 {
namespace {

void require_valid(const Instance& instance, const RunOptions& options) {
  const Graph& graph = instance.graph;
  require_city_count(graph.n());
  if (options.cover == CoverKind::planted && !instance.planted_cover) {
    refuse(message("this instance has no planted cover: choose optimal or greedy"));
  }
  if (instance.planted_cover && !check::cover_cost(graph, *instance.planted_cover)) {
    refuse(message("the planted cover must hold each city once, in cycles of at least 3 cities"));
  }
  for (const auto [u, v] : instance.planted_matching) {
    if (u < 0 || u >= graph.n() || !graph.has_edge(u, v)) {
      refuse(message("the planted matching's pair {0}, {1} is not a 1-edge", u, v));
    }
  }
}

// Works on the renumbered instance where there is one, and reports in the caller's numbers.
class Run {
 public:
  Run(const Instance& instance, const Request& request, const Deadline& deadline,
      const Renumbering* renumbering)
      : instance_(instance),
        graph_(instance.graph),
        request_(request),
        deadline_(deadline),
        renumbering_(renumbering) {
    report_.n = graph_.n();
    report_.edges = graph_.edge_count();
    report_.algorithm = request.options.algorithm;
    report_.ties = request.options.ties;
    report_.cover = request.options.cover.value_or(instance.planted_cover ? CoverKind::planted
                                                                          : CoverKind::optimal);
  }

  Report run() && {
    const bool is_search =
        report_.algorithm != Algorithm::patch && report_.algorithm != Algorithm::match;
    largest_ = largest_two_matching(graph_, is_search ? deadline_ : Deadline());
    if (largest_.witness.empty()) return stopped_before_any_bound();
    choose_cover();
    if (request_.trace && graph_.n() <= max_traced_cities) {
      trace_ = Trace{report_.cover_cycles, {}, {}};
    }
    switch (report_.algorithm) {
      case Algorithm::patch:
        set_tour(patch(graph_, report_.cover_cycles, trace()));
        if (cover_is_proved_optimal()) report_.guarantee = "4/3";
        break;
      case Algorithm::match:
        set_tour(run_match(trace()));
        if (cover_is_proved_optimal()) report_.guarantee = "11/9";
        break;
      case Algorithm::enumerate:
        run_enumerate();
        break;
      case Algorithm::triangle_free:
        run_triangle_free();
        break;
      case Algorithm::exact:
        run_exact();
        break;
    }
    if (request_.options.polish) run_polish();
    assert(check::tour_cost(graph_, report_.tour) == report_.cost);
    report_.trace = std::move(trace_);
    return finished(std::move(report_));
  }

 private:
  Trace* trace() { return trace_ ? &*trace_ : nullptr; }

  Report stopped_before_any_bound() {
    set_cover_from(largest_.matching);
    set_tour(patch(graph_, report_.cover_cycles));
    report_.cover = CoverKind::greedy;
    report_.lower_bound = report_.optimal_cover_cost = graph_.n();
    report_.timed_out = true;
    report_.notices.push_back(message("the time limit passed before the optimal cover was found"));
    return finished(std::move(report_));
  }

  // The optimal cover is found whichever one the run starts from: its cost is the lower bound.
  void choose_cover() {
    assert(check::witness_bound(graph_, largest_.witness) == largest_.matching.size());
    set_cover_from(largest_.matching);
    report_.lower_bound = report_.optimal_cover_cost = report_.cover_cost;
    report_.proof = Proof::two_matching;
    if (report_.cover == CoverKind::greedy) set_cover(greedy_cover(graph_, report_.ties));
    if (report_.cover == CoverKind::planted) set_cover(*instance_.planted_cover);
  }

  void set_cover(Cycles cover) {
    report_.cover_cost = cover_cost(graph_, cover);
    report_.matching_edges = 2 * graph_.n() - report_.cover_cost;
    report_.cover_cycles = std::move(cover);
  }

  void set_cover_from(const TwoMatching& matching) {
    set_cover(close_paths(graph_, matching));
    report_.matching_edges = matching.size();
  }

  // The greedy cover promises nothing, even on a run where it happens to cost the least.
  bool cover_is_proved_optimal() const {
    return report_.cover != CoverKind::greedy && report_.cover_cost == report_.optimal_cover_cost;
  }

  void set_tour(Tour tour) {
    report_.cost = cycle_cost(graph_, tour);
    report_.tour = std::move(tour);
  }

  Tour run_match(Trace* steps) const {
    const bool planted = report_.cover == CoverKind::planted;
    return match(graph_, report_.cover_cycles, steps,
                 planted ? instance_.planted_matching : std::span<const Edge>());
  }

  Incumbent start_search(Tour tour) {
    return {graph_,
            std::move(tour),
            report_.lower_bound,
            report_.proof,
            deadline_,
            trace(),
            [this](const Incumbent& best) {
              report_.tour = best.tour();
              report_.cost = best.cost();
              report_.lower_bound = best.lower_bound();
              report_.proof = best.proof();
              report_.history = best.history();
              if (!best.proved()) publish_progress();
            }};
  }

  void run_enumerate() {
    Tour first = patch(graph_, report_.cover_cycles);
    Tour second = run_match(nullptr);
    const bool second_is_better = cycle_cost(graph_, second) <= cycle_cost(graph_, first);
    report_.nodes = 0;
    Incumbent best = start_search(std::move(second_is_better ? second : first));
    enumerate(graph_, best, deadline_, *report_.nodes, trace());
    report_.timed_out = !best.proved();
  }

  void run_exact() {
    Incumbent best = start_search(run_match(nullptr));
    solve_exactly(graph_, largest_, best, request_.lp, deadline_);
    report_.timed_out = !best.proved();
  }

  void run_triangle_free() {
    if (report_.cover == CoverKind::greedy) {
      start_from_optimal_cover(
          message("Algorithm 3 builds its own cover: the greedy one is not used"));
    } else if (report_.cover == CoverKind::planted &&
               count_pure_triangles(graph_, report_.cover_cycles) > 0) {
      start_from_optimal_cover(
          message("Algorithm 3 builds its own cover: the planted one has pure triangles"));
    }
    if (report_.cover == CoverKind::planted && cover_is_proved_optimal()) {
      set_tour(run_match(trace()));
      report_.guarantee = "7/6";
      return;
    }
    const auto show_progress = [this](const TriangleFree& so_far) {
      if (!request_.on_progress) return;
      match_from(so_far, nullptr);
      publish_progress();
    };
    const TriangleFree found =
        largest_triangle_free(graph_, largest_.matching, request_.lp, deadline_, show_progress);
    report_.timed_out = !found.is_largest() && deadline_.passed();
    if (!found.is_largest()) {
      report_.notices.push_back(
          message("the triangle-free 2-matching has {0} edges; it is proved only that none has "
                  "more than {1}",
                  found.matching.size(), found.bound));
    }
    match_from(found, trace());
  }

  void start_from_optimal_cover(Message why) {
    report_.notices.push_back(std::move(why));
    report_.cover = CoverKind::optimal;
    set_cover_from(largest_.matching);
    if (trace_) trace_->start = report_.cover_cycles;
  }

  // Algorithm 3's steps. A planted cover stays, and `found` only gives the bound to judge it by.
  void match_from(const TriangleFree& found, Trace* steps) {
    int bound = 2 * graph_.n() - found.bound;
    if (found.is_largest() || graph_.n() == 3) {  // three cities' only tour may be a triangle
      bound = report_.optimal_cover_cost = cover_cost(graph_, close_paths(graph_, found.matching));
    }
    if (bound > report_.lower_bound) {
      report_.lower_bound = bound;
      report_.proof = found.proof;
    }
    if (report_.cover != CoverKind::planted) {
      set_cover_from(found.matching);
      if (steps != nullptr) record_exchanges(graph_, steps->start, report_.cover_cycles, *steps);
    }
    set_tour(run_match(steps));
    const bool within_ratio = 6 * report_.cost <= 7 * report_.lower_bound;
    report_.guarantee = report_.cover_cost == report_.lower_bound || within_ratio ? "7/6" : "";
  }

  void run_polish() {
    if (!report_.optimal()) publish_progress();
    Tour tour = polish(graph_, report_.tour, report_.lower_bound, deadline_);
    const int cost = cycle_cost(graph_, tour);
    if (trace_ && cost < report_.cost) {
      trace_->steps.push_back(difference(StepKind::polish, graph_, report_.tour, tour));
    }
    if (cost > report_.lower_bound && deadline_.passed()) report_.timed_out = true;
    report_.polished = Polished{std::move(tour), cost};
  }

  void publish_progress() const {
    if (request_.on_progress) request_.on_progress(finished(report_));
  }

  Report finished(Report report) const {
    if (renumbering_ != nullptr) renumbering_->undo(report);
    report.seconds = deadline_.elapsed();
    return report;
  }

  const Instance& instance_;
  const Graph& graph_;
  const Request& request_;
  const Deadline& deadline_;
  const Renumbering* renumbering_;
  LargestTwoMatching largest_;
  Report report_;
  std::optional<Trace> trace_;
};

}  // namespace

Report solve(const Instance& instance, const Request& request) {
  const Deadline deadline(request.options.time_limit);
  require_valid(instance, request.options);
  if (request.options.ties == 0) return Run(instance, request, deadline, nullptr).run();
  const Renumbering renumbering(instance.graph.n(), request.options.ties);
  return Run(renumbering.apply(instance), request, deadline, &renumbering).run();
}

}  // namespace tsp12
