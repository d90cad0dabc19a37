// One connected kernel, with the best paths found in it and a proved bound on their edges. The
// methods take turns by counted work, as schedule.hpp says, so that a run can be repeated.
#pragma once

#include <cstdint>
#include <memory>

#include "exact/cycle_solver.hpp"
#include "exact/path_search.hpp"
#include "exact/path_solver.hpp"
#include "exact/reduce.hpp"
#include "exact/schedule.hpp"
#include "exact/sweep_order.hpp"
#include "graph/deadline.hpp"
#include "matching/largest_two_matching.hpp"
#include "prove/prover.hpp"

namespace tsp12 {

class Piece {
 public:
  // With `closed`, the only question is whether there is a Hamiltonian cycle; otherwise the piece
  // seeks paths with as many edges as possible. `largest` must be a largest 2-matching of the
  // kernel. `backend` may be null, and `schedule` must outlive the piece.
  Piece(Kernel kernel, const LargestTwoMatching& largest, bool closed, LpBackend* backend,
        const Schedule& schedule);
  Piece(const Piece&) = delete;
  Piece& operator=(const Piece&) = delete;

  // Gives one method a turn, and returns the work that it did.
  std::int64_t advance(bool in_opening, const Deadline& deadline);

  const Graph& graph() const { return kernel_.graph; }
  bool is_settled() const { return size() == bound_ || (closed_ && bound_ < kernel_.graph.n()); }
  // A Hamiltonian cycle counts n edges, though paths() leaves one out.
  int size() const { return search_->size(); }
  const TwoMatching& paths() const { return search_->paths(); }
  int bound() const { return bound_; }
  Proof proof() const { return proof_; }

 private:
  std::int64_t work() const { return search_work_ + sweep_work_ + prover_work_ + tree_work_; }
  bool wants_tree() const;
  bool wants_prover() const;
  void search_turn();
  void isolating_turn();
  void sweep_turn(const Deadline& deadline);
  void prover_turn(bool in_opening, const Deadline& deadline);
  void cycle_turn(const Deadline& deadline);
  void path_turn(const Deadline& deadline);
  void tighten_bound(int bound, Proof proof);
  void search_from(std::span<const Edge> edges, std::int64_t work, const Deadline& deadline);

  Kernel kernel_;
  bool closed_;
  LpBackend* backend_;
  const Schedule& schedule_;
  int bound_;
  Proof proof_ = Proof::components;
  Random random_{1};
  std::unique_ptr<PathSearch> search_;
  SweepOrder order_;
  std::unique_ptr<Prover> prover_;
  std::unique_ptr<CycleSolver> cycle_solver_;
  std::unique_ptr<PathSolver> path_solver_;
  bool has_isolated_ = false;
  int guide_size_ = -1;  // the edges of the paths last given to the prover
  std::int64_t search_work_ = 0;
  std::int64_t sweep_work_ = 0;
  std::int64_t next_sweep_ = 0;  // the sweep runs again when work() reaches this
  std::int64_t prover_work_ = 0;
  std::int64_t next_rounding_ = 0;  // the LP is rounded again when prover_work_ reaches this
  std::int64_t tree_work_ = 0;      // of the cycle solver or the path solver
};

}  // namespace tsp12
