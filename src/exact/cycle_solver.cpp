#include "exact/cycle_solver.hpp"

#include "exact/tree/elimination.hpp"

namespace tsp12 {
namespace {

constexpr int first_most_states = 16'000;
constexpr std::int64_t search_turn_work = 500'000;

}  // namespace

CycleSolver::CycleSolver(const Kernel& kernel)
    : kernel_(kernel),
      limits_{first_most_states, 1'000'000 + std::int64_t{5000} * kernel.graph.edge_count()} {}

void CycleSolver::advance(const Deadline& deadline) {
  if (search_work_ >= next_sweep_) {
    sweep_turn(deadline);
  } else {
    search_turn();
  }
}

void CycleSolver::sweep_turn(const Deadline& deadline) {
  const std::vector<City> order =
      elimination_order(kernel_.graph, most_slots - 1, random_, sweep_work_, deadline);
  if (deadline.passed()) return;
  // The sweep is the better hope if no city is too wide for it. Otherwise it only makes gadgets.
  const int divisor = std::ssize(order) == kernel_.graph.n() ? 1 : 16;
  Parts parts = Parts::for_cycle(kernel_);
  cycle_ = sweep_for_cycle(parts, order, {limits_.most_states / divisor, limits_.work / divisor},
                           deadline);
  refuted_ = parts.refuted();
  sweep_work_ += parts.work();
  if (cycle_ || refuted_ || deadline.passed()) return;
  limits_.raise();
  next_sweep_ = divisor * sweep_work_;
  Network network = network_of(parts);
  // A new search has to learn everything again.
  if (search_ && 4 * network.links.size() > 3 * search_->network().links.size()) return;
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
