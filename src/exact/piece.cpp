#include "exact/piece.hpp"

#include <algorithm>

#include "exact/separator_bound.hpp"
#include "exact/sweep.hpp"
#include "prove/components.hpp"

namespace tsp12 {
namespace {

// Work is counted in steps of roughly ten nanoseconds.
constexpr std::int64_t longest_search_turn = 2'000'000;
// A run that ends within this uses the early methods alone. Links name the steps of such runs.
constexpr std::int64_t head_start = 5'000'000;

}  // namespace

Piece::Piece(Kernel kernel, const LargestTwoMatching& largest, bool closed, LpBackend* backend)
    : kernel_(std::move(kernel)),
      closed_(closed),
      backend_(kernel_.graph.edge_count() <= most_prover_edges ? backend : nullptr),
      bound_(std::min(separator_bound(kernel_.graph, largest.witness),
                      kernel_.graph.n() - int{!closed})),
      search_(std::make_unique<PathSearch>(kernel_.graph, kernel_.forced,
                                           edges_of(largest.matching), closed, random_.next())),
      next_sweep_(std::int64_t{30} * kernel_.graph.edge_count()) {}

std::int64_t Piece::advance(std::int64_t run_work, const Deadline& deadline) {
  const std::int64_t before = early_work() + late_work_;
  if (run_work >= head_start && wants_late_method()) {
    closed_ ? cycle_turn(deadline) : path_turn(deadline);
  } else if (early_work() >= next_sweep_) {
    sweep_turn(deadline);
  } else if (wants_prover()) {
    prover_turn(deadline);
  } else {
    search_turn();
  }
  return early_work() + late_work_ - before;
}

// Local search solves most graphs in a few passes. The longer a cycle eludes it and the prover, the
// more likely it is that the graph is a puzzle, and the larger the share of clause learning. The
// path solver's share shrinks while it gains nothing.
bool Piece::wants_late_method() const {
  const std::int64_t edges = kernel_.graph.edge_count();
  if (edges > most_tree_edges || early_work() < 20'000 + 200 * edges) return false;
  if (path_solver_ && path_solver_->is_too_wide()) return false;
  if (!closed_) return (1 + idle_path_turns_) * late_work_ < early_work();
  return late_work_ < early_work() * std::clamp<std::int64_t>(late_work_ / (2000 * edges), 1, 8);
}

// An LP costs far more than a turn of search, and the first may have to load its library.
bool Piece::wants_prover() const {
  if (backend_ == nullptr || (prover_ && prover_->failed())) return false;
  if (prover_) return prover_work_ < 3 * search_work_;
  const std::int64_t n = kernel_.graph.n();
  return search_->work_since_gain() > 100'000 + 50 * kernel_.graph.edge_count() +
                                          n * (600 + std::min<std::int64_t>(n / 20, 1000));
}

void Piece::search_turn() {
  const std::int64_t before = search_->work();
  search_->run(bound_, std::min(longest_search_turn,
                                std::int64_t{30} * kernel_.graph.edge_count() + search_work_ / 8));
  search_work_ += search_->work() - before;
}

// Each try starts afresh, with as much work as everything before it.
void Piece::sweep_turn(const Deadline& deadline) {
  const std::int64_t budget = 20'000 + early_work();
  std::int64_t work = 0;
  do {
    SweepOrder order = sweep_order(kernel_.graph, random_, work);
    if (!order.cities.empty() && (order_.cities.empty() || order.effort < order_.effort)) {
      order_ = std::move(order);
    }
  } while (work < early_work() / 16 && !deadline.passed());
  if (!order_.cities.empty()) {
    const int least = closed_ ? bound_ : size() + 1;
    const SweepResult result = sweep(kernel_, order_.cities, least, budget, deadline);
    work += result.work;
    if (result.largest) search_from(edges_of(*result.largest), 0, deadline);
    const int bound = result.largest ? result.largest->size() : least - 1;
    if (result.finished) tighten_bound(bound, Proof::search);
  }
  sweep_work_ += work;
  next_sweep_ = 2 * early_work();
}

void Piece::prover_turn(const Deadline& deadline) {
  if (!prover_) {
    prover_ =
        std::make_unique<Prover>(kernel_.graph, kernel_.forced,
                                 closed_ ? Banned::subtours : Banned::cycles, bound_, *backend_);
  }
  if (guide_size_ < size()) {
    guide_size_ = size();
    prover_->guide(paths());
  }
  prover_->step(deadline);
  prover_work_ = prover_->work();
  tighten_bound(prover_->bound(), prover_->proof());
  if (prover_->found()) return search_from(edges_of(*prover_->found()), 0, deadline);
  if (is_settled() || prover_work_ < next_rounding_) return;
  // Round the LP's solution, which knows what the search cannot see, and repair it.
  const std::int64_t work = std::int64_t{100} * kernel_.graph.edge_count();
  search_from(prover_->favoured_edges(), work, deadline);
  next_rounding_ = prover_work_ + 4 * work;
}

void Piece::cycle_turn(const Deadline& deadline) {
  if (!cycle_solver_) cycle_solver_ = std::make_unique<CycleSolver>(kernel_);
  cycle_solver_->advance(deadline);
  late_work_ = cycle_solver_->work();
  if (cycle_solver_->refuted()) tighten_bound(kernel_.graph.n() - 1, Proof::search);
  if (cycle_solver_->cycle()) search_from(*cycle_solver_->cycle(), 0, deadline);
}

void Piece::path_turn(const Deadline& deadline) {
  if (!path_solver_) path_solver_ = std::make_unique<PathSolver>(kernel_);
  const std::optional<PathSolver::Proposal> proposal = path_solver_->propose(paths(), deadline);
  late_work_ = path_solver_->work();
  if (!proposal) return;
  const int gap = bound_ - size();
  tighten_bound(proposal->bound, Proof::search);
  if (is_settled()) return;
  search_from(proposal->edges, std::int64_t{100} * kernel_.graph.edge_count(), deadline);
  idle_path_turns_ = bound_ - size() < gap ? 0 : idle_path_turns_ + 1;
}

void Piece::tighten_bound(int bound, Proof proof) {
  if (bound >= bound_) return;
  bound_ = bound;
  proof_ = proof;
}

// Moves the search to these edges, if they lead to paths no worse than its own.
void Piece::search_from(std::span<const Edge> edges, std::int64_t work, const Deadline& deadline) {
  auto other =
      std::make_unique<PathSearch>(kernel_.graph, kernel_.forced, edges, closed_, random_.next());
  while (other->size() < bound_ && other->work() < work && !deadline.passed()) {
    other->run(bound_, std::min(work - other->work(), longest_search_turn));
  }
  search_work_ += other->work();
  if (other->size() >= size()) search_ = std::move(other);
}

}  // namespace tsp12
