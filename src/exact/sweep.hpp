// Dynamic programming along an order of the cities. All that the edges still to come need to know
// of those decided is each frontier city's degree, and which of them end the same path. It is
// exact, exponential in the frontier's width and linear in n: it settles the small pieces, and the
// long narrow graphs that defeat both local search and LPs.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "exact/reduce.hpp"
#include "graph/deadline.hpp"

namespace tsp12 {

struct SweepResult {
  bool finished = false;
  std::optional<TwoMatching> largest;  // nothing, once finished, proves that `least` is too many
  std::int64_t work = 0;
};

// The largest set of paths with at least `least` edges; with least = n, a Hamiltonian cycle.
// Requires an order from sweep_order. Gives up once it is clear that `budget` will not do.
SweepResult sweep(const Kernel& kernel, std::span<const City> order, int least, std::int64_t budget,
                  const Deadline& deadline);

}  // namespace tsp12
