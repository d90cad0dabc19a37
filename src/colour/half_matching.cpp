#include "colour/half_matching.hpp"

#include "matching/largest_two_matching.hpp"

namespace tsp12::colour {
namespace {

// The graph in which the matching is found. Its first n nodes are the cities.
struct Network {
  City nodes;
  std::vector<Edge> edges{};
  std::vector<Edge> start{};     // the first matching; nodes that it covers stay covered
  std::vector<City> optional{};  // the nodes g, which may stay unmatched

  // Adds a node g, which can cover any one city of the cycle, and one pair of adjacent nodes h, h′
  // for a square or two for a hexagon. A pair is matched to itself or covers two cities, as an edge
  // inside the cycle would: h takes a city at an even place, and h′ one at an odd place.
  void add_gadget(const Graph& graph, std::span<const City> cycle) {
    const auto has_edge_among = [&](std::size_t parity) {
      return cycle.size() == hexagon && (graph.has_edge(cycle[parity], cycle[parity + 2]) ||
                                         graph.has_edge(cycle[parity + 2], cycle[parity + 4]) ||
                                         graph.has_edge(cycle[parity], cycle[parity + 4]));
    };
    optional.push_back(nodes++);
    for (const City city : cycle) edges.push_back({city, optional.back()});
    for (std::size_t pair = 0; pair + 1 < cycle.size() / 2; ++pair, nodes += 2) {
      edges.push_back({nodes, nodes + 1});
      start.push_back(edges.back());
      for (const int parity : {0, 1}) {
        // To stand for an edge between two cities of one parity, the first pair's node of the other
        // parity must reach them too.
        const bool takes_all = pair == 0 && has_edge_among(1 - parity);
        for (int place = 0; place < std::ssize(cycle); ++place) {
          if (takes_all || place % 2 == parity) edges.push_back({cycle[place], nodes + parity});
        }
      }
    }
  }

  // Doubles the network, and joins each g to its copy. A g that no city needs is then matched to
  // that copy, so a largest matching exposes the fewest cities in each half (Lemma 2).
  void add_twin() {
    for (std::vector<Edge>* list : {&edges, &start}) {
      const std::size_t count = list->size();
      for (std::size_t i = 0; i < count; ++i)
        list->push_back({(*list)[i].u + nodes, (*list)[i].v + nodes});
      for (const City node : optional) list->push_back({node, node + nodes});
    }
    nodes *= 2;
  }
};

}  // namespace

std::vector<City> half_matching(const Graph& graph, const Pieces& pieces, const Rules& rules,
                                std::span<const City> earlier) {
  const City n = graph.n();
  const auto has_gadget = [&](int piece) {
    return pieces.is_cycle(piece) && rules.has_gadget(pieces.all[piece].size());
  };
  Network network{n};
  for (const Edge edge : graph.edges()) {
    if (pieces.piece_of[edge.u] == pieces.piece_of[edge.v] && has_gadget(pieces.piece_of[edge.u]))
      continue;
    network.edges.push_back(edge);
    if (!earlier.empty() && earlier[edge.u] == edge.v) network.start.push_back(edge);
  }
  for (int piece = 0; piece < pieces.all.count(); ++piece) {
    if (has_gadget(piece)) network.add_gadget(graph, pieces.all[piece]);
  }
  if (!network.optional.empty()) network.add_twin();
  std::vector<City> mates = largest_matching(Graph(network.nodes, network.edges), network.start);
  mates.resize(n);
  for (City& mate : mates) {
    if (mate >= n) mate = in_gadget;
  }
  return mates;
}

}  // namespace tsp12::colour
