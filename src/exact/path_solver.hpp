// Bounds the edges of a kernel's paths with no LP, and proposes such paths. Each try shrinks the
// dense spots to hubs, runs the tree sweep on the result, and lifts its answer back to paths of the
// kernel. Where those have more ends than the sweep's answer, a hub was too optimistic, so the next
// try spares the cities there: it keeps them out of the hubs.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "exact/reduce.hpp"
#include "exact/tree/tree_sweep.hpp"
#include "graph/random.hpp"

namespace tsp12 {

class PathSolver {
 public:
  struct Proposal {
    int bound;  // on the edges of any paths that hold the forced ones
    std::vector<Edge> edges;
  };

  // Requires a connected kernel with an edge, which must outlive it.
  explicit PathSolver(const Kernel& kernel);

  // Makes one try, reusing the edges of `guide` where it can. Returns nothing if the deadline
  // passes, or if this try's decomposition is too wide for the sweep; the next may be narrower.
  std::optional<Proposal> propose(const TwoMatching& guide, const Deadline& deadline);
  // The kernel is far too wide even with hubs, so further tries are of no use.
  bool is_too_wide() const { return is_too_wide_; }
  std::int64_t work() const { return work_; }

 private:
  const Kernel& kernel_;
  Random random_{1};
  SweepLimits limits_;
  std::vector<bool> spared_;
  bool is_too_wide_ = false;
  std::int64_t work_ = 0;
};

}  // namespace tsp12
