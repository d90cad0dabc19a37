#include "approx/link_cycles.hpp"

namespace tsp12 {

CycleGraph bipartite_graph(const Graph& graph, const Cycles& cycles,
                           const std::vector<int>& cycle_of, int impure_cycle) {
  CycleGraph result;
  auto& [starts, heads, right_count] = result.bipartite;
  right_count = graph.n();
  std::vector<int> last_reached_by(graph.n(), no_cycle);
  for (int cycle = 0; cycle < cycles.count(); ++cycle) {
    for (const City city : cycle == impure_cycle ? std::span<const City>() : cycles[cycle]) {
      for (const City neighbour : graph.neighbours(city)) {
        if (cycle_of[neighbour] == cycle || last_reached_by[neighbour] == cycle) continue;
        last_reached_by[neighbour] = cycle;
        heads.push_back(neighbour);
        result.tails.push_back(city);
      }
    }
    starts.push_back(static_cast<int>(heads.size()));
  }
  return result;
}

std::vector<Edge> maximum_matching(CycleGraph& graph, const std::vector<int>& cycle_of,
                                   std::span<const Edge> planted) {
  const Bipartite& bipartite = graph.bipartite;
  std::vector<int> arc_of(bipartite.left_count(), no_arc);
  std::vector<bool> taken(bipartite.right_count);
  for (const auto [u, v] : planted) {
    const int cycle = cycle_of[u];
    if (taken[v]) continue;
    for (int arc = bipartite.starts[cycle];
         arc < bipartite.starts[cycle + 1] && arc_of[cycle] == no_arc; ++arc) {
      if (bipartite.heads[arc] != v) continue;
      arc_of[cycle] = arc;
      graph.tails[arc] = u;
      taken[v] = true;
    }
  }
  grow_to_maximum(bipartite, arc_of);

  std::vector<Edge> links;
  links.reserve(arc_of.size());
  for (const int arc : arc_of) {
    links.push_back(arc == no_arc ? Edge{no_city, no_city} : graph.link(arc));
  }
  return links;
}

std::vector<int> functional_graph(const std::vector<Edge>& links,
                                  const std::vector<int>& cycle_of) {
  std::vector<int> successor;
  successor.reserve(links.size());
  for (const Edge link : links)
    successor.push_back(link.v == no_city ? no_cycle : cycle_of[link.v]);
  return successor;
}

}  // namespace tsp12
