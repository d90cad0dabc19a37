#include "exact/tree/hubs.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

#include "prove/components.hpp"
#include "prove/disjoint_sets.hpp"

namespace tsp12 {
namespace {

// New hubs can let more cities join them, so the closure is repeated, up to this many times.
constexpr int most_rounds = 8;
// No node with more neighbours is searched through. That keeps a round linear, and lets a set of
// neighbours fit in one word.
constexpr int widest_searched = 64;
constexpr int work_to_contract_edge = 10;

bool share_a_hub(const Graph& graph, City first_hub, City u, City v) {
  const auto around = graph.neighbours(u);
  for (auto hub = around.rbegin(); hub != around.rend() && *hub >= first_hub; ++hub) {
    if (graph.has_edge(v, *hub)) return true;
  }
  return false;
}

// Finds the cities that one round of the closure takes into hubs. Cities count as adjacent if they
// share a hub.
class Closure {
 public:
  Closure(const ShrunkKernel& shrunk, const std::vector<bool>& spared, std::int64_t& work,
          const Deadline& deadline)
      : graph_(shrunk.kernel.graph),
        first_hub_(shrunk.first_hub()),
        work_(work),
        taken_(graph_.n(), true),
        clawless_(first_hub_),
        place_(graph_.n(), -1) {
    std::vector<City> waiting;
    for (City city = 0; city < first_hub_; ++city) {
      const bool narrow = graph_.degree(city) < widest_searched;
      clawless_[city] = narrow && !is_claw_centre(city);
      taken_[city] = narrow && shrunk.kernel.forced.degree(city) == 0 &&
                     !spared[shrunk.cities[city]] &&
                     (graph_.degree(city) > 1 || graph_.neighbours(city)[0] >= first_hub_);
      waiting.push_back(city);
    }
    // Whether a city is taken depends on which others are, since those can be relied on. So start
    // with every candidate taken, strike out those that fail, and test their neighbours again.
    for (std::int64_t next_clock_check = work; !waiting.empty();) {
      if (work > next_clock_check && deadline.passed()) return;
      if (work > next_clock_check) next_clock_check = work + work_between_clock_checks;
      const City city = waiting.back();
      waiting.pop_back();
      if (!taken_[city] || has_connected_neighbours(city)) continue;
      taken_[city] = false;
      if (clawless_[city]) continue;
      for (const City node : graph_.neighbours(city)) {
        for_each_city_of(node, [&](City other) { waiting.push_back(other); });
      }
    }
  }

  // For each node, whether it goes into a hub. The existing hubs all do.
  const std::vector<bool>& taken() const { return taken_; }

 private:
  bool is_hub(City node) const { return node >= first_hub_; }
  // Whether the city may serve to connect the neighbours of another. A reliable city has fewer than
  // `widest_searched` neighbours.
  bool is_reliable(City city) const { return clawless_[city] || taken_[city]; }

  // Visits the node if it is a city, and its neighbours if it is a hub that is not too wide.
  template <class Visit>
  void for_each_city_of(City node, Visit visit) {
    if (!is_hub(node)) return visit(node);
    if (graph_.degree(node) > widest_searched) return;
    work_ += graph_.degree(node);
    for (const City city : graph_.neighbours(node)) visit(city);
  }

  bool is_claw_centre(City city) {
    const auto around = graph_.neighbours(city);
    const int degree = graph_.degree(city);
    std::array<std::uint64_t, widest_searched> apart;  // from each neighbour, among those before it
    work_ += degree * degree;
    for (int i = 0; i < degree; ++i) {
      apart[i] = 0;
      for (int j = 0; j < i; ++j) {
        const City u = around[j];
        const City v = around[i];
        if (graph_.has_edge(u, v) || (!is_hub(v) && share_a_hub(graph_, first_hub_, u, v))) {
          continue;
        }
        if ((apart[i] & apart[j]) != 0) return true;
        apart[i] |= std::uint64_t{1} << j;
      }
    }
    return false;
  }

