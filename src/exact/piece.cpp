#include "exact/piece.hpp"

#include <algorithm>

#include "exact/separator_bound.hpp"
#include "exact/sweep.hpp"
#include "prove/components.hpp"

namespace tsp12 {
namespace {

// How the methods share the work, which is counted in steps of roughly ten nanoseconds. The early
// methods are local search, the linear sweep and the prover; the late ones are the cycle solver and
// the path solver. These numbers decide which method finds a tour first, so changing one can change
// the steps that a link shows.
struct Schedule {
  // A turn of local search is a few passes over the edges, plus a fraction of its work so far. The
  // cap keeps the clock and the other methods from waiting long.
  static constexpr std::int64_t search_turn_per_edge = 30;
  static constexpr int search_turn_divisor = 8;
  static constexpr std::int64_t longest_search_turn = 2'000'000;
  // Local search gets this much to repair the edges that the prover or the path solver proposes.
  static constexpr std::int64_t repair_per_edge = 100;

  // The linear sweep first runs after one turn of local search, which often makes it needless. Its
  // budget is this base plus all the early work so far, and a fraction of that work again goes to
  // finding a better order.
  static constexpr std::int64_t first_sweep_per_edge = 30;
  static constexpr std::int64_t sweep_base = 20'000;
  static constexpr int order_divisor = 16;

  // Once started, the prover may do this many times the work of local search.
  static constexpr int prover_share = 3;
  // Between two roundings of its LP solution, it does this many times the work of one repair.
  static constexpr int rounding_interval = 4;

  // A run that ends within this uses the early methods alone. Links name the steps of such runs.
  static constexpr std::int64_t head_start = 5'000'000;
  // On each piece too, the late methods wait until the early ones have had a fair try.
  static constexpr std::int64_t late_wait_base = 20'000;
  static constexpr std::int64_t late_wait_per_edge = 200;
  // The cycle solver may do a multiple of the early work. The multiple is its own work so far, in
  // units of this much for each edge, and lies between 1 and the largest share.
  static constexpr std::int64_t cycle_share_step_per_edge = 2000;
  static constexpr std::int64_t largest_cycle_share = 8;

  // The prover starts once local search has gone this long without a gain. An LP costs far more
  // than a turn of search, and the first may have to load its library. That cost grows faster than
  // the graph does, so the wait for each city grows with n too, up to a cap.
  static std::int64_t prover_wait(std::int64_t n, int edges) {
    constexpr int base = 100'000;
    constexpr int per_edge = 50;
    constexpr int per_city = 600;
    constexpr int cities_per_extra = 20;
    constexpr std::int64_t most_extra = 1000;
    return base + per_edge * edges + n * (per_city + std::min(n / cities_per_extra, most_extra));
  }
};

}  // namespace

Piece::Piece(Kernel kernel, const LargestTwoMatching& largest, bool closed, LpBackend* backend)
    : kernel_(std::move(kernel)),
      closed_(closed),
      backend_(kernel_.graph.edge_count() <= most_prover_edges ? backend : nullptr),
      bound_(std::min(separator_bound(kernel_.graph, largest.witness),
                      kernel_.graph.n() - int{!closed})),
      search_(std::make_unique<PathSearch>(kernel_.graph, kernel_.forced,
                                           edges_of(largest.matching), closed, random_.next())),
      next_sweep_(Schedule::first_sweep_per_edge * kernel_.graph.edge_count()) {}

std::int64_t Piece::advance(std::int64_t run_work, const Deadline& deadline) {
  const std::int64_t before = early_work() + late_work_;
  if (run_work >= Schedule::head_start && wants_late_method()) {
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

// Local search solves most graphs in a few passes. The longer a Hamiltonian cycle eludes it and the
// prover, the more likely it is that the graph was built to be hard, so the cycle solver's share
// grows. The path solver's share shrinks with each turn in a row that gains nothing.
bool Piece::wants_late_method() const {
  const std::int64_t edges = kernel_.graph.edge_count();
  if (edges > most_tree_edges ||
      early_work() < Schedule::late_wait_base + Schedule::late_wait_per_edge * edges)
    return false;
  if (path_solver_ && path_solver_->is_too_wide()) return false;
  if (!closed_) return (1 + idle_path_turns_) * late_work_ < early_work();
  const std::int64_t share = late_work_ / (Schedule::cycle_share_step_per_edge * edges);
  return late_work_ <
         early_work() * std::clamp<std::int64_t>(share, 1, Schedule::largest_cycle_share);
}

bool Piece::wants_prover() const {
  if (backend_ == nullptr || (prover_ && prover_->failed())) return false;
  if (prover_) return prover_work_ < Schedule::prover_share * search_work_;
  return search_->work_since_gain() >
         Schedule::prover_wait(kernel_.graph.n(), kernel_.graph.edge_count());
}

void Piece::search_turn() {
  const std::int64_t before = search_->work();
  const std::int64_t turn = Schedule::search_turn_per_edge * kernel_.graph.edge_count() +
                            search_work_ / Schedule::search_turn_divisor;
  search_->run(bound_, std::min(Schedule::longest_search_turn, turn));
  search_work_ += search_->work() - before;
}

// A sweep cannot be resumed. So each try starts afresh, with as much work as everything before it,
// and the next waits until the work has doubled.
void Piece::sweep_turn(const Deadline& deadline) {
  const std::int64_t budget = Schedule::sweep_base + early_work();
  std::int64_t work = 0;
  do {
    SweepOrder order = sweep_order(kernel_.graph, random_, work);
    if (!order.cities.empty() && (order_.cities.empty() || order.effort < order_.effort)) {
      order_ = std::move(order);
    }
  } while (work < early_work() / Schedule::order_divisor && !deadline.passed());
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
  // The LP's solution reflects the whole graph, which local search cannot see. So from time to time
  // it is rounded to paths, which local search then repairs.
  const std::int64_t work = Schedule::repair_per_edge * kernel_.graph.edge_count();
  search_from(prover_->favoured_edges(), work, deadline);
  next_rounding_ = prover_work_ + Schedule::rounding_interval * work;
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
  search_from(proposal->edges, Schedule::repair_per_edge * kernel_.graph.edge_count(), deadline);
  idle_path_turns_ = bound_ - size() < gap ? 0 : idle_path_turns_ + 1;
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
