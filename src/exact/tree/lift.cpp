#include "exact/tree/lift.hpp"

#include <algorithm>

#include "exact/path_search.hpp"
#include "prove/components.hpp"

namespace tsp12 {
namespace {

// Local search gets a fixed number of passes over the edges: where that does not route the paths,
// the next try shrinks fewer cities instead.
constexpr std::int64_t search_work_per_edge = 100;
constexpr std::int64_t longest_search_turn = 1'000'000;  // between two checks of the clock
constexpr int setup_work_per_edge = 20;

// Local search runs on a graph of ports, in which only the edges that the trails allow exist. A
// port is a city together with the hub, if any, whose edges it may take. A city that the trails
// join to two different hubs has two ports, joined by a forced edge, so that it takes one edge in
// each hub.
class Ports {
 public:
  Ports(const ShrunkKernel& shrunk, const Trails& trails)
      : first_hub_(shrunk.first_hub()), second_(shrunk.node_of.size(), no_city) {
    for (const City node : shrunk.node_of) {
      ports_.push_back({count(), node >= first_hub_ ? node : no_city});
    }
    std::vector<int> degree(first_hub_);
    for (const auto [u, v] : trails.edges) {
      // A released city may have been given any number of edges.
      if (degree[u] == 2 || (v < first_hub_ && degree[v] == 2)) continue;
      ++degree[u];
      const City city = shrunk.cities[u];
      if (v < first_hub_) {
        ++degree[v];
        fixed_.push_back({city, shrunk.cities[v]});
      } else if (ports_[city].hub == no_city || ports_[city].hub == v) {
        ports_[city].hub = v;
      } else {
        second_[city] = count();
        fixed_.push_back({city, count()});
        ports_.push_back({city, v});
      }
    }
  }

  City count() const { return static_cast<City>(ports_.size()); }
  City city(City port) const { return ports_[port].city; }
  City hub(City port) const { return ports_[port].hub; }
  const std::vector<Edge>& fixed() const { return fixed_; }

  // Those of the edges whose two cities have ports in one hub, as edges between these ports.
  std::vector<Edge> inside_hubs(const std::vector<Edge>& edges) const {
    std::vector<Edge> inside;
    for (const auto [u, v] : edges) {
      for (const City a : {u, second_[u]}) {
        for (const City b : {v, second_[v]}) {
          if (a == no_city || b == no_city || hub(a) == no_city || hub(a) != hub(b)) continue;
          inside.push_back({a, b});
        }
      }
    }
    return inside;
  }

 private:
  struct Port {
    City city;
    City hub;
  };

  City first_hub_;
  std::vector<Port> ports_;
  std::vector<City> second_;  // by city; its first port has its own number
  std::vector<Edge> fixed_;
};

// The trails allow a hub one end of a path if its degree is odd, and none otherwise. Returns the
// ends at every hub where the paths have more.
std::vector<City> find_excess_ends(const ShrunkKernel& shrunk, const Trails& trails,
                                   const Ports& ports, const TwoMatching& paths) {
  std::vector<int> degree(shrunk.kernel.graph.n());
  for (const auto [u, v] : trails.edges) {
    ++degree[u];
    ++degree[v];
  }
  std::vector<int> excess(degree.size());  // by hub
  for (City port = 0; port < ports.count(); ++port) {
    if (ports.hub(port) == no_city) continue;
    const City node = shrunk.node_of[ports.city(port)];
    excess[ports.hub(port)] += (node < shrunk.first_hub() ? degree[node] : 2) - paths.degree(port);
  }
  std::vector<City> excess_ends;
  for (City port = 0; port < ports.count(); ++port) {
    const City hub = ports.hub(port);
    if (hub != no_city && paths.degree(port) < 2 && excess[hub] > degree[hub] % 2) {
      excess_ends.push_back(ports.city(port));
    }
  }
  return excess_ends;
}

}  // namespace

Lifted lift(const Kernel& kernel, const ShrunkKernel& shrunk, const Trails& trails,
            const TwoMatching& guide, Random& random, std::int64_t& work,
            const Deadline& deadline) {
  const Ports ports(shrunk, trails);
  TwoMatching fixed(ports.count());
  for (const auto [u, v] : ports.fixed()) fixed.add(u, v);
  std::vector<Edge> edges = ports.inside_hubs(kernel.graph.edges());
  edges.insert(edges.end(), ports.fixed().begin(), ports.fixed().end());
  const Graph graph(ports.count(), edges);
  PathSearch search(graph, fixed, ports.inside_hubs(edges_of(guide)), false, random.next());
  const int target = ports.count() - std::max(1, (trails.missing + 1) / 2);
  const std::int64_t most_work = search_work_per_edge * graph.edge_count();
  while (search.size() < target && search.work() < most_work && !deadline.passed()) {
    search.run(target, std::min<std::int64_t>(most_work, longest_search_turn));
  }
  work += search.work() + setup_work_per_edge * graph.edge_count();
  Lifted lifted{{}, find_excess_ends(shrunk, trails, ports, search.paths())};
  for (const auto [a, b] : edges_of(search.paths())) {
    if (ports.city(a) != ports.city(b)) lifted.edges.push_back({ports.city(a), ports.city(b)});
  }
  return lifted;
}

}  // namespace tsp12
