// The linear sweep: dynamic programming along an order of the cities. The frontier is the cities
// reached so far that still have an undecided edge. Of the edges already decided, the rest of the
// graph needs to know only each frontier city's degree, and which of them end the same path. The
// method is exact, exponential in the frontier's width and linear in n. The tree sweep
// does the same job as fast, and takes over after the opening. This one is kept because the steps
// of short runs, which links name, depend on it.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "exact/reduce.hpp"
#include "graph/deadline.hpp"

namespace tsp12 {

struct SweepResult {
  bool finished = false;
  // If a finished sweep leaves this empty, it has proved that `least` edges cannot be reached.
  std::optional<TwoMatching> largest;
  std::int64_t work = 0;
};

// The largest set of paths with at least `least` edges; with least = n, a Hamiltonian cycle.
// Requires an order from sweep_order. Gives up once it is clear that `budget` will not do.
SweepResult sweep(const Kernel& kernel, std::span<const City> order, int least, std::int64_t budget,
                  const Deadline& deadline);

}  // namespace tsp12
