#include "exact/exact.hpp"

#include <catch2/catch.hpp>

#include "check/check.hpp"
#include "solve/solve.hpp"
#include "support/graphs.hpp"

namespace tsp12 {
namespace {

Request request_for(Algorithm algorithm) {
  Request request{{}, true, native_lp_backend()};
  request.options.algorithm = algorithm;
  request.options.time_limit = 120;
  return request;
}

void check_exact(const Instance& instance, int optimum) {
  const Report report = solve(instance, request_for(Algorithm::exact));
  REQUIRE(check::tour_cost(instance.graph, report.tour) == optimum);
  REQUIRE(report.lower_bound == optimum);
  REQUIRE(check::replays_to(instance.graph, *report.trace, report.tour));
}

void check_algorithm_3(const Instance& instance, int edges, int optimum) {
  const Report report = solve(instance, request_for(Algorithm::triangle_free));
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

TEST_CASE("exact and Algorithm 3 prove the known answers") {
  if (native_lp_backend() == nullptr) {
    WARN("skipped: built without an LP library");
    return;
  }
  for (const auto& known : testing::known_graphs(GENERATE("small", "medium"))) {
    INFO(known.name);
    check_exact(known.instance, known.optimum);
    check_algorithm_3(known.instance, known.triangle_free_edges, known.optimum);
  }
}

}  // namespace
}  // namespace tsp12
