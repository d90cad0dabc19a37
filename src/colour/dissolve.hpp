// Dissolves short cycles into chains until all the others can be kept (sections 3 and 4). Every
// remaining cycle then has a demand in every scheme, and every chain has the tokens that it needs.
#pragma once

#include "colour/pieces.hpp"

namespace tsp12::colour {

// By scheme, and by city: whether it is a free city that gets a colour, so that a class cuts there.
using Cutting = std::array<std::vector<bool>, max_schemes>;

// Updates the matching and the chains in `pieces`, and gives each kept cycle its direction and its
// chords. Returns the cutting cities of the kept cycles.
Cutting dissolve_or_keep(const Graph& graph, Pieces& pieces, const Rules& rules, Tally& tally);

}  // namespace tsp12::colour
