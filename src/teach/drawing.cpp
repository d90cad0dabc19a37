#include "teach/drawing.hpp"

#include <iterator>
#include <numeric>

namespace tsp12::teach {

Instance draw_map(int columns, int rows, int percent, Random& random) {
  Instance instance;
  std::vector<Edge> edges;
  const auto maybe = [&](City u, City v) {
    if (random.below(100) < percent) edges.push_back({u, v});
  };
  for (City city = 0; city < columns * rows; ++city) {
    const int column = city % columns;
    const int row = city / columns;
    const int x = 100 * column + random.between(-16, 16);
    const int y = 90 * row + random.between(-16, 16);
    instance.coordinates.push_back({static_cast<double>(x), static_cast<double>(-y)});
    if (column > 0) maybe(city - 1, city);
    if (row > 0) maybe(city - columns, city);
    if (column == 0 || row == 0) continue;
    if (random.below(2) == 0) {
      maybe(city - columns - 1, city);
    } else {
      maybe(city - columns, city - 1);
    }
  }
  instance.graph = Graph(columns * rows, edges);
  return instance;
}

Instance draw_cycles(std::span<const int> lengths, Random& random) {
  Instance instance;
  Cycles& cover = instance.planted_cover.emplace();
  for (const int length : lengths) cover.starts.push_back(cover.starts.back() + length);
  cover.cities.resize(cover.starts.back());
  std::iota(cover.cities.begin(), cover.cities.end(), 0);
  random.shuffle(cover.cities);
  return instance;
}

void connect(Instance& instance, std::span<const Edge> links, std::span<const Edge> without) {
  const Cycles& cover = instance.planted_cover.value();
  std::vector<Edge> edges = only_in(edges_round(cover), without);
  edges.insert(edges.end(), links.begin(), links.end());
  instance.graph = Graph(static_cast<City>(cover.cities.size()), edges);
}

City any_of(std::span<const City> cities, Random& random) {
  return cities[random.below(cities.size())];
}

std::vector<Edge> edge_set(std::span<const Edge> edges) {
  std::vector<Edge> set;
  for (const Edge edge : edges) set.push_back(edge.sorted());
  std::sort(set.begin(), set.end());
  set.erase(std::unique(set.begin(), set.end()), set.end());
  return set;
}

std::vector<Edge> edges_round(std::span<const City> cycle) {
  std::vector<Edge> edges;
  for_each_edge(cycle, [&](City u, City v) { edges.push_back({u, v}); });
  return edge_set(edges);
}

std::vector<Edge> edges_round(const Cycles& cover) {
  std::vector<Edge> edges;
  for (int cycle = 0; cycle < cover.count(); ++cycle) {
    for (const Edge edge : edges_round(cover[cycle])) edges.push_back(edge);
  }
  return edge_set(edges);
}

std::vector<Edge> only_in(std::span<const Edge> one, std::span<const Edge> other) {
  const std::vector<Edge> sets[] = {edge_set(one), edge_set(other)};
  std::vector<Edge> rest;
  std::set_difference(sets[0].begin(), sets[0].end(), sets[1].begin(), sets[1].end(),
                      std::back_inserter(rest));
  return rest;
}

std::vector<Edge> two_edges_of(const Graph& graph, std::span<const Edge> edges) {
  return only_in(edges, graph.edges());
}

int cost_of(const Graph& graph, std::span<const Edge> edges) {
  int cost = 0;
  for (const auto [u, v] : edges) cost += graph.distance(u, v);
  return cost;
}

std::optional<Verdict> fault_in_degrees(City n, std::span<const Edge> edges) {
  const Graph chosen(n, edges);
  std::vector<City> faulty;
  for (City city = 0; city < n; ++city) {
    if (chosen.degree(city) != 2) faulty.push_back(city);
  }
  if (faulty.empty()) return std::nullopt;
  return Verdict{false,
                 message("Every city needs exactly two edges, and city {0} has {1}.", faulty[0],
                         chosen.degree(faulty[0])),
                 faulty};
}

}  // namespace tsp12::teach
