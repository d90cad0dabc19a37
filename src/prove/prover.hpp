// Branch and cut. The prover holds a proved bound on the size of an allowed 2-matching, and asks
// whether one has that size: it either finds one, or lowers the bound and asks again. It advances
// one LP at a time, so that its caller can interleave other searches.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "graph/deadline.hpp"
#include "graph/trace.hpp"
#include "prove/end_rows.hpp"
#include "prove/program.hpp"
#include "prove/relaxation.hpp"

namespace tsp12 {

// Past this, an LP library can take more than a moment between two looks at the clock.
constexpr int most_prover_edges = 200'000;

class Prover {
 public:
  // Requires `bound` to be proved, and `forced` to hold no banned cycle. With Banned::subtours it
  // must be n, and the question is settled once it falls.
  Prover(const Graph& graph, const TwoMatching& forced, Banned banned, int bound,
         LpBackend& backend);
  Prover(const Prover&) = delete;
  Prover& operator=(const Prover&) = delete;

  // The best 2-matching known: it changes the speed and never the bound.
  void guide(const TwoMatching& matching);
  // Looks harder for rows that depend on the graph alone. The first call adds every triangle's row,
  // if there are few: the LP would otherwise sidestep them one at a time. Each call also takes the
  // thorough search for end rows further. Call it before each step of a long proof.
  void seek_standing_rows();
  // Requires that nothing is found yet.
  void step(const Deadline& deadline);

  int bound() const { return bound_; }
  Proof proof() const { return proof_; }
  // An allowed 2-matching of bound() edges.
  const std::optional<TwoMatching>& found() const { return found_; }
  // The LP library gave no usable answer. The bound stands, and further steps do nothing.
  bool failed() const { return failed_; }
  std::int64_t work() const { return relaxation_.work() + end_work_; }
  // The edges of the last LP solution, the most used first.
  std::vector<Edge> favoured_edges() const;

 private:
  struct Branch {
    int column;
    bool value;
    // Once the other value is refuted: the earlier branches that its refutation relied on.
    std::optional<std::vector<int>> reason;
  };

  bool add_cuts(const Certificate& certificate);
  bool add_end_cuts();
  void branch();
  void accept_whole_solution();
  std::vector<int> branches_behind(const Certificate& certificate) const;
  std::vector<int> branches_behind(const Row& overfull) const;
  void backjump(std::vector<int> conflict);
  void tighten_bound(int bound, Proof proof);
  void restart();

  Program program_;
  Relaxation relaxation_;
  EndRows end_rows_;
  int bound_;
  Proof proof_ = Proof::cuts;
  std::optional<TwoMatching> found_;
  bool failed_ = false;
  std::vector<double> values_;
  std::vector<double> average_;  // of recent solutions
  bool is_thorough_ = false;
  std::int64_t end_work_ = 0;
  std::vector<Branch> branches_;
  std::vector<double> activity_;  // by column: its part in recent conflicts
  double bump_ = 1;
  int parity_rounds_ = 0;  // at this node
  std::int64_t solves_ = 0;
  std::int64_t conflicts_ = 0;
  std::int64_t next_restart_ = 0;
};

}  // namespace tsp12
