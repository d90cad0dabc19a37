#include "graph/cycles.hpp"

namespace tsp12 {

int cycle_cost(const Graph& graph, std::span<const City> cycle) {
  int cost = 0;
  for_each_edge(cycle, [&](City u, City v) { cost += graph.distance(u, v); });
  return cost;
}

int cover_cost(const Graph& graph, const Cycles& cover) {
  int cost = 0;
  for (int cycle = 0; cycle < cover.count(); ++cycle) cost += cycle_cost(graph, cover[cycle]);
  return cost;
}

bool is_pure(const Graph& graph, std::span<const City> cycle) {
  return cycle_cost(graph, cycle) == static_cast<int>(cycle.size());
}

int count_pure_triangles(const Graph& graph, const Cycles& cover) {
  int triangles = 0;
  for (int cycle = 0; cycle < cover.count(); ++cycle) {
    if (cover[cycle].size() == 3 && is_pure(graph, cover[cycle])) ++triangles;
  }
  return triangles;
}

std::vector<int> cycle_of_cities(const Cycles& cover) {
  std::vector<int> cycle_of(cover.cities.size());
  for (int cycle = 0; cycle < cover.count(); ++cycle) {
    for (const City city : cover[cycle]) cycle_of[city] = cycle;
  }
  return cycle_of;
}

}  // namespace tsp12
