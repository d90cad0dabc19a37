// From trails through hubs back to paths. The trails say which edges outside the hubs to take, and
// which hubs each city leans on. Local search, held to that, finds the routes inside the hubs.
#pragma once

#include <cstdint>
#include <vector>

#include "exact/tree/hubs.hpp"
#include "exact/tree/tree_sweep.hpp"
#include "graph/random.hpp"

namespace tsp12 {

struct Lifted {
  std::vector<Edge> edges;        // of the kernel: paths, not always as few as the trails promised
  std::vector<City> excess_ends;  // ends at hubs that have more of them than was promised
};

// Starts from the edges of `guide` that fit. Adds to `work`.
Lifted lift(const Kernel& kernel, const ShrunkKernel& shrunk, const Trails& trails,
            const TwoMatching& guide, Random& random, std::int64_t& work, const Deadline& deadline);

}  // namespace tsp12
