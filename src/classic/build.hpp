// The classic ways to build a tour from nothing. With distances 1 and 2 each is within 3/2 of the
// optimum, and never stores a 2-edge.
#pragma once

#include "graph/path_set.hpp"
#include "graph/trace.hpp"

namespace tsp12 {

// From city 0, go to the lowest unvisited 1-neighbour, or else to the lowest unvisited city. O(n +
// m).
Tour nearest_neighbour(const Graph& graph, Trace* trace = nullptr);

// Take each 1-edge, in order, that joins the ends of two of the paths. O(n + m).
void join_greedily(const Graph& graph, PathSet& paths, Trace* trace = nullptr);
Tour greedy_tour(const Graph& graph, Trace* trace = nullptr);

// A cheapest tree and a cheapest pairing of its odd cities, walked round with shortcuts. The time
// is that of one largest matching.
Tour christofides(const Graph& graph, Trace* trace = nullptr);

// How many of its moves make one step of a trace: one each on a small instance.
inline std::size_t moves_per_step(City n) { return 1 + n / 40; }

}  // namespace tsp12
