#include "solve/solve.hpp"

#include <cassert>

#include "approx/match.hpp"
#include "approx/patch.hpp"
#include "check/check.hpp"
#include "cover/close_paths.hpp"
#include "cover/greedy_cover.hpp"
#include "exact/enumerate.hpp"
#include "graph/limits.hpp"
#include "matching/largest_two_matching.hpp"
#include "solve/renumbering.hpp"

namespace tsp12 {
namespace {

void require_valid(const Instance& instance, const RunOptions& options) {
  const Graph& graph = instance.graph;
  require_city_count(graph.n());
  if (options.cover == CoverKind::planted && !instance.planted_cover) {
    throw InputError(message("this instance has no planted cover: choose optimal or greedy"));
  }
  if (instance.planted_cover && !check::cover_cost(graph, *instance.planted_cover)) {
    throw InputError(
        message("the planted cover must hold each city once, in cycles of at least 3 cities"));
  }
  for (const auto [u, v] : instance.planted_matching) {
    if (u < 0 || u >= graph.n() || !graph.has_edge(u, v)) {
      throw InputError(message("the planted matching's pair {0}, {1} is not a 1-edge", u, v));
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
      case Algorithm::exact:
        throw InputError(message("{0} is not built yet", name_of(report_.algorithm)));
    }
    assert(check::tour_cost(graph_, report_.tour) == report_.cost);
    report_.trace = std::move(trace_);
    return finished(std::move(report_));
  }

 private:
  Trace* trace() { return trace_ ? &*trace_ : nullptr; }

  // The optimal cover is found whichever one the run starts from: its cost is the lower bound.
  void choose_cover() {
    const LargestTwoMatching largest = largest_two_matching(graph_);
    assert(check::witness_bound(graph_, largest.witness) == largest.matching.size());
    set_cover(close_paths(graph_, largest.matching));
    report_.matching_edges = largest.matching.size();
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
