// Reductions force edges that some best answer holds, and drop the edges that it then cannot use.
// What is left is the kernel.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "graph/graph.hpp"
#include "graph/two_matching.hpp"

namespace tsp12 {

struct Kernel {
  Graph graph;         // the same cities, and the edges still in play
  TwoMatching forced;  // paths in that graph
};

// Some cover of the graph by fewest paths lies in the kernel and holds its forced edges. Pendant
// trees and pendant cycles are settled entirely. O(m log n).
Kernel reduce_for_paths(const Graph& graph);

// Every Hamiltonian cycle lies in the kernel and holds its forced edges. So there is none if a city
// is `starved`: left with fewer than two edges.
struct Forcing {
  Kernel kernel;
  City starved;
};
Forcing force_for_cycle(const Graph& graph);

// The kernel of force_for_cycle(), or nothing when a starved city or a cut city shows that there is
// no Hamiltonian cycle. O(m log n).
std::optional<Kernel> reduce_for_cycle(const Graph& graph);

// The cities that are next to all others, in increasing order. Each can join any two paths, so k of
// them save exactly k of the paths that cover the rest, or all of them.
std::vector<City> universal_cities(const Graph& graph);
Graph without_edges_at(const Graph& graph, std::span<const City> cities);

}  // namespace tsp12
