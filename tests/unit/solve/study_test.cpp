#include "solve/study.hpp"

#include <array>

#include "check/check.hpp"
#include "generate/recipe.hpp"
#include "solve/hunt.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"

namespace tsp12 {
namespace {

constexpr std::array<std::string_view, 3> studied{"patch", "match", "triangle-free"};

TEST_CASE("a trial has the optimum of brute force, and the costs of plain runs") {
  for (int seed = 1; seed <= 40; ++seed) {
    const Recipe recipe =
        parse_recipe("family=disk&n=9&degree=4&cover=greedy&ties=3&seed=" + std::to_string(seed));
    const Instance instance = generate(recipe);
    const Trial trial = run_trial(instance, options_of(recipe), studied, native_lp_backend());
    REQUIRE(trial.optimal());
    REQUIRE(trial.best == testing::brute_force(instance.graph).optimum);
    REQUIRE(trial.runs.size() == studied.size() + 1);
    for (const Measurement& run : trial.runs) {
      const Request request{{run.algorithm, CoverKind::greedy, 3}, false, native_lp_backend()};
      REQUIRE(run.cost == solve(instance, request).cost);
    }
  }
}

TEST_CASE("a trial with no time to search does not claim the optimum") {
  const Recipe recipe = parse_recipe("family=disk&n=400&time_limit=0");
  const Trial trial = run_trial(generate(recipe), options_of(recipe), studied, nullptr);
  CHECK(trial.timed_out);
  CHECK(trial.lower_bound < trial.best);
  CHECK_FALSE(trial.optimal());
}

TEST_CASE("every find of a hunt has an optimal cover, its true optimum and its guarantee") {
  constexpr std::array guarantees{std::pair{4, 3}, std::pair{11, 9}, std::pair{7, 6}};
  for (std::size_t index = 0; index < studied.size(); ++index) {
    const std::string_view algorithm = studied[index];
    const auto [above, below] = guarantees[index];
    for (int round = 0; round < 15; ++round) {
      const Find find = run_hunt({algorithm, 5, 10}, round, 1, native_lp_backend()).value();
      const Graph& graph = find.instance.graph;
      const testing::BruteForce truth = testing::brute_force(graph);
      REQUIRE(find.optimum == truth.optimum);
      REQUIRE(check::cover_cost(graph, find.instance.planted_cover.value()) == truth.cover_cost);
      const Report report = solve(find.instance, {{algorithm, CoverKind::planted, find.ties}});
      REQUIRE(check::tour_cost(graph, report.tour) == find.cost);
      REQUIRE(report.cover == CoverKind::planted);
      REQUIRE(find.cost * below <= above * find.optimum);
    }
  }
}

}  // namespace
}  // namespace tsp12
