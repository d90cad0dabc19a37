#include "exact/exact.hpp"

#include "check/check.hpp"
#include "solve/solve.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"
#include "support/lp.hpp"

namespace tsp12 {
namespace {

Request request_for(std::string_view algorithm) {
  Request request{{}, true, native_lp_backend()};
  request.options.algorithm = algorithm;
  request.options.time_limit = 120;
  return request;
}

void check_exact(const Instance& instance, int optimum) {
  const Report report = solve(instance, request_for("exact"));
  REQUIRE(check::tour_cost(instance.graph, report.tour) == optimum);
  REQUIRE(report.lower_bound == optimum);
  REQUIRE(check::replays_to(instance.graph, *report.trace, report.tour));
}

void check_algorithm_3(const Instance& instance, int edges, int optimum) {
  const Report report = solve(instance, request_for("triangle-free"));
  REQUIRE(report.matching_edges == edges);
  REQUIRE(report.notices.empty());
  REQUIRE(report.lower_bound == check::cover_cost(instance.graph, report.cover_cycles));
  REQUIRE(report.lower_bound <= optimum);
  REQUIRE((report.n == 3 || count_pure_triangles(instance.graph, report.cover_cycles) == 0));
  REQUIRE(report.guarantee == "7/6");
  REQUIRE(6 * check::tour_cost(instance.graph, report.tour).value() <= 7 * optimum);
  REQUIRE(check::replays_to(instance.graph, *report.trace, report.tour));
}

TEST_CASE("exact and Algorithm 3 equal brute force on every graph of 3 to 8 vertices") {
  for (const auto& [graph6, instance, answers] : testing::all_small_graphs()) {
    INFO(graph6);
    check_exact(instance, answers.optimum);
    if (native_lp_backend() == nullptr) continue;
    check_algorithm_3(instance, answers.triangle_free_edges, answers.optimum);
  }
}

TEST_CASE("exact and Algorithm 3 prove the known answers", "[lp]") {
  if (testing::skip_without_lp()) return;
  for (const auto& known : testing::known_graphs(GENERATE("small", "medium"))) {
    INFO(known.name);
    check_exact(known.instance, known.optimum);
    check_algorithm_3(known.instance, known.triangle_free_edges, known.optimum);
  }
}

// With no LP library the steps are the same on every machine. The digest never changes.
TEST_CASE("short runs keep the steps that links name") {
  std::uint64_t digest = 0;
  const auto mix = [&](int value) { digest = digest * 1'000'003 + value; };
  Request request = request_for("exact");
  request.lp = nullptr;
  for (const std::string family : {"coin", "random", "cycles", "disk", "grid", "regular"}) {
    for (int seed = 1; seed <= 40; ++seed) {
      const std::string recipe = "family=" + family + "&n=" + std::to_string(8 + seed / 2 * 2) +
                                 "&seed=" + std::to_string(seed);
      const Report report = solve(testing::from_recipe(recipe), request);
      for (const Step& step : report.trace->steps) {
        mix(step.bound);
        mix(static_cast<int>(step.proof));
        for (const auto [u, v] : step.added) mix(u * report.n + v);
      }
    }
  }
  REQUIRE(digest == 8612976351415992343U);
}

TEST_CASE("exact proves the graphs that were built to be hard to refute", "[lp]") {
  if (testing::skip_without_lp()) return;
  for (const auto& [name, graph, optimum] : testing::hard_graphs()) {
    INFO(name);
    check_exact(testing::from_edges(graph.n(), graph.edges()), optimum);
  }
}

// Both algorithms turn to an LP here.
const char* const needs_lp = "family=disk&n=500&degree=5&seed=5";

TEST_CASE("with no LP library, or one that fails, exact proves by its other methods", "[lp]") {
  if (testing::skip_without_lp()) return;
  const Instance instance = testing::from_recipe(needs_lp);
  const Report proved = solve(instance, request_for("exact"));
  REQUIRE(proved.optimal());
  REQUIRE(solve(instance, request_for("exact")).tour == proved.tour);

  testing::TamperedBackend failing([](std::optional<LpSolution>& solution) { solution.reset(); });
  Request request = request_for("exact");
  request.lp = GENERATE(false, true) ? &failing : nullptr;
  const Report report = solve(instance, request);
  REQUIRE(check::tour_cost(instance.graph, report.tour) == proved.cost);
  REQUIRE(report.lower_bound == proved.cost);
  REQUIRE(report.proof == Proof::search);
}

TEST_CASE("a large graph of dense clusters is proved with no LP library, the same way each time") {
  const Instance instance = testing::from_recipe("family=disk&n=3000&degree=6");
  Request request = request_for("exact");
  request.lp = nullptr;
  const Report report = solve(instance, request);
  REQUIRE(report.optimal());
  REQUIRE(check::tour_cost(instance.graph, report.tour) == report.cost);
  REQUIRE(check::replays_to(instance.graph, *report.trace, report.tour));
  REQUIRE(solve(instance, request).tour == report.tour);
}

TEST_CASE("an LP library is asked for only when a gap remains") {
  struct LpNotLoaded {};
  struct Unloaded final : LpBackend {
    std::unique_ptr<LpModel> create_model(int /*columns*/) override { throw LpNotLoaded(); }
  } backend;
  Request request = request_for(GENERATE(as<std::string_view>{}, "exact", "triangle-free"));
  request.lp = &backend;
  REQUIRE_NOTHROW(solve(testing::from_recipe("family=random&n=2000&degree=4"), request));
  REQUIRE_NOTHROW(solve(testing::from_recipe("family=petersen&n=10"), request));
  REQUIRE_THROWS_AS(solve(testing::from_recipe(needs_lp), request), LpNotLoaded);
}

TEST_CASE("every progress report holds a true tour and bound, and they close in", "[lp]") {
  if (testing::skip_without_lp()) return;
  const Instance instance = testing::from_recipe(needs_lp);
  Request request = request_for(GENERATE(as<std::string_view>{}, "exact", "triangle-free"));
  request.options.ties = 4;
  std::vector<Report> reports;
  request.on_progress = [&](const Report& report) { reports.push_back(report); };
  const Report last = solve(instance, request);
  REQUIRE_FALSE(reports.empty());
  for (const Report& report : reports) {
    REQUIRE(check::tour_cost(instance.graph, report.tour) == report.cost);
    REQUIRE(report.lower_bound <= last.lower_bound);
  }
}

TEST_CASE("out of time, Algorithm 3 claims 7/6 only against a proved bound") {
  Request request = request_for("triangle-free");
  request.options.time_limit = 0;
  request.options.cover = CoverKind::optimal;
  int unproved = 0;
  int without_guarantee = 0;
  for (const auto& known : testing::known_graphs("small")) {
    INFO(known.name);
    const Report report = solve(known.instance, request);
    REQUIRE(check::replays_to(known.instance.graph, *report.trace, report.tour));
    REQUIRE(count_pure_triangles(known.instance.graph, report.cover_cycles) == 0);
    REQUIRE(report.lower_bound <= known.optimum);
    if (report.matching_edges < known.triangle_free_edges) REQUIRE(report.timed_out);
    if (!report.timed_out) continue;
    ++unproved;
    without_guarantee += int{report.guarantee.empty()};
    REQUIRE(report.notices.size() == 1);
    if (!report.guarantee.empty()) REQUIRE(6 * report.cost <= 7 * report.lower_bound);
  }
  REQUIRE(without_guarantee > 0);
  REQUIRE(unproved > without_guarantee);
}

TEST_CASE("Algorithm 3 starts from a planted cover only if that has no pure triangle") {
  Request request = request_for("triangle-free");
  const Report tight =
      solve(testing::from_recipe("family=worst&n=48&target=triangle-free"), request);
  REQUIRE(tight.cover == CoverKind::planted);
  REQUIRE(tight.cost == 56);
  REQUIRE(tight.guarantee == "7/6");

  request.options.cover = GENERATE(CoverKind::planted, CoverKind::greedy);
  const Instance triangles = testing::from_recipe("family=worst&n=45&target=match");
  const Report own = solve(triangles, request);
  REQUIRE(own.cover == CoverKind::optimal);
  REQUIRE(own.notices.size() == 1);
  REQUIRE(own.matching_edges == 45);
  REQUIRE(check::replays_to(triangles.graph, *own.trace, own.tour));
}

TEST_CASE("a poor planted cover earns Algorithm 3 no guarantee") {
  std::vector<Edge> ring(12);
  for (City city = 0; city < 12; ++city) ring[city] = {city, (city + 1) % 12};
  Instance instance = testing::from_edges(12, ring);
  instance.planted_cover = Cycles{{0, 5, 10, 3, 8, 1, 6, 11, 4, 9, 2, 7}, {0, 12}};
  const Report report = solve(instance, request_for("triangle-free"));
  REQUIRE(report.cost == 24);
  REQUIRE(report.lower_bound == 12);
  REQUIRE(report.guarantee.empty());
}

TEST_CASE("polishing is reported apart, and never costs more") {
  Request request = request_for("patch");
  request.options.polish = true;
  int optimal = 0;
  int runs = 0;
  for (const auto& known : testing::known_graphs("small")) {
    if (known.instance.graph.n() != 30) continue;
    INFO(known.name);
    const Graph& graph = known.instance.graph;
    const Report report = solve(known.instance, request);
    REQUIRE(report.tour == solve(known.instance, request_for("patch")).tour);
    REQUIRE(check::tour_cost(graph, report.polished->tour) == report.polished->cost);
    REQUIRE(check::replays_to(graph, *report.trace, report.polished->tour));
    REQUIRE(report.polished->cost <= report.cost);
    optimal += int{report.polished->cost == known.optimum};
    ++runs;
  }
  REQUIRE(10 * optimal > 9 * runs);
}

}  // namespace
}  // namespace tsp12
