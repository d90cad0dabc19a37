// Colours the edges of a multigraph with q = 3 or 4 colours, so that a small node (degree under q)
// sees no colour twice and a big one (degree q + 1) sees all. Each repair raises the number of
// colours seen, summed over the nodes, so it takes O(size²) at worst.
#pragma once

#include "colour/pieces.hpp"

namespace tsp12::colour {

// Requires no loop, and every node to be small or big.
std::vector<int> colour_links(int nodes, std::vector<Edge> links, int colours, Tally& tally);

}  // namespace tsp12::colour
