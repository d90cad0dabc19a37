// Decides whether a kernel has a Hamiltonian cycle, with no LP. The tree sweep settles what is
// narrow, and clause learning searches what is left. The sweep is tried again from time to time
// with larger tables, in case it then leaves much less.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "exact/learn/cycle_search.hpp"
#include "exact/reduce.hpp"
#include "exact/tree/tree_sweep.hpp"
#include "graph/random.hpp"

namespace tsp12 {

class CycleSolver {
 public:
  // Requires a connected kernel, which must outlive it.
  explicit CycleSolver(const Kernel& kernel);

  // One turn. Requires that there is no answer yet.
  void advance(const Deadline& deadline);

  bool refuted() const { return refuted_; }
  const std::optional<std::vector<Edge>>& cycle() const { return cycle_; }
  std::int64_t work() const { return sweep_work_ + search_work_; }

 private:
  void sweep_turn(const Deadline& deadline);
  void search_turn();

  const Kernel& kernel_;
  Random random_{1};
  SweepLimits limits_;
  std::unique_ptr<CycleSearch> search_;
  bool refuted_ = false;
  std::optional<std::vector<Edge>> cycle_;
  std::int64_t sweep_work_ = 0;
  std::int64_t search_work_ = 0;
  std::int64_t next_sweep_ = 0;  // in the search's work
};

}  // namespace tsp12
