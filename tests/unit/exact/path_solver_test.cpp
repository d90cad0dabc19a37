#include "exact/path_solver.hpp"

#include "exact/path_search.hpp"
#include "exact/tree/hubs.hpp"
#include "kernels.hpp"

namespace tsp12 {
namespace {

using namespace testing;

struct Estimate {
  int bound = 0;
  int found = 0;
};

// The best of some tries on each piece, each mended by a little local search.
Estimate estimate(const Kernel& kernel, int tries) {
  Estimate total;
  for (const Kernel& piece : pieces_of(kernel)) {
    PathSolver solver(piece);
    Estimate best{piece.graph.n() - 1, 0};
    for (int left = tries; left > 0 && best.found < best.bound; --left) {
      const std::optional<PathSolver::Proposal> proposal = solver.propose(piece.forced, Deadline());
      if (!proposal) continue;
      REQUIRE(edges_as_paths(piece.graph, proposal->edges) == std::ssize(proposal->edges));
      PathSearch search(piece.graph, piece.forced, proposal->edges, false, 1);
      search.run(proposal->bound, std::int64_t{50} * piece.graph.edge_count());
      best = {std::min(best.bound, proposal->bound), std::max(best.found, search.size())};
    }
    total = {total.bound + best.bound, total.found + best.found};
  }
  return total;
}

TEST_CASE("hubs never make a bound false, by brute force") {
  int tight = 0;
  int graphs = 0;
  for_each_small_connected_graph([&](const Graph& graph, int optimum) {
    const int bound = estimate(with_nothing_forced(graph), 1).bound;
    REQUIRE(bound >= most_path_edges(graph.n(), optimum));
    tight += int{bound == most_path_edges(graph.n(), optimum)};
    ++graphs;
  });
  REQUIRE(10 * tight > 9 * graphs);
}

TEST_CASE("the path solver alone brackets the known answers, and meets nearly all") {
  int proved = 0;
  int graphs = 0;
  for (const auto& known : known_graphs("small")) {
    const Graph& graph = known.instance.graph;
    if (graph.n() > 30 && !known.name.starts_with("disk") && !known.name.starts_with("triangles"))
      continue;
    INFO(known.name);
    const Estimate result = estimate(reduce_for_paths(graph), 3);
    REQUIRE(result.found <= most_path_edges(graph.n(), known.optimum));
    REQUIRE(result.bound >= most_path_edges(graph.n(), known.optimum));
    proved += int{result.found == result.bound};
    ++graphs;
  }
  REQUIRE(10 * proved > 8 * graphs);
}

TEST_CASE("sparing the cities where lifting fails corrects a bound that hubs made too weak") {
  int corrected = 0;
  for (int seed = 1; seed <= 12; ++seed) {
    const Graph graph = from_recipe("family=disk&n=1000&seed=" + std::to_string(seed)).graph;
    const Kernel kernel = reduce_for_paths(graph);
    const Estimate later = estimate(kernel, 4);
    REQUIRE(later.found <= later.bound);
    corrected += int{later.bound < estimate(kernel, 1).bound};
  }
  REQUIRE(corrected > 0);
}

TEST_CASE("hubs take most of a dense graph, but no city that is spared or has a forced edge") {
  const Kernel whole = reduce_for_paths(from_recipe("family=disk&n=600&degree=8").graph);
  const std::vector<Kernel> pieces = pieces_of(whole);
  const Kernel& kernel = *std::max_element(
      pieces.begin(), pieces.end(), [](auto& a, auto& b) { return a.graph.n() < b.graph.n(); });
  std::vector<bool> spared(kernel.graph.n());
  for (City city = 0; city < kernel.graph.n(); city += 50) spared[city] = true;
  std::int64_t work = 0;
  const ShrunkKernel shrunk = shrink_to_hubs(kernel, spared, work, Deadline());
  REQUIRE(2 * shrunk.kernel.graph.n() < kernel.graph.n());
  REQUIRE(kernel.forced.size() > 0);
  REQUIRE(shrunk.kernel.forced.size() == kernel.forced.size());
  for (City city = 0; city < kernel.graph.n(); ++city) {
    if (spared[city] || kernel.forced.degree(city) > 0) {
      REQUIRE(shrunk.cities.at(shrunk.node_of[city]) == city);
    }
  }
}

}  // namespace
}  // namespace tsp12
