// The matching with half-edges. A gadget stands for the edges inside each square (and hexagon, for
// 8/7) and covers all but one of its cities at most, so that the cycle has an edge out or an
// exposed city. A best tour with t 2-edges gives such a matching that exposes at most max(t, 1)
// cities.
#pragma once

#include "colour/pieces.hpp"

namespace tsp12::colour {

// Each city's mate, `in_gadget` or `exposed`, with the fewest exposed. It starts from as much of
// `earlier`, which may be empty, as the gadgets still admit.
std::vector<City> half_matching(const Graph& graph, const Pieces& pieces, const Rules& rules,
                                std::span<const City> earlier);

}  // namespace tsp12::colour
