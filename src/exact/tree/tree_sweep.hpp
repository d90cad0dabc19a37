// The tree sweep: dynamic programming over a tree decomposition. To eliminate a city, it joins all
// the parts that have the city on their border. If every join stays within the limits, that is
// exact, and takes time linear in n. Where a join does not, a sweep for a cycle leaves the parts as
// they are, to serve as gadgets for clause learning. A sweep for paths releases a city from its
// degree constraint and goes on, which still gives a bound.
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
  int most_states;  // in one part's table
  std::int64_t work;

  // Raises the limits for the next try. They grow geometrically, so that all the earlier tries
  // together cost less than the last.
  void raise() {
    constexpr int growth = 4;
    constexpr int largest_table = 1 << 18;                     // for the sake of memory
    constexpr std::int64_t most_work = std::int64_t{1} << 40;  // hours of it, and far from overflow
    most_states = std::min(growth * most_states, largest_table);
    work = std::min(growth * work, most_work);
  }
};

// Returns a Hamiltonian cycle if the joins reach the whole kernel and leave it a state. Otherwise
// `parts` says whether one is refuted. Requires parts fresh from Parts::for_cycle(), of a connected
// kernel.
std::optional<std::vector<Edge>> sweep_for_cycle(Parts& parts, std::span<const City> order,
                                                 SweepLimits limits, const Deadline& deadline);

struct Trails {
  int missing;              // a bound: no trails that hold the forced edges miss less
  int released;             // how many cities, with those that the order leaves out
  std::vector<Edge> edges;  // a released city may have more than two
};

// Returns nothing if the deadline passes. Requires parts fresh from Parts::for_paths().
std::optional<Trails> sweep_for_paths(Parts& parts, std::span<const City> order, SweepLimits limits,
                                      const Deadline& deadline);

}  // namespace tsp12
