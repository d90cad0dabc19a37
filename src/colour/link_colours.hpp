// Colours the edges of a multigraph with q = 3 or 4 colours, so that a small node (degree under q)
// sees no colour twice and a big one (degree q + 1) sees all. It starts from one colour and repairs
// a node at a time. Each repair raises the number of colours seen, summed over the nodes (Lemma 7),
// so m edges take O(m²) time at worst.
#pragma once

#include "colour/pieces.hpp"

namespace tsp12::colour {

// Returns each link's colour. Requires that there is no loop, and that every node is small or big.
std::vector<int> colour_links(int nodes, std::vector<Edge> links, int colours, Tally& tally);

}  // namespace tsp12::colour
