// `random`: n·degree/2 distinct edges, every such set as likely as any other.
#include <set>

#include "generate/families.hpp"
#include "graph/random.hpp"

namespace tsp12 {
namespace {

Edge random_pair(City n, Random& random) {
  const City u = random.below(n);
  const City v = random.below(n - 1);
  return Edge{u, v < u ? v : v + 1}.sorted();
}

// Draws all the edges at once, then again for each repeat. Repeats are few when edges are.
Graph sparse_graph(City n, int count, Random& random) {
  std::vector<Edge> edges(count);
  for (Edge& edge : edges) edge = random_pair(n, random);
  Graph graph(n, edges);
  std::set<Edge> extra;
  while (graph.edge_count() + static_cast<int>(extra.size()) < count) {
    const Edge edge = random_pair(n, random);
    if (!graph.has_edge(edge.u, edge.v)) extra.insert(edge);
  }
  if (extra.empty()) return graph;
  graph = {};
  edges.insert(edges.end(), extra.begin(), extra.end());
  return {n, edges};
}

// Goes through the pairs, taking each with the chance wanted / left.
Graph dense_graph(City n, int count, Random& random) {
  std::vector<Edge> edges;
  edges.reserve(count);
  std::int64_t left = pair_count(n);
  for (City u = 0; u < n; ++u) {
    for (City v = u + 1; v < n; ++v) {
      if (random.below(left--) < count - static_cast<int>(edges.size())) edges.push_back({u, v});
    }
  }
  return {n, edges};
}

std::int64_t check(const Recipe& recipe) { return edges_for_degree(recipe.n(), recipe["degree"]); }

Instance build(const Recipe& recipe) {
  Random random(recipe["seed"]);
  const bool dense = recipe.edges * 16 > pair_count(recipe.n());
  Instance instance;
  instance.graph = (dense ? dense_graph : sparse_graph)(recipe.n(), recipe.edges, random);
  return instance;
}

}  // namespace

Family random_family() {
  return {"random",
          {cities_parameter("60"),
           {"degree", ParameterKind::decimal, "3", 0, max_cities},
           seed_parameter()},
          check,
          build};
}

}  // namespace tsp12
