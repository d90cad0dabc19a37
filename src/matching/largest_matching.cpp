#include "matching/largest_matching.hpp"

#include "matching/largest_two_matching.hpp"

namespace tsp12 {

std::vector<City> largest_matching(City nodes, std::vector<Edge> edges,
                                   std::span<const Edge> start) {
  // Node v is 2v, and its pendant lies next to it in memory.
  TwoMatching chosen(2 * nodes);
  for (City node = 0; node < nodes; ++node) chosen.add(2 * node, 2 * node + 1);
  for (const auto [u, v] : start) chosen.add(2 * u, 2 * v);
  for (auto& [u, v] : edges) {
    u *= 2;
    v *= 2;
    if (chosen.degree(u) == 1 && chosen.degree(v) == 1) chosen.add(u, v);
  }
  for (City node = 0; node < nodes; ++node) edges.push_back({2 * node, 2 * node + 1});
  chosen = largest_two_matching(Graph(2 * nodes, edges), std::move(chosen)).matching;

  std::vector<City> mates(nodes, no_city);
  for (City node = 0; node < nodes; ++node) {
    if (chosen.degree(2 * node) == 2) mates[node] = chosen.next(2 * node + 1, 2 * node) / 2;
  }
  return mates;
}

}  // namespace tsp12
