// Dissolves short cycles into chains until all the others can be kept.
#pragma once

#include "colour/pieces.hpp"

namespace tsp12::colour {

// By scheme, and by city: whether it is a free city that cuts.
using Cutting = std::array<std::vector<bool>, max_schemes>;

// Also gives each kept cycle its direction and its chords.
Cutting dissolve_or_keep(const Graph& graph, Pieces& pieces, const Rules& rules, Tally& tally);

}  // namespace tsp12::colour
