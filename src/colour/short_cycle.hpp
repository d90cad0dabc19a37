// A short cycle is kept if its links and wild cards can cut it in every class. Otherwise it is
// split into paths that its tokens pay for. Both are found by search: it has six cities at most,
// which go by their places here.
#pragma once

#include <optional>

#include "colour/pieces.hpp"

namespace tsp12::colour {

Demand demand_of(int colours, int length, int wild_cards, int links);

struct ShortCycle {
  ShortCycle(const Graph& graph, const Pieces& pieces, int piece);

  std::span<const City> cities;
  std::vector<Kind> kinds;
  std::vector<Edge> edges;  // all those of the graph between its cities
};

struct Keeping {
  bool is_reversed;
  std::vector<Edge> chords;
  std::array<std::vector<int>, max_schemes> cutting;  // by scheme: the free cities that cut
};

std::optional<Keeping> way_to_keep(const ShortCycle& cycle, const Rules& rules);

// Where the chain at a host ends, when that is not at a place of the same cycle.
constexpr int no_other_host = -1;
constexpr int on_another_piece = -2;

using ByPlace = std::array<int, longest_short_cycle>;

struct Split {
  std::vector<Edge> edges{};
  ByPlace degree{};
  ByPlace path{0, 1, 2, 3, 4, 5};  // by place, a name that its path's places share

  bool is_middle(int place) const { return degree[place] == 2; }
};

// Of those that the tokens pay for, one with the most edges.
std::optional<Split> way_to_split(const ShortCycle& cycle, std::span<const int> other_hosts,
                                  const Rules& rules);

// Gives one name to the paths at these two places.
void unite(ByPlace& path, int a, int b);

}  // namespace tsp12::colour
