#include <set>

#include "classic/build.hpp"
#include "graph/euler.hpp"
#include "matching/largest_two_matching.hpp"

namespace tsp12 {
namespace {

// Breadth first in each component, and a 2-edge from each one's root to the next.
std::vector<Edge> cheapest_tree(const Graph& graph) {
  std::vector<bool> is_reached(graph.n());
  std::vector<Edge> tree;
  tree.reserve(graph.n());
  const auto reach_from = [&](City city) {
    for (const City next : graph.neighbours(city)) {
      if (!is_reached[next]) tree.push_back({city, next});
      is_reached[next] = true;
    }
  };
  for (City root = 0, last_root = no_city; root < graph.n(); ++root) {
    if (is_reached[root]) continue;
    if (last_root != no_city) tree.push_back({last_root, root});
    last_root = root;
    is_reached[root] = true;
    std::size_t scanned = tree.size();
    for (reach_from(root); scanned < tree.size(); ++scanned) reach_from(tree[scanned].v);
  }
  return tree;
}

std::vector<City> odd_cities(City n, std::span<const Edge> tree) {
  std::vector<bool> is_odd(n);
  for (const auto [u, v] : tree) is_odd[u].flip(), is_odd[v].flip();
  std::vector<City> odd;
  for (City city = 0; city < n; ++city) {
    if (is_odd[city]) odd.push_back(city);
  }
  return odd;
}

// As many 1-edges as can be, and the cities left over two by two.
std::vector<Edge> cheapest_pairing(const Graph& graph, std::span<const City> cities) {
  const auto count = static_cast<City>(cities.size());
  std::vector<City> node_of(graph.n(), no_city);
  for (City node = 0; node < count; ++node) node_of[cities[node]] = node;
  std::vector<Edge> between;
  for (City node = 0; node < count; ++node) {
    for (const City next : graph.neighbours(cities[node])) {
      if (next > cities[node] && node_of[next] != no_city) between.push_back({node, node_of[next]});
    }
  }
  const std::vector<City> mates = largest_matching(Graph(count, between));
  std::vector<Edge> pairs;
  for (City node = 0, waiting = no_city; node < count; ++node) {
    if (mates[node] > node) pairs.push_back({cities[node], cities[mates[node]]});
    if (mates[node] != no_city) continue;
    if (waiting != no_city) pairs.push_back({waiting, cities[node]});
    waiting = waiting == no_city ? cities[node] : no_city;
  }
  return pairs;
}

std::vector<Edge> shortcuts(const Tour& tour, std::span<const Edge> walked) {
  std::set<Edge> known;
  for (const Edge edge : walked) known.insert(edge.sorted());
  std::vector<Edge> others;
  for_each_edge(tour, [&](City u, City v) {
    if (!known.contains(Edge{u, v}.sorted())) others.push_back({u, v});
  });
  return others;
}

}  // namespace

Tour christofides(const Graph& graph, Trace* trace) {
  std::vector<Edge> edges = cheapest_tree(graph);
  const std::vector<City> odd = odd_cities(graph.n(), edges);
  const std::vector<Edge> pairs = cheapest_pairing(graph, odd);
  if (trace != nullptr) {
    trace->steps = {showing(StepKind::spanning_tree, edges), showing(StepKind::odd_cities, {}, odd),
                    showing(StepKind::pairing, pairs), showing(StepKind::euler_tour, {})};
  }
  edges.insert(edges.end(), pairs.begin(), pairs.end());

  std::vector<bool> is_visited(graph.n());
  Tour tour;
  for (const Stride stride : euler_circuit(graph.n(), edges, 0)) {
    if (trace != nullptr) trace->steps.back().cities.push_back(stride.from);
    if (!is_visited[stride.from]) tour.push_back(stride.from);
    is_visited[stride.from] = true;
  }
  if (trace != nullptr) trace->steps.push_back(showing(StepKind::shortcut, shortcuts(tour, edges)));
  return tour;
}

}  // namespace tsp12
