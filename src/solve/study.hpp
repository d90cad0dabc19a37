// One row of a study: the approximation algorithms and the exact solver on the same instance.
// Each is a plain `solve`, so the row's recipe replays any of them.
#pragma once

#include <span>
#include <vector>

#include "solve/solve.hpp"

namespace tsp12 {

struct Measurement {
  std::string_view algorithm;
  int cost;
  int cover_cost;
  double seconds;
};

struct Trial {
  std::vector<Measurement> runs;  // those asked for, in order, then the exact solver's
  int lower_bound = 0;            // the best that any of them proved
  int best = 0;                   // the cheapest tour that any of them found
  bool timed_out = false;         // so another machine may find other figures

  bool optimal() const { return best == lower_bound; }
};

// The time limit of `options` is for each run; its algorithm and polish are not read. Throws what
// `solve` throws.
Trial run_trial(const Instance& instance, const RunOptions& options,
                std::span<const std::string_view> algorithms, LpBackend* lp);

}  // namespace tsp12
