// How the exact solver's methods share the work, which is counted in steps of roughly ten
// nanoseconds. There is one rule. Local search is the clock, and any other method takes a turn
// whenever it has done less than its share: so many times the work of local search on that piece.
//
// A run begins with the opening, which settles most graphs. Links name the steps of such runs, so
// nothing that acts in the opening may change. The rest can be tuned freely, with
// `tests/bench/run.sh ablation` to show what each method earns.
#pragma once

#include <algorithm>
#include <cstdint>

namespace tsp12 {

struct Schedule {
  using Work = std::int64_t;

  // ---- After the opening. A share of 0, or false, leaves a method out.

  // The cycle solver, which divides its share between its two methods.
  int cycle_share = 16;
  bool sweeps_for_cycles = true;
  bool learns_clauses = true;
  // The path solver.
  int path_share = 2;
  // Both solvers wait for this much local search on the piece, which often makes them needless.
  Work wait_per_edge = 150;
  // The refuter's share is of all the work on the graph itself, in hundredths. It is small because
  // the refuter cannot find a cycle, and the contractions that refute one are mostly tiny.
  int refuter_percent = 6;
  // These two cost one pass each.
  bool isolates_cities = true;
  bool removes_universal_cities = true;

  // ---- In the opening too, and so fixed.

  // The opening's length, for the question of a cycle and again for that of paths. With 0
  // there is none, and so no linear sweep.
  Work opening = 5'000'000;

  // A turn of local search is a few passes over the edges, plus a fraction of its work so far. The
  // cap keeps the clock and the other methods from waiting long.
  static constexpr Work longest_search_turn = 2'000'000;
  static Work search_turn(int edges, Work so_far) {
    return std::min(longest_search_turn, Work{30} * edges + so_far / 8);
  }
  // Local search gets this much to repair the edges that the prover or the path solver proposes.
  static constexpr Work repair_per_edge = 100;

  // The linear sweep runs only in the opening: first after one turn of local search, and again each
  // time that the piece's work has doubled. Its budget is the base plus all that work, and a
  // fraction of that work goes to finding a better order.
  static constexpr Work first_sweep_per_edge = 30;
  static constexpr Work sweep_base = 20'000;
  static constexpr int order_divisor = 16;

  int prover_share = 3;
  // The prover starts once local search has gone this long without a gain. An LP costs far more
  // than a turn of search, and the first may have to load its library. That cost grows faster than
  // the graph does, so the wait for each city grows with n too, up to a cap.
  static Work prover_wait(Work n, int edges) {
    return 100'000 + Work{50} * edges + n * (600 + std::min<Work>(n / 20, 1000));
  }
  // Between two roundings of its LP solution, it does this many times the work of one repair.
  static constexpr int rounding_interval = 4;

  // The pieces take turns in rounds. A round starts short, so that easy pieces are settled early,
  // and doubles up to a multiple of the kernel's cities. A piece always gets a multiple of its own,
  // since collecting its paths costs O(n).
  static constexpr Work first_round = 1000;
  static constexpr Work longest_round_per_city = 20;
  static constexpr Work shortest_round_per_city = 10;

  // When to offer the next tour. An offer costs O(n), so improvements are gathered over some
  // multiple of that much work. The wait is short at first, when they come fast.
  static Work next_offer(Work n, Work so_far) {
    return so_far + std::clamp(so_far, 5 * n, 100 * n);
  }
};

}  // namespace tsp12
