#include "exact/contraction.hpp"

#include <algorithm>

#include "exact/small_cuts.hpp"

namespace tsp12 {
namespace {

constexpr int work_per_edge = 30;

// Indices in increasing order of their keys, which must be less than 2^32.
template <class Key>
std::vector<std::uint64_t> order_by(std::size_t count, Key key) {
  std::vector<std::uint64_t> order(count);
  for (std::size_t index = 0; index < count; ++index) {
    order[index] = static_cast<std::uint64_t>(key(index)) << 32 | index;
  }
  std::sort(order.begin(), order.end());
  for (std::uint64_t& entry : order) entry &= 0xFFFFFFFF;
  return order;
}

// The set's cities under their places in it, and one more city for all the others. `place` must
// hold no_city throughout, and is left so.
Graph with_rest_contracted(const Graph& graph, std::span<const City> set,
                           std::vector<City>& place) {
  const auto rest = static_cast<City>(set.size());
  for (City index = 0; index < rest; ++index) place[set[index]] = index;
  std::vector<Edge> edges;
  for (const City city : set) {
    for (const City other : graph.neighbours(city)) {
      edges.push_back({place[city], place[other] == no_city ? rest : place[other]});
    }
  }
  for (const City city : set) place[city] = no_city;
  return {rest + 1, edges};
}

}  // namespace

// Sorting by a hash of the neighbours brings twins together.
std::vector<std::vector<City>> twins_with_neighbours(const Graph& graph) {
  const auto hash = [&](std::size_t city) {
    std::uint32_t sum = 0;
    for (const City other : graph.neighbours(static_cast<City>(city))) {
      sum = (sum + other + 1) * 0x9E3779B1;
    }
    return sum;
  };
  const std::vector<std::uint64_t> order = order_by(graph.n(), hash);
  std::vector<std::vector<City>> sets;
  for (std::size_t next = 0; next < order.size();) {
    const auto around = graph.neighbours(static_cast<City>(order[next]));
    std::vector<City> set;
    for (; next < order.size(); ++next) {
      const auto theirs = graph.neighbours(static_cast<City>(order[next]));
      if (!std::equal(around.begin(), around.end(), theirs.begin(), theirs.end())) break;
      set.push_back(static_cast<City>(order[next]));
    }
    // A single city between two others is only a forced path.
    if (set.size() < 2 || set.size() + 1 != around.size()) continue;
    set.insert(set.end(), around.begin(), around.end());
    sets.push_back(std::move(set));
  }
  return sets;
}

std::vector<Graph> contractions(const Graph& graph, std::int64_t& work) {
  std::vector<std::vector<City>> sets = sides_of_small_cuts(graph, work);
  for (std::vector<City>& set : twins_with_neighbours(graph)) sets.push_back(std::move(set));
  work += std::int64_t{work_per_edge} * graph.edge_count();
  std::vector<Graph> graphs;
  std::vector<City> node_of(graph.n(), no_city);
  std::vector<City> place(graph.n(), no_city);
  City nodes = 0;
  City size = graph.n();  // with the sets so far contracted
  for (const auto index : order_by(sets.size(), [&](std::size_t i) { return sets[i].size(); })) {
    const std::vector<City>& set = sets[index];
    const auto is_taken = [&](City city) { return node_of[city] != no_city; };
    if (size - std::ssize(set) < 2 || std::any_of(set.begin(), set.end(), is_taken)) continue;
    size -= static_cast<City>(set.size()) - 1;
    for (const City city : set) node_of[city] = nodes;
    ++nodes;
    graphs.push_back(with_rest_contracted(graph, set, place));
  }
  if (graphs.empty()) return graphs;
  for (City& node : node_of) {
    if (node == no_city) node = nodes++;
  }
  std::vector<Edge> edges = graph.edges();
  for (Edge& edge : edges) edge = {node_of[edge.u], node_of[edge.v]};
  graphs.emplace_back(nodes, edges);
  return graphs;
}

}  // namespace tsp12
