// Kernels for testing one method alone, and checks of its answers.
#pragma once

#include <algorithm>
#include <vector>

#include "check/check.hpp"
#include "exact/reduce.hpp"
#include "exact/tree/elimination.hpp"
#include "exact/tree/state.hpp"
#include "prove/components.hpp"
#include "prove/disjoint_sets.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace tsp12::testing {

inline Kernel with_nothing_forced(const Graph& graph) { return {graph, TwoMatching(graph.n())}; }

// The components that have an edge.
inline std::vector<Kernel> pieces_of(const Kernel& kernel) {
  const Components components(kernel.graph);
  std::vector<Kernel> pieces;
  for (int index = 0; index < components.count(); ++index) {
    if (components.cities(index).size() == 1) continue;
    pieces.push_back({components.subgraph(index), components.part_of(kernel.forced, index)});
  }
  return pieces;
}

inline std::vector<City> order_for(const Graph& graph, Random& random, int width = most_slots - 1) {
  std::int64_t work = 0;
  return elimination_order(graph, width, random, work, Deadline());
}

// Visits the connected graphs of up to 7 cities, and the sparser ones of 8, with their optima.
template <class Visit>
void for_each_small_connected_graph(Visit visit) {
  for (const SmallGraph& small : all_small_graphs()) {
    const Graph& graph = small.instance.graph;
    if ((graph.n() == 8 && graph.edge_count() > 13) || Components(graph).count() > 1) continue;
    INFO(small.graph6);
    visit(graph, small.answers.optimum);
  }
}

inline int most_path_edges(City n, int optimum) { return std::min(n - 1, 2 * n - optimum); }

// Requires edges of the graph, at most two at a city. Returns how many remain once cycles are
// opened.
inline int edges_as_paths(const Graph& graph, const std::vector<Edge>& edges) {
  REQUIRE(check::two_matching_size(graph, edges) == std::ssize(edges));
  DisjointSets joined(graph.n());
  int count = 0;
  for (const auto [u, v] : edges) count += int{joined.unite(u, v)};
  return count;
}

inline void require_hamiltonian(const Graph& graph, const std::vector<Edge>& cycle) {
  REQUIRE(std::ssize(cycle) == graph.n());
  REQUIRE(edges_as_paths(graph, cycle) == graph.n() - 1);
}

}  // namespace tsp12::testing
