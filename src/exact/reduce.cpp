#include "exact/reduce.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace tsp12 {
namespace {

// Forced edges form paths. An edge is free until it is forced or dropped, and it is dropped when it
// would be a city's third, or would close a forced path.
class Reducer {
 public:
  explicit Reducer(const Graph& graph)
      : graph_(graph), forced_(graph.n()), far_end_(graph.n()), free_degree_(graph.n()) {
    std::iota(far_end_.begin(), far_end_.end(), 0);
    for (City city = 0; city < graph.n(); ++city) {
      free_degree_[city] = graph.degree(city);
      first_slot_.push_back(first_slot_.back() + graph.degree(city));
    }
    is_free_.assign(first_slot_.back(), true);
    waiting_.assign(far_end_.rbegin(), far_end_.rend());
  }

  // Forces edges that some cover by fewest paths holds, until is_safe() finds no more.
  void force_safe_edges() {
    while (!waiting_.empty()) {
      const City city = waiting_.back();
      waiting_.pop_back();
      if (free_degree_[city] > room(city)) continue;
      for_each_free(city, [&](City other) {
        if (is_safe(city, other)) force(city, other);
      });
    }
  }

  // Forces the edges that a Hamiltonian cycle needs: those of each city that has only two left.
  // Returns a city that is left with fewer than two, or else no_city. If the forced edges come to
  // form a Hamiltonian path, the edge that closes it is kept.
  City force_needed_edges() {
    keep_closing_edge_ = true;
    while (!waiting_.empty()) {
      const City city = waiting_.back();
      waiting_.pop_back();
      if (free_degree_[city] < room(city)) return city;
      if (free_degree_[city] > room(city)) continue;
      for_each_free(city, [&](City other) {
        if (other != far_end_[city]) force(city, other);
      });
    }
    return no_city;
  }

  Kernel kernel() && {
    if (!dropped_any_) return {graph_, std::move(forced_)};
    std::vector<Edge> kept;
    for (City city = 0; city < graph_.n(); ++city) {
      const auto keep = [&](City other) {
        if (other > city) kept.push_back({city, other});
      };
      for_each_free(city, keep);
      for (const City partner : forced_.partners(city)) keep(partner);
    }
    return {Graph(graph_.n(), kept), std::move(forced_)};
  }

 private:
  int room(City city) const { return 2 - forced_.degree(city); }
  int slot(City u, City v) const {
    const auto around = graph_.neighbours(u);
    return first_slot_[u] + (std::lower_bound(around.begin(), around.end(), v) - around.begin());
  }
  bool is_free(City u, City v) const { return graph_.has_edge(u, v) && is_free_[slot(u, v)]; }

  template <class Visit>
  void for_each_free(City city, Visit visit) {
    const auto around = graph_.neighbours(city);
    for (int i = 0; i < std::ssize(around) && free_degree_[city] > 0; ++i) {
      if (is_free_[first_slot_[city] + i]) visit(around[i]);
    }
  }

  // Whether some best answer holds uv, by an exchange argument. Requires that v has room for all
  // its free edges, so that v ends a path in any answer without uv. Add uv to such an answer, and
  // repair it by removing one free edge: at u if u now has three, or on the cycle if one has
  // closed. One removal does both, unless the cycle runs through u's forced edge. That is ruled out
  // if u has none, if u's forced path has no free edge at its far end, or if v's has none there but
  // to u.
  bool is_safe(City v, City u) const {
    if (forced_.degree(u) == 0 || free_degree_[far_end_[u]] == 0) return true;
    const City far = far_end_[v];
    return free_degree_[far] == 0 || (free_degree_[far] == 1 && is_free(far, u));
  }

  void force(City u, City v) {
    const City a = far_end_[u];
    const City b = far_end_[v];
    forced_.add(u, v);
    far_end_[a] = b;
    far_end_[b] = a;
    settle(u, v);
    for (const City city : {u, v}) {
      if (room(city) == 0) for_each_free(city, [&](City other) { drop(city, other); });
    }
    const bool spans = keep_closing_edge_ && forced_.size() == graph_.n() - 1;
    if (!spans && is_free(a, b)) drop(a, b);
    reconsider(a);
    reconsider(b);
  }

  void drop(City u, City v) {
    dropped_any_ = true;
    settle(u, v);
    reconsider(u);
    reconsider(v);
  }

  void settle(City u, City v) {
    is_free_[slot(u, v)] = is_free_[slot(v, u)] = false;
    --free_degree_[u];
    --free_degree_[v];
  }

  // Queues the cities at which a rule may newly apply, now that this one has changed.
  void reconsider(City city) {
    if (room(city) == 0 || free_degree_[city] > room(city)) return;
    waiting_.push_back(city);
    waiting_.push_back(far_end_[city]);
    if (free_degree_[city] == 0) {
      for_each_free(far_end_[city], [&](City other) { waiting_.push_back(other); });
    }
  }

  const Graph& graph_;
  TwoMatching forced_;
  std::vector<City> far_end_;  // by end of a forced path: its other end. A lone city is its own
  std::vector<int> free_degree_;
  std::vector<int> first_slot_{0};
  std::vector<bool> is_free_;  // by slot: an edge has one at each end
  std::vector<City> waiting_;
  bool keep_closing_edge_ = false;
  bool dropped_any_ = false;
};

// Whether the graph is connected and has no cut city, by Hopcroft and Tarjan's low points.
bool is_biconnected(const Graph& graph) {
  struct Frame {
    City city;
    int next;
    int low;
  };
  std::vector<int> order(graph.n());
  int visited = order[0] = 1;
  std::vector<Frame> stack{{0, 0, 1}};
  while (true) {
    Frame& top = stack.back();
    if (top.next < graph.degree(top.city)) {
      const City other = graph.neighbours(top.city)[top.next++];
      if (order[other] > 0) {
        top.low = std::min(top.low, order[other]);
      } else {
        order[other] = ++visited;
        stack.push_back({other, 0, visited});
      }
      continue;
    }
    // The root's first child must reach every city.
    if (stack.size() <= 2) return visited == graph.n();
    const int low = top.low;
    stack.pop_back();
    if (low >= order[stack.back().city]) return false;
    stack.back().low = std::min(stack.back().low, low);
  }
}

}  // namespace

Kernel reduce_for_paths(const Graph& graph) {
  Reducer reducer(graph);
  reducer.force_safe_edges();
  return std::move(reducer).kernel();
}

Forcing force_for_cycle(const Graph& graph) {
  Reducer reducer(graph);
  const City starved = reducer.force_needed_edges();
  return {std::move(reducer).kernel(), starved};
}

std::optional<Kernel> reduce_for_cycle(const Graph& graph) {
  auto [kernel, starved] = force_for_cycle(graph);
  if (starved != no_city || !is_biconnected(kernel.graph)) return std::nullopt;
  return std::move(kernel);
}

std::vector<City> universal_cities(const Graph& graph) {
  std::vector<City> cities;
  for (City city = 0; city < graph.n(); ++city) {
    if (graph.degree(city) == graph.n() - 1) cities.push_back(city);
  }
  return cities;
}

Graph without_edges_at(const Graph& graph, std::span<const City> cities) {
  std::vector<bool> is_removed(graph.n());
  for (const City city : cities) is_removed[city] = true;
  std::vector<Edge> edges = graph.edges();
  std::erase_if(edges, [&](Edge edge) { return is_removed[edge.u] || is_removed[edge.v]; });
  return {graph.n(), edges};
}

}  // namespace tsp12
