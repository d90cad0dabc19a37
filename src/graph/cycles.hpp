// Lists of cities stored end to end: the cycles of a cover, or the paths of a 2-matching.
#pragma once

#include <span>
#include <vector>

#include "graph/graph.hpp"

namespace tsp12 {

using Tour = std::vector<City>;

struct Cycles {
  std::vector<City> cities;
  std::vector<int> starts{0};  // cycle c is cities[starts[c] .. starts[c + 1])

  int count() const { return static_cast<int>(starts.size()) - 1; }
  std::span<const City> operator[](int cycle) const {
    return {cities.data() + starts[cycle], cities.data() + starts[cycle + 1]};
  }
  // Ends the cycle made of the cities pushed since the last one.
  void close() { starts.push_back(static_cast<int>(cities.size())); }
  void add(std::span<const City> cycle) {
    cities.insert(cities.end(), cycle.begin(), cycle.end());
    close();
  }
};

// Calls visit(u, v) on each edge of the cycle, in order, the closing one last.
template <class Visit>
void for_each_edge(std::span<const City> cycle, Visit visit) {
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    visit(cycle[i], cycle[i + 1 < cycle.size() ? i + 1 : 0]);
  }
}

int cycle_cost(const Graph& graph, std::span<const City> cycle);
int cover_cost(const Graph& graph, const Cycles& cover);
bool is_pure(const Graph& graph, std::span<const City> cycle);
int count_pure_triangles(const Graph& graph, const Cycles& cover);

// For each city, the cycle that holds it.
std::vector<int> cycle_of_cities(const Cycles& cover);

}  // namespace tsp12
