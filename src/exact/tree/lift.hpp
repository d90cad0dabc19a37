// Turns trails through hubs back into paths of the kernel. The trails fix the edges outside the
// hubs, and say which hubs each remaining city is joined to. Local search keeps to that, and finds
// the routes inside the hubs.
#pragma once

#include <cstdint>
#include <vector>

#include "exact/tree/hubs.hpp"
#include "exact/tree/tree_sweep.hpp"
#include "graph/random.hpp"

namespace tsp12 {

struct Lifted {
  std::vector<Edge> edges;        // paths of the kernel, not always as few as the trails promised
  std::vector<City> excess_ends;  // the ends of paths at each hub that has more than promised
};

// Starts from the edges of `guide` that fit. Adds to `work`.
Lifted lift(const Kernel& kernel, const ShrunkKernel& shrunk, const Trails& trails,
            const TwoMatching& guide, Random& random, std::int64_t& work, const Deadline& deadline);

}  // namespace tsp12
