// Small instances that are pleasant to look at, and the sets of edges that answers are made of.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "teach/exercise.hpp"

namespace tsp12::teach {

// Cities near the points of a grid. Each pair of neighbours there, and one diagonal of each cell,
// is a 1-edge with this chance in a hundred; so no two edges cross.
Instance draw_map(int columns, int rows, int percent, Random& random);

// Planted cycles of these lengths, with their cities numbered at random. It has no graph yet.
Instance draw_cycles(std::span<const int> lengths, Random& random);
// Gives it the edges of its cycles less `without`, and `links`.
void connect(Instance& instance, std::span<const Edge> links, std::span<const Edge> without = {});

City any_of(std::span<const City> cities, Random& random);

// Each of these is sorted, with u < v and no repeats.
std::vector<Edge> edge_set(std::span<const Edge> edges);
std::vector<Edge> edges_round(std::span<const City> cycle);
std::vector<Edge> edges_round(const Cycles& cover);
std::vector<Edge> only_in(std::span<const Edge> one, std::span<const Edge> other);
std::vector<Edge> two_edges_of(const Graph& graph, std::span<const Edge> edges);

int cost_of(const Graph& graph, std::span<const Edge> edges);

// Unless every city has exactly two of the edges.
std::optional<Verdict> fault_in_degrees(City n, std::span<const Edge> edges);

}  // namespace tsp12::teach
