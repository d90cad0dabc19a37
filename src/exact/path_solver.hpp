// Bounds the paths of a kernel with no LP, and proposes some. Each try shrinks the dense spots to
// hubs, sweeps what is left, and lifts the answer. Where the lifted paths fall short the hubs
// promised too much, so the next try spares the cities there.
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

  // One try, near the paths of `guide`. Nothing if it is too wide, or the deadline passes.
  std::optional<Proposal> propose(const TwoMatching& guide, const Deadline& deadline);
  // The kernel is too wide even with hubs, so further tries are of no use.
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
