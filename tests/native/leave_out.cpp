// Runs the exact solver with one method left out, for tests/bench/ablation.mjs. Each line of the
// input is a recipe or a graph in sparse6, and gets a line of `SECONDS COST LOWER_BOUND`.
//     leave_out METHOD TIME_LIMIT
#include <iostream>

#include "approx/match.hpp"
#include "cover/close_paths.hpp"
#include "exact/exact.hpp"
#include "generate/recipe.hpp"
#include "io/io.hpp"

using namespace tsp12;

namespace {

Schedule without(const std::string& method) {
  Schedule schedule;
  if (method == "linear sweep") {
    schedule.opening = 0;
  } else if (method == "prover") {
    schedule.prover_share = 0;
  } else if (method == "tree sweep for cycles") {
    schedule.sweeps_for_cycles = false;
  } else if (method == "clause learning") {
    schedule.learns_clauses = false;
  } else if (method == "tree sweep for paths") {
    schedule.path_share = 0;
  } else if (method == "contractions") {
    schedule.refuter_percent = 0;
  } else if (method == "isolating") {
    schedule.isolates_cities = false;
  } else if (method == "universal cities") {
    schedule.removes_universal_cities = false;
  } else if (method != "nothing") {
    throw std::invalid_argument("no such method: " + method);
  }
  return schedule;
}

void run(const Graph& graph, const Schedule& schedule, double limit) {
  const Deadline deadline(limit);
  const LargestTwoMatching largest = largest_two_matching(graph);
  const Cycles cover = close_paths(graph, largest.matching);
  Incumbent best(graph, match(graph, cover), cover_cost(graph, cover), Proof::two_matching,
                 deadline);
  solve_exactly(graph, largest, best, native_lp_backend(), deadline, schedule);
  std::cout << deadline.elapsed() << ' ' << best.cost() << ' ' << best.lower_bound() << '\n';
}

}  // namespace

int main(int argc, char** argv) {
  try {
    const std::vector<std::string> args(argv + 1, argv + argc);
    const Schedule schedule = without(args.at(0));
    for (std::string line; std::getline(std::cin, line);) {
      const Instance instance = line.starts_with("family=") ? generate(parse_recipe(line))
                                                            : read_instances(line).instances.at(0);
      run(instance.graph, schedule, std::stod(args.at(1)));
    }
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
