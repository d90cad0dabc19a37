// The exact solver's local search, run alone on any tour.
#pragma once

#include "graph/cycles.hpp"
#include "graph/deadline.hpp"

namespace tsp12 {

// Searches from `tour` until it stalls or reaches `lower_bound`. The result never costs more than
// `tour`.
Tour polish(const Graph& graph, const Tour& tour, int lower_bound, const Deadline& deadline);

}  // namespace tsp12
