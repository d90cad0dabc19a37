// Each exact method on its own. Inside `exact` the first to finish hides the others' mistakes.
#include "prove/prover.hpp"

#include <cmath>

#include "check/check.hpp"
#include "cover/triangle_free.hpp"
#include "exact/path_search.hpp"
#include "exact/separator_bound.hpp"
#include "exact/sweep.hpp"
#include "exact/sweep_order.hpp"
#include "matching/largest_two_matching.hpp"
#include "prove/components.hpp"
#include "prove/cuts.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"
#include "support/lp.hpp"

namespace tsp12 {
namespace {

int path_edges(City n, int optimum) { return std::min(n - 1, 2 * n - optimum); }

void require_allowed(const Graph& graph, const TwoMatching& matching, Banned banned) {
  REQUIRE(check::two_matching_size(graph, edges_of(matching)) == matching.size());
  const Cycles cycles = paths_and_cycles(matching).cycles;
  const int shortest = banned == Banned::triangles ? 4 : graph.n() + int{banned == Banned::cycles};
  for (int cycle = 0; cycle < cycles.count(); ++cycle)
    REQUIRE(std::ssize(cycles[cycle]) >= shortest);
}

// The size of a largest allowed 2-matching; n − 1 where there is no Hamiltonian cycle.
int by_prover(const Kernel& kernel, Banned banned, int* searches = nullptr) {
  const City n = kernel.graph.n();
  Prover prover(kernel.graph, kernel.forced, banned, n, *native_lp_backend());
  if (kernel.graph.edge_count() % 2 == 0) prover.guide(largest_two_matching(kernel.graph).matching);
  while (!prover.found() && !prover.failed()) {
    if (kernel.graph.edge_count() % 3 == 0) prover.seek_standing_rows();
    prover.step(Deadline());
    if (banned == Banned::subtours && prover.bound() < n) break;
  }
  REQUIRE_FALSE(prover.failed());
  if (searches != nullptr && prover.proof() == Proof::search) ++*searches;
  if (banned == Banned::subtours && prover.bound() < n) return n - 1;
  require_allowed(kernel.graph, *prover.found(), banned);
  REQUIRE(prover.found()->size() == prover.bound());
  return prover.bound();
}

int by_sweep(const Kernel& kernel, bool closed) {
  const Components components(kernel.graph);
  if (closed && components.count() > 1) return kernel.graph.n() - 1;
  Random random(1);
  int edges = 0;
  for (int component = 0; component < components.count(); ++component) {
    const Kernel part{components.subgraph(component), components.part_of(kernel.forced, component)};
    std::int64_t work = 0;
    const SweepResult result = sweep(part, sweep_order(part.graph, random, work).cities,
                                     closed ? part.graph.n() : 0, 1'000'000'000, Deadline());
    REQUIRE(result.finished);
    if (!result.largest) return kernel.graph.n() - 1;
    require_allowed(part.graph, *result.largest, closed ? Banned::subtours : Banned::cycles);
    edges += result.largest->size();
  }
  return edges;
}

Kernel unreduced(const Graph& graph) { return {graph, TwoMatching(graph.n())}; }

TEST_CASE("the reductions, the separator bound and the sweep agree with brute force") {
  for (const auto& [graph6, instance, answers] : testing::all_small_graphs()) {
    INFO(graph6);
    const Graph& graph = instance.graph;
    const City n = graph.n();
    REQUIRE(2 * n - separator_bound(graph, largest_two_matching(graph).witness) <= answers.optimum);
    if (graph.edge_count() > 14) continue;  // the sweep's slowest, and never reduced
    REQUIRE(by_sweep(reduce_for_paths(graph), false) == path_edges(n, answers.optimum));
    const std::optional<Kernel> kernel = reduce_for_cycle(graph);
    REQUIRE((kernel && by_sweep(*kernel, true) == n) == (answers.optimum == n));
  }
}

TEST_CASE("the prover agrees with brute force and the known answers", "[lp]") {
  if (testing::skip_without_lp()) return;
  const auto check = [](const Graph& graph, int optimum, int triangle_free_edges) {
    const Kernel whole = unreduced(graph);
    REQUIRE(by_prover(whole, Banned::triangles) == triangle_free_edges);
    REQUIRE(by_prover(whole, Banned::cycles) == path_edges(graph.n(), optimum));
    REQUIRE((by_prover(whole, Banned::subtours) == graph.n()) == (optimum == graph.n()));
  };
  for (const auto& [graph6, instance, answers] : testing::all_small_graphs()) {
    INFO(graph6);
    if (instance.graph.n() <= 7)
      check(instance.graph, answers.optimum, answers.triangle_free_edges);
  }
  for (const auto& known : testing::known_graphs("small")) {
    INFO(known.name);
    if (known.instance.graph.n() > 50) continue;
    check(known.instance.graph, known.optimum, known.triangle_free_edges);
  }
}

TEST_CASE("branching refutes a Hamiltonian cycle in GP(h, 2) just when h is 5 modulo 6", "[lp]") {
  if (testing::skip_without_lp()) return;
  int searches = 0;
  for (int half = 5; half <= 17; ++half) {
    const Instance instance = testing::from_recipe("family=petersen&n=" + std::to_string(2 * half));
    const int expected = 2 * half - int{half % 6 == 5};
    REQUIRE(by_prover(unreduced(instance.graph), Banned::subtours, &searches) == expected);
    REQUIRE(by_sweep(unreduced(instance.graph), true) == expected);
  }
  REQUIRE(searches > 0);
}

std::vector<Row> end_rows(const Program& program, EndRows::Depth depth) {
  EndRows rows(program);
  rows.search(depth, 10'000'000);
  return rows.found();
}

// Each city of a cubic ring becomes the Petersen graph less a city, in which a path must end.
TEST_CASE("the prover counts the sets in which a path must end", "[lp]") {
  if (testing::skip_without_lp()) return;
  constexpr int copies = 12;
  const Graph petersen = testing::from_recipe("family=petersen&n=10").graph;
  const auto ports = petersen.neighbours(9);
  std::vector<Edge> edges;
  for (int copy = 0; copy < copies; ++copy) {
    for (const auto [u, v] : petersen.edges()) {
      if (v != 9) edges.push_back({9 * copy + u, 9 * copy + v});
    }
    edges.push_back({9 * copy + ports[0], 9 * ((copy + 1) % copies) + ports[1]});
    edges.push_back({9 * copy + ports[2], 9 * ((copy + copies / 2) % copies) + ports[2]});
  }
  const Graph graph(9 * copies, edges);
  const Program program(graph, TwoMatching(graph.n()), Banned::cycles);
  CHECK(std::ssize(end_rows(program, EndRows::Depth::quick)) >= copies);
  // With one step at a time, each call gets through one seed.
  EndRows resumed(program);
  resumed.search(EndRows::Depth::thorough, 1);
  CHECK(resumed.found().size() <= 1);
  for (City seed = 1; seed < graph.n(); ++seed) resumed.search(EndRows::Depth::thorough, 1);
  CHECK(std::ssize(resumed.found()) == copies);
  CHECK(by_prover(unreduced(graph), Banned::cycles) == graph.n() - copies / 2);
}

TEST_CASE("the paths that the search finds obey every end row") {
  int rows = 0;
  int thorough_rows = 0;
  for (int seed = 1; seed <= 300; ++seed) {
    const std::string recipe = "family=disk&n=30&degree=4&seed=" + std::to_string(seed);
    INFO(recipe);
    const Kernel whole = unreduced(testing::from_recipe(recipe).graph);
    const Program program(whole.graph, whole.forced, Banned::cycles);
    PathSearch search(whole.graph, whole.forced, {}, false, seed);
    search.run(whole.graph.n(), 20'000);
    std::vector<double> values;
    for (const auto [u, v] : whole.graph.edges()) values.push_back(search.paths().contains(u, v));
    for (const auto depth : {EndRows::Depth::quick, EndRows::Depth::thorough}) {
      for (const Row& row : end_rows(program, depth)) {
        REQUIRE(violation(row, values) <= 0);
        ++(depth == EndRows::Depth::quick ? rows : thorough_rows);
      }
    }
  }
  REQUIRE(std::min(rows, thorough_rows) > 100);
}

// A Hamiltonian cycle has no end, and so breaks any end row.
TEST_CASE("only a graph with no Hamiltonian cycle has an end row") {
  int with_rows = 0;
  for (const auto& [graph6, instance, answers] : testing::all_small_graphs()) {
    if (instance.graph.n() == 8 && instance.graph.edge_count() != 14) continue;
    INFO(graph6);
    const Program program(instance.graph, TwoMatching(instance.graph.n()), Banned::subtours);
    if (end_rows(program, EndRows::Depth::thorough).empty()) continue;
    REQUIRE(answers.optimum > instance.graph.n());
    ++with_rows;
  }
  REQUIRE(with_rows > 100);
}

// Bauer, Broersma and Veldman's gadget: a ring of eight whose odd cities form a ring of four. No
// path from its city 1 to its city 5 visits all of it, and only those two have edges out.
TEST_CASE("the thorough search finds the end rows of gadgets that hang from a clique") {
  constexpr int copies = 9;
  std::vector<Edge> edges;
  for (City city = 0; city < 8 * copies; ++city) {
    const City first = city / 8 * 8;
    edges.push_back({city, first + (city + 1) % 8});
    if (city % 2 == 1) edges.push_back({city, first + (city + 2) % 8});
    for (City other = 1; city % 4 == 1 && other < first; other += 4) edges.push_back({city, other});
  }
  const Program program(Graph(8 * copies, edges), TwoMatching(8 * copies), Banned::cycles);
  CHECK(end_rows(program, EndRows::Depth::quick).empty());
  CHECK(std::ssize(end_rows(program, EndRows::Depth::thorough)) == copies);
}

TEST_CASE("the triangles' rows come all at once, unless there are more than cities") {
  for (const auto& [n, rows] : {std::pair{3, 0}, std::pair{4, 4}, std::pair{5, 0}}) {
    const Graph complete = testing::from_recipe("family=coin&p=1&n=" + std::to_string(n)).graph;
    CHECK(std::ssize(few_triangle_rows(Program(complete, TwoMatching(n), Banned::subtours))) ==
          rows);
  }
}

TEST_CASE("the search claims a Hamiltonian cycle only if its path closes") {
  Random random(1);
  int cycles = 0;
  for (int round = 0; round < 1000; ++round) {
    const Kernel whole = unreduced(testing::random_graph(random.between(8, 20), 30, random));
    const City n = whole.graph.n();
    PathSearch search(whole.graph, whole.forced, {}, true, round);
    search.run(n, 5000);
    if (search.size() < n) continue;
    ++cycles;
    INFO(round);
    REQUIRE(check::tour_cost(whole.graph, paths_and_cycles(search.paths()).paths.cities) == n);
  }
  REQUIRE(cycles > 100);
}

TEST_CASE("reducing a sparse graph keeps its fewest paths", "[lp]") {
  if (testing::skip_without_lp()) return;
  const std::string family = GENERATE("random&degree=2.5", "disk&degree=4", "cycles&links=1.5");
  for (int seed = 1; seed <= 100; ++seed) {
    const std::string recipe = "n=40&family=" + family + "&seed=" + std::to_string(seed);
    INFO(recipe);
    const Graph graph = testing::from_recipe(recipe).graph;
    REQUIRE(by_prover(reduce_for_paths(graph), Banned::cycles) ==
            by_prover(unreduced(graph), Banned::cycles));
  }
}

TEST_CASE("an LP library that is wrong, or stops early, proves nothing false", "[lp]") {
  if (testing::skip_without_lp()) return;
  Random random(5);
  testing::TamperedBackend backend([&](std::optional<LpSolution>& solution) {
    const int fault = random.below(40);
    for (double& dual : solution->duals) {
      if (fault < 10) dual *= random.between(-1, 3) / 2.0;
      if (fault == 10) dual = random.below(2) == 0 ? NAN : 1e300;
    }
    for (double& value : solution->values) {
      if (fault == 11) value = random.below(2);
    }
    if (fault == 12) solution->optimal = false;
    if (fault == 13) solution.reset();
  });
  int found = 0;
  for (const auto& known : testing::known_graphs("small")) {
    const Graph& graph = known.instance.graph;
    if (graph.n() > 30) continue;
    INFO(known.name);
    Prover prover(graph, TwoMatching(graph.n()), Banned::cycles, graph.n(), backend);
    for (int step = 0; step < 50 && !prover.found(); ++step) prover.step(Deadline());
    REQUIRE(prover.bound() >= path_edges(graph.n(), known.optimum));
    if (!prover.found()) continue;
    require_allowed(graph, *prover.found(), Banned::cycles);
    ++found;
  }
  REQUIRE(found > 20);
}

// By trying each edge first in, then out.
bool first_by_exhaustion(std::span<const Edge> order, int size, TwoMatching& taken) {
  if (taken.size() == size) return true;
  if (taken.size() + std::ssize(order) < size) return false;
  const auto [u, v] = order.front();
  const City middle = taken.partners(u)[0];
  if (taken.degree(u) < 2 && taken.degree(v) < 2 &&
      (middle == no_city || !taken.contains(middle, v))) {
    taken.add(u, v);
    if (first_by_exhaustion(order.subspan(1), size, taken)) return true;
    taken.remove(u, v);
  }
  return first_by_exhaustion(order.subspan(1), size, taken);
}

TEST_CASE("Algorithm 3's last resort gives the first optimum, whichever it starts from", "[lp]") {
  if (testing::skip_without_lp()) return;
  Random random(3);
  for (int trial = 0; trial < 150; ++trial) {
    const Graph graph = testing::random_graph(10, 35, random);
    const int size = testing::brute_force(graph).triangle_free_edges;
    std::vector<Edge> order = graph.edges();
    TwoMatching first(graph.n());
    REQUIRE(first_by_exhaustion(order, size, first));
    random.shuffle(order);
    TwoMatching example(graph.n());
    REQUIRE(first_by_exhaustion(order, size, example));
    const auto from_example = [&](const TwoMatching& preferred) {
      return edges_of(
          first_triangle_free(graph, example, preferred, *native_lp_backend(), Deadline()).value());
    };
    REQUIRE(from_example(TwoMatching(graph.n())) == edges_of(first));
    REQUIRE(from_example(example) == edges_of(example));
  }
}

TEST_CASE("the forest of paths refuses exactly the edges that close a cycle") {
  constexpr City n = 30;
  PathForest forest(n);
  Random random(2);
  for (int trial = 0; trial < 20'000; ++trial) {
    const City u = random.below(n);
    const City v = (u + random.between(1, n - 1)) % n;
    if (forest.edges().contains(u, v)) {
      forest.cut(u, v);
    } else if (forest.edges().degree(u) < 2 && forest.edges().degree(v) < 2) {
      TwoMatching with_edge = forest.edges();
      with_edge.add(u, v);
      REQUIRE(forest.join(u, v) == (paths_and_cycles(with_edge).cycles.count() == 0));
    }
  }
}

}  // namespace
}  // namespace tsp12
