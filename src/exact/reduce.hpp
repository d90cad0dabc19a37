// Reductions: edges that some best answer holds, and edges that it can then do without.
#pragma once

#include <optional>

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

// That kernel, or nothing when forced edges or a cut city show that there is none. O(m log n).
std::optional<Kernel> reduce_for_cycle(const Graph& graph);

}  // namespace tsp12
