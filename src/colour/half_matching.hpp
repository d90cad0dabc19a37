// The matching with half-edges (section 2). A gadget replaces the edges inside each square of F,
// and for 8/7 each hexagon. It cannot cover all the cycle's cities, so one of them is exposed or
// matched to another piece (Lemma 1). Yet a best tour with t 2-edges gives such a matching that
// exposes at most max(t, 1) cities (Lemma 2).
#pragma once

#include "colour/pieces.hpp"

namespace tsp12::colour {

// Returns each city's mate, `in_gadget` or `exposed`, with as few exposed as possible. To save
// time, the search starts from those edges of the matching `earlier` that no gadget has replaced.
// `earlier` may be empty.
std::vector<City> half_matching(const Graph& graph, const Pieces& pieces, const Rules& rules,
                                std::span<const City> earlier);

}  // namespace tsp12::colour
