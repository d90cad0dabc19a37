#include "prove/components.hpp"

#include "prove/disjoint_sets.hpp"

namespace tsp12 {

Components::Components(const Graph& graph) : graph_(graph), place_(graph.n()) {
  DisjointSets joined(graph.n());
  for (City city = 0; city < graph.n(); ++city) {
    for (const City other : graph.neighbours(city)) {
      if (other < city) joined.unite(city, other);
    }
  }
  members_ = joined.sets();
  for (int component = 0; component < count(); ++component) {
    City place = 0;
    for (const City city : cities(component)) place_[city] = place++;
  }
}

Graph Components::subgraph(int component) const {
  if (count() == 1) return graph_;
  std::vector<Edge> edges;
  for (const City city : cities(component)) {
    for (const City other : graph_.neighbours(city)) {
      if (other > city) edges.push_back({place_[city], place_[other]});
    }
  }
  return {static_cast<City>(cities(component).size()), edges};
}

TwoMatching Components::part_of(const TwoMatching& whole, int component) const {
  TwoMatching part(static_cast<City>(cities(component).size()));
  for (const City city : cities(component)) {
    const auto [low, high] = std::minmax(whole.partners(city)[0], whole.partners(city)[1]);
    for (const City partner : {low, high}) {
      if (partner > city) part.add(place_[city], place_[partner]);
    }
  }
  return part;
}

void Components::write_back(const TwoMatching& part, int component, TwoMatching& whole) const {
  const auto members = cities(component);
  for (const City city : members) {
    while (whole.degree(city) > 0) whole.remove(city, whole.partners(city)[0]);
  }
  for (const auto [u, v] : edges_of(part)) whole.add(members[u], members[v]);
}

std::vector<Edge> edges_of(const TwoMatching& matching) {
  std::vector<Edge> edges;
  edges.reserve(matching.size());
  for (City city = 0; city < matching.n(); ++city) {
    const auto [low, high] = std::minmax(matching.partners(city)[0], matching.partners(city)[1]);
    for (const City partner : {low, high}) {
      if (partner > city) edges.push_back({city, partner});
    }
  }
  return edges;
}

TwoMatching inside(const Graph& graph, TwoMatching matching) {
  for (const auto [u, v] : edges_of(matching)) {
    if (!graph.has_edge(u, v)) matching.remove(u, v);
  }
  return matching;
}

}  // namespace tsp12
