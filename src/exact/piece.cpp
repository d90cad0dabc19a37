#include "exact/piece.hpp"

#include <algorithm>

#include "exact/separator_bound.hpp"
#include "exact/sweep.hpp"
#include "prove/components.hpp"

namespace tsp12 {

Piece::Piece(Kernel kernel, const LargestTwoMatching& largest, bool closed, LpBackend* backend,
             const Schedule& schedule)
    : kernel_(std::move(kernel)),
      closed_(closed),
      backend_(kernel_.graph.edge_count() <= most_prover_edges ? backend : nullptr),
      schedule_(schedule),
      bound_(std::min(separator_bound(kernel_.graph, largest.witness),
                      kernel_.graph.n() - int{!closed})),
      search_(std::make_unique<PathSearch>(kernel_.graph, kernel_.forced,
                                           edges_of(largest.matching), closed, random_.next())),
      next_sweep_(Schedule::first_sweep_per_edge * kernel_.graph.edge_count()) {}

std::int64_t Piece::advance(bool in_opening, const Deadline& deadline) {
  const std::int64_t before = work();
  if (in_opening && work() >= next_sweep_) {
    sweep_turn(deadline);
  } else if (!in_opening && schedule_.isolates_cities && !has_isolated_) {
    isolating_turn();
  } else if (!in_opening && wants_tree()) {
    closed_ ? cycle_turn(deadline) : path_turn(deadline);
  } else if (wants_prover()) {
    prover_turn(in_opening, deadline);
  } else {
    search_turn();
  }
  return work() - before;
}

bool Piece::wants_tree() const {
  const int edges = kernel_.graph.edge_count();
  if (edges > most_tree_edges || search_work_ < schedule_.wait_per_edge * edges) return false;
  if (closed_) return tree_work_ < schedule_.cycle_share * search_work_;
  if (path_solver_ && path_solver_->is_too_wide()) return false;
  return tree_work_ < schedule_.path_share * search_work_;
}

bool Piece::wants_prover() const {
  if (backend_ == nullptr || prover_work_ >= schedule_.prover_share * search_work_) return false;
  if (prover_) return !prover_->failed();
  return search_->work_since_gain() >
         Schedule::prover_wait(kernel_.graph.n(), kernel_.graph.edge_count());
}

void Piece::search_turn() {
  const std::int64_t before = search_->work();
  search_->run(bound_, Schedule::search_turn(kernel_.graph.edge_count(), search_work_));
  search_work_ += search_->work() - before;
}

void Piece::isolating_turn() {
  has_isolated_ = true;
  tighten_bound(bound_by_isolating(kernel_.graph), Proof::components);
}

// A sweep cannot be resumed. So each try starts afresh, with as much work as everything before it,
// and the next waits until the work has doubled.
void Piece::sweep_turn(const Deadline& deadline) {
  const std::int64_t budget = Schedule::sweep_base + work();
  std::int64_t spent = 0;
  do {
    SweepOrder order = sweep_order(kernel_.graph, random_, spent);
    if (!order.cities.empty() && (order_.cities.empty() || order.effort < order_.effort)) {
      order_ = std::move(order);
    }
  } while (spent < work() / Schedule::order_divisor && !deadline.passed());
  if (!order_.cities.empty()) {
    const int least = closed_ ? bound_ : size() + 1;
    const SweepResult result = sweep(kernel_, order_.cities, least, budget, deadline);
    spent += result.work;
    if (result.largest) search_from(edges_of(*result.largest), 0, deadline);
    const int bound = result.largest ? result.largest->size() : least - 1;
    if (result.finished) tighten_bound(bound, Proof::search);
  }
  sweep_work_ += spent;
  next_sweep_ = 2 * work();
}

void Piece::prover_turn(bool in_opening, const Deadline& deadline) {
  if (!prover_) {
    prover_ =
        std::make_unique<Prover>(kernel_.graph, kernel_.forced,
                                 closed_ ? Banned::subtours : Banned::cycles, bound_, *backend_);
  }
  if (guide_size_ < size()) {
    guide_size_ = size();
    prover_->guide(paths());
  }
  if (!in_opening) prover_->seek_standing_rows();
  prover_->step(deadline);
  prover_work_ = prover_->work();
  tighten_bound(prover_->bound(), prover_->proof());
  if (prover_->found()) return search_from(edges_of(*prover_->found()), 0, deadline);
  if (is_settled() || prover_work_ < next_rounding_) return;
  // The LP's solution reflects the whole graph, which local search cannot see. So from time to time
  // it is rounded to paths, which local search then repairs.
  const std::int64_t repair = Schedule::repair_per_edge * kernel_.graph.edge_count();
  search_from(prover_->favoured_edges(), repair, deadline);
  next_rounding_ = prover_work_ + Schedule::rounding_interval * repair;
}

void Piece::cycle_turn(const Deadline& deadline) {
  if (!cycle_solver_) cycle_solver_ = std::make_unique<CycleSolver>(kernel_, schedule_);
  cycle_solver_->advance(deadline);
  tree_work_ = cycle_solver_->work();
  if (cycle_solver_->refuted()) tighten_bound(kernel_.graph.n() - 1, Proof::search);
  if (cycle_solver_->cycle()) search_from(*cycle_solver_->cycle(), 0, deadline);
}

void Piece::path_turn(const Deadline& deadline) {
  if (!path_solver_) path_solver_ = std::make_unique<PathSolver>(kernel_);
  const std::optional<PathSolver::Proposal> proposal = path_solver_->propose(paths(), deadline);
  tree_work_ = path_solver_->work();
  if (!proposal) return;
  tighten_bound(proposal->bound, Proof::search);
  if (is_settled()) return;
  search_from(proposal->edges, Schedule::repair_per_edge * kernel_.graph.edge_count(), deadline);
}

void Piece::tighten_bound(int bound, Proof proof) {
  if (bound >= bound_) return;
  bound_ = bound;
  proof_ = proof;
}

// Starts a second local search from these edges, and gives it `work`. It replaces the current one
// unless it ends with fewer edges.
void Piece::search_from(std::span<const Edge> edges, std::int64_t work, const Deadline& deadline) {
  auto other =
      std::make_unique<PathSearch>(kernel_.graph, kernel_.forced, edges, closed_, random_.next());
  while (other->size() < bound_ && other->work() < work && !deadline.passed()) {
    other->run(bound_, std::min(work - other->work(), Schedule::longest_search_turn));
  }
  search_work_ += other->work();
  if (other->size() >= size()) search_ = std::move(other);
}

}  // namespace tsp12
