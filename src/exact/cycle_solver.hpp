// Decides whether a kernel has a Hamiltonian cycle, with no LP. The tree sweep joins the edges into
// parts as far as its limits allow, which settles a kernel of small treewidth. Clause learning then
// searches among the parts that are left. From time to time the sweep is tried again with larger
// tables, in case it then leaves a much smaller problem.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "exact/learn/cycle_search.hpp"
#include "exact/reduce.hpp"
#include "exact/schedule.hpp"
#include "exact/tree/tree_sweep.hpp"
#include "graph/random.hpp"

namespace tsp12 {

class CycleSolver {
 public:
  // Requires a connected kernel, which must outlive it, as the schedule must.
  CycleSolver(const Kernel& kernel, const Schedule& schedule);

  // Takes one turn: a whole sweep, or a stretch of clause learning. Requires that there is no
  // answer yet.
  void advance(const Deadline& deadline);

  bool refuted() const { return refuted_; }
  const std::optional<std::vector<Edge>>& cycle() const { return cycle_; }
  std::int64_t work() const { return sweep_work_ + search_work_; }

 private:
  void sweep_turn(const Deadline& deadline);
  void search_turn();

  const Kernel& kernel_;
  const Schedule& schedule_;
  Random random_{1};
  SweepLimits limits_;
  std::unique_ptr<CycleSearch> search_;
  bool refuted_ = false;
  std::optional<std::vector<Edge>> cycle_;
  std::int64_t sweep_work_ = 0;
  std::int64_t search_work_ = 0;
  std::int64_t next_sweep_ = 0;  // the sweep runs again when search_work_ reaches this
};

}  // namespace tsp12
