// Reductions force edges that some best answer holds, and drop the edges that it then cannot use.
// What is left is the kernel.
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

// The kernel of force_for_cycle(), or nothing when a starved city or a cut city shows that there is
// no Hamiltonian cycle. O(m log n).
std::optional<Kernel> reduce_for_cycle(const Graph& graph);

}  // namespace tsp12
