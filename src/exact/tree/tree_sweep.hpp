// Dynamic programming over a tree decomposition: to eliminate a city, join all the parts that it
// borders. Where every join is small enough, that is exact, in time linear in n. Where one is not,
// a sweep for a cycle leaves the parts as they are, to serve as gadgets. A sweep for paths releases
// a city and goes on, which gives a bound.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "exact/tree/parts.hpp"

namespace tsp12 {

// Past this, the parts would take too much memory.
constexpr int most_tree_edges = 400'000;

// Once the work or the memory is spent, a sweep goes on with tiny tables.
struct SweepLimits {
  int most_states;  // through one part
  std::int64_t work;

  // For the next try.
  void raise() {
    most_states = std::min(4 * most_states, 1 << 18);
    work = std::min(4 * work, std::int64_t{1} << 40);
  }
};

// The Hamiltonian cycle, if the joins reach the whole kernel and leave a state through it. Requires
// new, closed parts of a connected kernel.
std::optional<std::vector<Edge>> sweep_for_cycle(Parts& parts, std::span<const City> order,
                                                 SweepLimits limits, const Deadline& deadline);

struct Trails {
  int missing;              // no trails that hold the forced edges miss less
  int released;             // cities; those that the order leaves out are among them
  std::vector<Edge> edges;  // a released city may have more than two
};

// Nothing if the deadline passes. Requires new parts that are not closed.
std::optional<Trails> sweep_for_paths(Parts& parts, std::span<const City> order, SweepLimits limits,
                                      const Deadline& deadline);

}  // namespace tsp12
