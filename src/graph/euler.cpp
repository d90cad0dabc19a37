#include "graph/euler.hpp"

namespace tsp12 {

std::vector<Stride> euler_circuit(City nodes, std::span<const Edge> edges, City start) {
  struct Exit {
    City to;
    int edge;
  };
  struct Range {
    int next = 0;
    int end = 0;
  };
  std::vector<Range> ranges(nodes);
  for (const auto [u, v] : edges) ++ranges[u].end, ++ranges[v].end;
  int total = 0;
  for (Range& range : ranges) range.next = range.end = total += range.end;
  std::vector<Exit> exits(total);
  for (int edge = static_cast<int>(edges.size()) - 1; edge >= 0; --edge) {
    const auto [u, v] = edges[edge];
    exits[--ranges[u].next] = {v, edge};
    exits[--ranges[v].next] = {u, edge};
  }

  std::vector<bool> is_used(edges.size());
  std::vector<Stride> trail;
  std::vector<Stride> circuit;
  circuit.reserve(edges.size());
  for (City at = start;;) {
    auto& [next, end] = ranges[at];
    while (next < end && is_used[exits[next].edge]) ++next;
    if (next < end) {
      is_used[exits[next].edge] = true;
      trail.push_back({at, exits[next].edge});
      at = exits[next].to;
    } else if (trail.empty()) {
      break;
    } else {
      circuit.push_back(trail.back());
      at = trail.back().from;
      trail.pop_back();
    }
  }
  std::reverse(circuit.begin(), circuit.end());
  return circuit;
}

}  // namespace tsp12
