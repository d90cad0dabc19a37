#include "exact/cycle_solver.hpp"

#include "exact/tree/elimination.hpp"

namespace tsp12 {
namespace {

// The first sweep is kept cheap, with work linear in the edges. Each later one gets higher limits.
constexpr int first_most_states = 16'000;
constexpr std::int64_t first_sweep_work = 1'000'000;
constexpr std::int64_t first_sweep_work_per_edge = 5000;
// A sweep whose order leaves out some city cannot settle the kernel, and only prepares gadgets for
// clause learning. Its limits and its share of the work are divided by this.
constexpr int partial_sweep_divisor = 16;
// Clause learning pauses after this much work, so that the other methods get their turns.
constexpr std::int64_t search_turn_work = 500'000;

// A new search has to learn all its clauses again, which pays only if a quarter of the links go.
bool is_worth_restarting(const Network& smaller, const Network& current) {
  return 4 * smaller.links.size() <= 3 * current.links.size();
}

}  // namespace

CycleSolver::CycleSolver(const Kernel& kernel, const Schedule& schedule)
    : kernel_(kernel),
      schedule_(schedule),
      limits_{first_most_states,
              first_sweep_work + first_sweep_work_per_edge * kernel.graph.edge_count()} {}

void CycleSolver::advance(const Deadline& deadline) {
  // The first sweep makes the search's network. One of width 0 joins nothing.
  const bool is_sweep_due = schedule_.sweeps_for_cycles && search_work_ >= next_sweep_;
  if (!search_ || is_sweep_due || !schedule_.learns_clauses) {
    sweep_turn(deadline);
  } else {
    search_turn();
  }
}

void CycleSolver::sweep_turn(const Deadline& deadline) {
  const int width = schedule_.sweeps_for_cycles ? most_slots - 1 : 0;
  const std::vector<City> order =
      elimination_order(kernel_.graph, width, random_, sweep_work_, deadline);
  if (deadline.passed()) return;
  const int divisor = std::ssize(order) == kernel_.graph.n() ? 1 : partial_sweep_divisor;
  Parts parts = Parts::for_cycle(kernel_);
  cycle_ = sweep_for_cycle(parts, order, {limits_.most_states / divisor, limits_.work / divisor},
                           deadline);
  refuted_ = parts.refuted();
  sweep_work_ += parts.work();
  if (cycle_ || refuted_ || deadline.passed()) return;
  limits_.raise();
  next_sweep_ = divisor * sweep_work_;
  Network network = network_of(parts);
  if (search_ && !is_worth_restarting(network, search_->network())) return;
  search_ = std::make_unique<CycleSearch>(std::move(network));
}

void CycleSolver::search_turn() {
  const std::int64_t before = search_->work();
  const CycleSearch::Status status = search_->run(search_turn_work);
  search_work_ += search_->work() - before;
  refuted_ = status == CycleSearch::Status::refuted;
  if (status == CycleSearch::Status::satisfied) cycle_ = search_->cycle();
}

}  // namespace tsp12
