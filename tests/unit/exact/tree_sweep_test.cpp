#include "exact/tree/tree_sweep.hpp"

#include <numeric>

#include "exact/tree/pairings.hpp"
#include "kernels.hpp"

namespace tsp12 {
namespace {

using namespace testing;

constexpr SweepLimits ample{1 << 20, std::int64_t{1} << 40};

// Joins of two parts that are each more than an edge.
int count_branches(const Parts& parts) {
  int count = 0;
  for (int index = 0; index < parts.count(); ++index) {
    const Part& part = parts[index];
    count += int{part.second != no_part && parts[part.first].inner_cities > 0 &&
                 parts[part.second].inner_cities > 0};
  }
  return count;
}

TEST_CASE("the tree sweep finds a Hamiltonian cycle just when brute force does") {
  Random random(1);
  int branches = 0;
  for_each_small_connected_graph([&](const Graph& graph, int optimum) {
    const std::optional<Kernel> reduced = reduce_for_cycle(graph);
    const Kernel kernel = reduced && random.below(2) == 0 ? *reduced : with_nothing_forced(graph);
    Parts parts = Parts::for_cycle(kernel);
    const auto cycle = sweep_for_cycle(parts, order_for(kernel.graph, random), ample, Deadline());
    REQUIRE(cycle.has_value() == (optimum == graph.n()));
    REQUIRE(parts.refuted() != cycle.has_value());
    if (cycle) require_hamiltonian(graph, *cycle);
    branches += count_branches(parts);
  });
  REQUIRE(branches > 100);
}

// The most edges of paths in the kernel, or a bound on them.
int sweep_pieces(const Kernel& kernel, SweepLimits limits, Random& random, int& released) {
  int edges = 0;
  for (const Kernel& piece : pieces_of(kernel)) {
    const City n = piece.graph.n();
    Parts parts = Parts::for_paths(piece, n);
    const Trails trails =
        sweep_for_paths(parts, order_for(piece.graph, random), limits, Deadline()).value();
    if (trails.released == 0) {
      REQUIRE(2 * edges_as_paths(piece.graph, trails.edges) == 2 * n - trails.missing);
    }
    released += trails.released;
    edges += n - (trails.missing + 1) / 2;
  }
  return edges;
}

TEST_CASE("the tree sweep finds as few paths as brute force") {
  Random random(2);
  for_each_small_connected_graph([&](const Graph& graph, int optimum) {
    if (graph.edge_count() > 13) return;
    const Kernel kernel =
        random.below(2) == 0 ? reduce_for_paths(graph) : with_nothing_forced(graph);
    int released = 0;
    REQUIRE(sweep_pieces(kernel, ample, random, released) == most_path_edges(graph.n(), optimum));
    REQUIRE(released == 0);
  });
}

TEST_CASE(
    "with small tables the tree sweep gives the known answer, or releases cities for a bound") {
  Random random(3);
  int exact = 0;
  int relaxed = 0;
  for (const auto& known : known_graphs("small")) {
    INFO(known.name);
    const Graph& graph = known.instance.graph;
    const SweepLimits limits{4 << random.below(6), random.below(4) == 0 ? 0 : ample.work};
    int released = 0;
    const int bound = sweep_pieces(reduce_for_paths(graph), limits, random, released);
    REQUIRE(bound >= most_path_edges(graph.n(), known.optimum));
    if (released == 0) REQUIRE(bound == most_path_edges(graph.n(), known.optimum));
    ++(released == 0 ? exact : relaxed);
  }
  REQUIRE(std::min(exact, relaxed) > 50);
}

// Tries every number of times to take each edge.
int least_missing(const Graph& graph, City first_hub) {
  const std::vector<Edge> edges = graph.edges();
  std::vector<int> times(edges.size());
  int least = 2 * graph.n();
  for (std::size_t carry = 0; carry < edges.size();) {
    std::vector<int> degree(graph.n());
    DisjointSets joined(graph.n());
    for (std::size_t index = 0; index < edges.size(); ++index) {
      degree[edges[index].u] += times[index];
      degree[edges[index].v] += times[index];
      if (times[index] > 0) joined.unite(edges[index].u, edges[index].v);
    }
    if (*std::max_element(degree.begin(), degree.begin() + first_hub) <= 2) {
      std::vector<int> missing(graph.n());
      int total = 0;
      for (City node = graph.n() - 1; node >= 0; --node) {
        missing[joined.find(node)] += node < first_hub ? 2 - degree[node] : degree[node] % 2;
        if (joined.find(node) == node) total += std::max(2, missing[node]);
      }
      least = std::min(least, total);
    }
    for (carry = 0; carry < edges.size(); times[carry++] = 0) {
      if (++times[carry] <= (edges[carry].v < first_hub ? 1 : 2)) break;
    }
  }
  return least;
}

TEST_CASE("trails through hubs miss as little as brute force finds") {
  Random random(4);
  int doubled = 0;
  int wasteful = 0;
  for (int round = 0; round < 500; ++round) {
    const City first_hub = random.between(4, 7);
    const City n = first_hub + random.between(1, 3);
    std::vector<Edge> edges;
    for (City node = 1; node < n; ++node)
      edges.push_back({random.below(std::min(node, first_hub)), node});
    while (edges.size() < 9) edges.push_back({random.below(first_hub), random.below(n)});
    const Kernel kernel = with_nothing_forced(Graph(n, edges));
    Parts parts = Parts::for_paths(kernel, first_hub);
    Trails trails =
        sweep_for_paths(parts, order_for(kernel.graph, random), ample, Deadline()).value();
    REQUIRE(trails.missing == least_missing(kernel.graph, first_hub));
    doubled +=
        int{std::adjacent_find(trails.edges.begin(), trails.edges.end()) != trails.edges.end()};
    wasteful += int{trails.missing > 2};
  }
  REQUIRE(std::min(doubled, wasteful) > 10);
}

State random_pairing(int ends, Random& random) {
  std::vector<int> slots(ends);
  std::iota(slots.begin(), slots.end(), 0);
  random.shuffle(slots);
  State state;
  state.ends = (1 << ends) - 1;
  for (int place = 0; place < ends; place += 2)
    pairings::pair(state, slots[place], slots[place + 1]);
  return state;
}

bool form_one_cycle(const State& a, const State& b) {
  int length = 2;
  for (int slot = b.connection(a.connection(0)); slot != 0; slot = b.connection(a.connection(slot)))
    length += 2;
  return length == std::popcount(a.ends);
}

TEST_CASE("rank-based pruning keeps few pairings, and one for whatever any of them completes") {
  Random random(5);
  int dropped = 0;
  for (int round = 0; round < 300; ++round) {
    const int pairs = random.between(2, 7);
    StateTable table;
    table.clear();
    for (int left = random.between(1, 1 << pairs); left > 0; --left) {
      table.offer(random_pairing(2 * pairs, random), {});
    }
    pairings::prune(table);
    int kept = 0;
    for (int index = 0; index < table.size(); ++index) kept += int{!table.is_dropped(index)};
    REQUIRE(kept <= 1 << (pairs - 1));
    dropped += table.size() - kept;
    for (int trial = 0; trial < 30; ++trial) {
      const State outside = random_pairing(2 * pairs, random);
      bool by_any = false;
      bool by_kept = false;
      for (int index = 0; index < table.size(); ++index) {
        by_any |= form_one_cycle(table[index], outside);
        by_kept |= form_one_cycle(table[index], outside) && !table.is_dropped(index);
      }
      REQUIRE(by_kept == by_any);
    }
  }
  REQUIRE(dropped > 100);
}

TEST_CASE("out of time, the tree sweep claims nothing") {
  Random random(6);
  const Kernel kernel = with_nothing_forced(from_recipe("family=petersen&n=202").graph);
  const std::vector<City> order = order_for(kernel.graph, random);
  Parts closed = Parts::for_cycle(kernel);
  REQUIRE_FALSE(sweep_for_cycle(closed, order, ample, Deadline(0)));
  REQUIRE_FALSE(closed.refuted());
  Parts open = Parts::for_paths(kernel, kernel.graph.n());
  REQUIRE_FALSE(sweep_for_paths(open, order, ample, Deadline(0)));
}

}  // namespace
}  // namespace tsp12
