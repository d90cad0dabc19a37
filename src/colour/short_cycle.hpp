// Decides what becomes of one short cycle (section 4). It is kept if it has enough links and wild
// cards for every class to cut it. Otherwise it is split into paths that its tokens pay for, and
// Lemma 5 shows that one of the two is always possible. A short cycle has at most six cities, so
// both searches are exhaustive. Cities are named here by their places on the cycle, counted from 0.
#pragma once

#include <optional>

#include "colour/pieces.hpp"

namespace tsp12::colour {

// The demand of a cycle in the scheme with this many colours.
Demand demand_of(int colours, int length, int wild_cards, int links);

struct ShortCycle {
  ShortCycle(const Graph& graph, const Pieces& pieces, int piece);

  std::span<const City> cities;
  std::vector<Kind> kinds;  // by place
  std::vector<Edge> edges;  // every edge of the graph between its cities, as a pair of places
};

// The choices by which a cycle is kept. Its inside cities that are on no chord are free.
struct Keeping {
  bool is_reversed;
  std::vector<Edge> chords;  // disjoint edges between inside cities
  // By scheme, these are the free cities that get a colour.
  std::array<std::vector<int>, max_schemes> cutting;
};

// Returns choices that satisfy conditions K1 to K3, if there are any.
std::optional<Keeping> way_to_keep(const ShortCycle& cycle, const Rules& rules);

// For each host, `other_hosts` below gives the place of its chain's other host. These two values
// stand in for a place when the chain has no other host, or has it on another piece.
constexpr int no_other_host = -1;
constexpr int on_another_piece = -2;

using ByPlace = std::array<int, longest_short_cycle>;

// Disjoint paths through the cities of a short cycle. `way_to_keep` also holds chords in one.
struct Split {
  std::vector<Edge> edges{};
  ByPlace degree{};
  // Each path is named by one of its places, and this gives the name of the path at each place.
  ByPlace path{0, 1, 2, 3, 4, 5};

  bool is_middle(int place) const { return degree[place] == 2; }
};

// Of the splits that the tokens pay for, returns one with the most edges.
std::optional<Split> way_to_split(const ShortCycle& cycle, std::span<const int> other_hosts,
                                  const Rules& rules);

// Records that places a and b are on one path, by giving the name of a's path to b's.
void unite(ByPlace& path, int a, int b);

}  // namespace tsp12::colour
