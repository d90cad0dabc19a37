#include "explain/separator.hpp"

#include <numeric>

#include "matching/largest_two_matching.hpp"

namespace tsp12 {
namespace {

constexpr std::int64_t most_work = 20'000'000;  // for each start, in cities and edges visited

Separator separator_of(const Graph& graph, const std::vector<bool>& is_out) {
  Separator separator{{}, components_without(graph, is_out)};
  for (City city = 0; city < graph.n(); ++city) {
    if (is_out[city]) separator.cities.push_back(city);
  }
  return separator;
}

// Of two that prove as much, the smaller is easier to check.
bool is_better(const Separator& one, const Separator& other) {
  if (one.two_edges() != other.two_edges()) return one.two_edges() > other.two_edges();
  return one.cities.size() < other.cities.size();
}

// Moves one city in or out at a time, those of lowest degree first.
Separator improved(const Graph& graph, std::vector<bool> is_out) {
  std::vector<City> order(graph.n());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](City a, City b) { return graph.degree(a) < graph.degree(b); });
  const auto surplus = [](const Separator& each) {
    return each.components.count() - std::ssize(each.cities);
  };
  Separator best = separator_of(graph, is_out);
  std::int64_t tries = most_work / (graph.n() + 2 * graph.edge_count());
  for (bool moved = true; moved;) {
    moved = false;
    for (const City city : order) {
      if (graph.degree(city) < 2 && !is_out[city]) continue;
      if (tries-- <= 0) return best;
      is_out[city].flip();
      Separator next = separator_of(graph, is_out);
      // While nothing is proved yet, the surplus shows the way.
      if (best.two_edges() + next.two_edges() > 0
              ? is_better(next, best)
              : !is_out[city] && surplus(next) >= surplus(best)) {
        best = std::move(next);
        moved = true;
      } else {
        is_out[city].flip();
      }
    }
  }
  return best;
}

}  // namespace

int Separator::two_edges() const {
  if (components.count() < 2) return 0;
  return std::max(0, components.count() - static_cast<int>(cities.size()));
}

Cycles components_without(const Graph& graph, const std::vector<bool>& is_out) {
  Cycles components;
  std::vector<bool> seen = is_out;
  for (City first = 0; first < graph.n(); ++first) {
    if (seen[first]) continue;
    seen[first] = true;
    std::size_t next = components.cities.size();
    for (components.cities.push_back(first); next < components.cities.size(); ++next) {
      for (const City other : graph.neighbours(components.cities[next])) {
        if (!seen[other]) components.cities.push_back(other);
        seen[other] = true;
      }
    }
    components.close();
  }
  return components;
}

Separator find_separator(const Graph& graph) {
  const Witness witness = largest_two_matching(graph).witness;
  std::vector<bool> hubs(graph.n());
  std::vector<bool> branching(graph.n());
  for (City city = 0; city < graph.n(); ++city) {
    hubs[city] = witness[city] == WitnessPart::u;
    branching[city] = graph.degree(city) > 2;
  }
  Separator best = improved(graph, std::vector<bool>(graph.n()));
  for (const auto& start : {hubs, branching}) {
    Separator other = improved(graph, start);
    if (is_better(other, best)) best = std::move(other);
  }
  return best;
}

}  // namespace tsp12