  // Whether the city's neighbours are connected among themselves. Two of them are linked if they
  // lie on a triangle with this city, where a hub stands for any city next to it. The reliable
  // neighbours must be connected by such links, and each of the others must be linked to a reliable
  // one.
  bool has_connected_neighbours(City city) {
    const auto around = graph_.neighbours(city);
    const int degree = graph_.degree(city);
    std::uint64_t reliable = 0;
    for (int i = 0; i < degree; ++i) {
      place_[around[i]] = i;
      if (is_hub(around[i]) || is_reliable(around[i])) reliable |= std::uint64_t{1} << i;
    }
    std::array<std::uint64_t, widest_searched> linked{};
    for (int i = 0; i < degree; ++i) {
      const auto link = [&](City node) {
        if (place_[node] < 0) return;
        linked[i] |= std::uint64_t{1} << place_[node];
        linked[place_[node]] |= std::uint64_t{1} << i;
      };
      for_each_city_of(around[i], [&](City second) {
        if (second == city || !is_reliable(second)) return;
        for (const City node : graph_.neighbours(second)) {
          link(node);
          if (node == around[i] || first_hub_ == graph_.n()) continue;
          for_each_city_of(node, [&](City third) {
            if (third == city || third == second) return;
            link(third);
            if (!is_reliable(third)) return;
            for (const City hub : graph_.neighbours(third)) {
              if (is_hub(hub)) link(hub);
            }
          });
        }
        work_ += graph_.degree(second);
      });
    }
    for (const City node : around) place_[node] = -1;
    std::uint64_t reached = reliable & -reliable;
    for (std::uint64_t done = 0, next = reached; next != 0; next = reached & reliable & ~done) {
      done |= next & -next;
      reached |= linked[std::countr_zero(next)];
    }
    return std::popcount(reached) == degree;
  }

  const Graph& graph_;
  City first_hub_;
  std::int64_t& work_;
  std::vector<bool> taken_;
  std::vector<bool> clawless_;
  std::vector<int> place_;  // among the neighbours of the city in hand
};

// Each connected set of taken nodes becomes a hub.
ShrunkKernel contract(const ShrunkKernel& old, const std::vector<bool>& taken) {
  const Graph& graph = old.kernel.graph;
  std::vector<Edge> edges = graph.edges();
  DisjointSets sets(graph.n());
  for (const auto [u, v] : edges) {
    if (taken[u] && taken[v]) sets.unite(u, v);
  }
  ShrunkKernel next;
  std::vector<City> to(graph.n());
  for (City node = 0; node < graph.n(); ++node) {
    if (taken[node]) continue;
    to[node] = next.first_hub();
    next.cities.push_back(old.cities[node]);
  }
  City nodes = next.first_hub();
  for (City node = 0; node < graph.n(); ++node) {
    if (taken[node]) to[node] = sets.find(node) == node ? nodes++ : to[sets.find(node)];
  }
  for (const City node : old.node_of) next.node_of.push_back(to[node]);
  next.kernel.forced = TwoMatching(nodes);
  for (const auto [u, v] : edges_of(old.kernel.forced)) next.kernel.forced.add(to[u], to[v]);
  for (Edge& edge : edges) edge = Edge{to[edge.u], to[edge.v]}.sorted();
  const Graph merged(nodes, edges);
  std::erase_if(edges, [&](Edge edge) {
    return edge.v < next.first_hub() && !next.kernel.forced.contains(edge.u, edge.v) &&
           share_a_hub(merged, next.first_hub(), edge.u, edge.v);
  });
  next.kernel.graph = Graph(nodes, edges);
  return next;
}

}  // namespace

ShrunkKernel shrink_to_hubs(const Kernel& kernel, const std::vector<bool>& spared,
                            std::int64_t& work, const Deadline& deadline) {
  ShrunkKernel shrunk{kernel, std::vector<City>(kernel.graph.n()), {}};
  std::iota(shrunk.cities.begin(), shrunk.cities.end(), 0);
  shrunk.node_of = shrunk.cities;
  for (int round = 0; round < most_rounds && shrunk.first_hub() > 0; ++round) {
    const Closure closure(shrunk, spared, work, deadline);
    const std::vector<bool>& taken = closure.taken();
    if (deadline.passed()) break;
    if (std::find(taken.begin(), taken.end(), true) - taken.begin() >= shrunk.first_hub()) break;
    work += work_to_contract_edge * shrunk.kernel.graph.edge_count();
    shrunk = contract(shrunk, taken);
  }
  return shrunk;
}

}  // namespace tsp12
