#include "support/brute_force.hpp"

#include <bit>

namespace tsp12::testing {
namespace {

constexpr int impossible = 1000;
using BySet = std::vector<int>;

// The cheapest way to split all cities into sets, each at its own price.
int cheapest_partition(const BySet& price) {
  BySet best(price.size(), impossible);
  best[0] = 0;
  for (unsigned set = 1; set < price.size(); ++set) {
    for (unsigned part = set; part > (set ^ part); part = (part - 1) & set) {
      best[set] = std::min(best[set], price[part] + best[set ^ part]);
    }
  }
  return best.back();
}

// Held–Karp: the cheapest cycle through each set of three or more cities.
BySet cheapest_cycles(const Graph& graph) {
  const int n = graph.n();
  std::vector<int> distance(n * n);
  for (int pair = 0; pair < n * n; ++pair) distance[pair] = graph.distance(pair / n, pair % n);
  BySet cycle(1U << n, impossible);
  std::vector<int> path(cycle.size() * n, impossible);  // from the set's lowest city to `last`
  for (unsigned set = 1; set < cycle.size(); ++set) {
    const int first = std::countr_zero(set);
    if (std::popcount(set) == 1) path[set * n + first] = 0;
    for (int last = first; last < n; ++last) {
      const int cost = path[set * n + last];
      if (cost == impossible) continue;
      if (std::popcount(set) >= 3) {
        cycle[set] = std::min(cycle[set], cost + distance[last * n + first]);
      }
      for (int next = first + 1; next < n; ++next) {
        if ((set >> next & 1) != 0) continue;
        int& longer = path[(set | 1U << next) * n + next];
        longer = std::min(longer, cost + distance[last * n + next]);
      }
    }
  }
  return cycle;
}

// A 2-matching has n edges less one for each path. A set is a path when a cycle through it has at
// most one 2-edge.
int largest_two_matching_size(const Graph& graph, const BySet& cycle, int shortest_cycle) {
  BySet paths(cycle.size(), impossible);
  for (unsigned set = 1; set < cycle.size(); ++set) {
    const int size = std::popcount(set);
    const bool is_edge =
        size == 2 && graph.has_edge(std::countr_zero(set), std::countr_zero(set & (set - 1)));
    if (size == 1 || is_edge || cycle[set] <= size + 1) paths[set] = 1;
    if (size >= shortest_cycle && cycle[set] == size) paths[set] = 0;
  }
  return graph.n() - cheapest_partition(paths);
}

}  // namespace

BruteForce brute_force(const Graph& graph) {
  const BySet cycle = cheapest_cycles(graph);
  return {cycle.back(), cheapest_partition(cycle), largest_two_matching_size(graph, cycle, 3),
          largest_two_matching_size(graph, cycle, 4)};
}

}  // namespace tsp12::testing
