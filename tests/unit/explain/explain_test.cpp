#include <map>

#include "check/check.hpp"
#include "explain/cover_search.hpp"
#include "explain/reasons.hpp"
#include "solve/solve.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace tsp12 {
namespace {

TEST_CASE("the cover's search replays to the run's own cover, and its witness counts it") {
  std::map<std::string, int> seen;
  for (int seed = 1; seed <= 300; ++seed) {
    const std::string family = seed % 2 == 0 ? "disk&degree=4" : "random&degree=4";
    const Instance instance =
        testing::from_recipe("n=60&seed=" + std::to_string(seed) + "&family=" + family);
    const Graph& graph = instance.graph;
    const RunOptions options{"patch", CoverKind::optimal, static_cast<std::uint64_t>(seed % 3)};
    const CoverSearch search = record_cover_search(instance, options);
    const Report report = solve(instance, {options});
    std::vector<Edge> edges;
    for (const Edge edge : search.start) edges.push_back(edge.sorted());
    for (const Edge edge : search.safe)
      REQUIRE(std::count(edges.begin(), edges.end(), edge.sorted()));
    for (const auto& [cities, blossom] : search.trails) {
      const std::size_t before = edges.size();
      for (std::size_t i = 1; i < cities.size(); ++i) {
        const Edge edge = Edge{cities[i - 1], cities[i]}.sorted();
        if (i % 2 == 1) edges.push_back(edge);
        if (i % 2 == 0) REQUIRE(std::erase(edges, edge) == 1);
      }
      REQUIRE(check::two_matching_size(graph, edges) == before + 1);
      ++seen[blossom.empty() ? "plain trail" : "blossom"];
      if (!blossom.empty()) REQUIRE((blossom.size() % 2 == 1 && is_pure(graph, blossom)));
    }
    REQUIRE(std::ssize(edges) == report.matching_edges);
    REQUIRE(search.cheapest.cities == report.cover_cycles.cities);
    const WitnessCount& witness = search.witness;
    std::size_t counted = 2 * witness.hubs.size() + witness.inside.size();
    for (const int share : witness.shares) counted += share;
    REQUIRE(counted == edges.size());
  }
  CHECK(seen.size() == 2);
}

TEST_CASE("the greedy cover's tries hold its restarts, and the best is the run's") {
  int dead_ends = 0;
  for (std::uint64_t ties = 0; ties < 30; ++ties) {
    const Instance instance = testing::from_recipe("family=disk&n=20&degree=4");
    const RunOptions options{"patch", CoverKind::greedy, ties};
    std::vector<int> costs;
    for (const auto& [picks, cost] : record_cover_search(instance, options).tries) {
      int sum = 0;
      for (const auto [u, v] : picks) sum += instance.graph.distance(u, v);
      if (picks.size() == 20) REQUIRE(sum == cost);
      if (cost > 0) costs.push_back(cost);
      dead_ends += int{cost == 0};
    }
    REQUIRE(costs.size() == 5);
    REQUIRE(*std::min_element(costs.begin(), costs.end()) == solve(instance, {options}).cover_cost);
  }
  CHECK(dead_ends > 0);
}

TEST_CASE("no reason proves more than is true, and each kind proves something") {
  std::map<std::string, int> seen;
  const auto check_reasons = [&](const Graph& graph, int optimum) {
    const auto [separator, forced] = find_reasons(graph);
    REQUIRE(graph.n() + std::max(separator.two_edges(), forced.two_edges) <= optimum);
    seen["separator"] += int{!separator.cities.empty() && separator.two_edges() > 0};
    if (forced.two_edges <= separator.two_edges()) return;
    ++seen[!forced.for_cycle ? "paths" : forced.starved == no_city ? "split" : "starved"];
  };
  for (const auto& small : testing::all_small_graphs()) {
    INFO(small.graph6);
    if (small.instance.graph.edge_count() < 13)
      check_reasons(small.instance.graph, small.answers.optimum);
  }
  for (const auto& known : testing::known_graphs("small")) {
    INFO(known.name);
    if (known.instance.graph.n() <= 40) check_reasons(known.instance.graph, known.optimum);
  }
  for (const char* kind : {"separator", "paths", "starved"}) CHECK(seen[kind] > 0);
}

}  // namespace
}  // namespace tsp12
