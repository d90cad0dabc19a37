#include "classic/build.hpp"
#include "classic/local_search.hpp"
#include "solve/run.hpp"

namespace tsp12 {
namespace {

void start_trace_at(Run& run, const Tour& tour) {
  if (Trace* trace = run.trace()) trace->start = Cycles{tour, {0, run.graph.n()}};
}

template <Tour (*build)(const Graph&, Trace*)>
void run_builder(Run& run) {
  run.set_tour(build(run.graph, run.trace()));
  start_trace_at(run, run.report.tour);
  run.claim_guarantee_if(true);
}

// It starts from a planted cover's cycles, one after the other, or else from nearest neighbour.
template <Moves moves>
void run_search(Run& run) {
  const bool is_planted = run.report.cover == CoverKind::planted;
  const Tour start = is_planted ? run.report.cover_cycles.cities : nearest_neighbour(run.graph);
  start_trace_at(run, start);
  auto [tour, is_local_optimum] = local_search(run.graph, start, moves, run.deadline, run.trace());
  run.set_tour(std::move(tour));
  run.report.timed_out = !is_local_optimum;
  run.claim_guarantee_if(is_local_optimum);
}

Algorithm builder(std::string_view name, void (*run)(Run&)) {
  return {.name = name, .group = "classic", .run = run, .guarantee = "3/2"};
}

Algorithm search(std::string_view name, void (*run)(Run&), std::string_view guarantee) {
  return {.name = name, .group = "classic", .run = run, .guarantee = guarantee, .searches = true};
}

}  // namespace

std::vector<Algorithm> classic_algorithms() {
  return {builder("nearest", run_builder<nearest_neighbour>),
          builder("greedy", run_builder<greedy_tour>),
          builder("christofides", run_builder<christofides>),
          search("2-opt", run_search<Moves::two_opt>, "3/2"),
          search("3-opt", run_search<Moves::three_opt>, "11/8"),
          search("3-opt-plus", run_search<Moves::three_opt_plus>, "4/3")};
}

}  // namespace tsp12
