// What a run found. web/engine/model/types.ts describes the same fields for JavaScript.
#pragma once

#include <optional>
#include <string_view>

#include "exact/incumbent.hpp"
#include "graph/message.hpp"
#include "solve/run_options.hpp"

namespace tsp12 {

struct Polished {
  Tour tour;
  int cost;
};

struct Report {
  City n = 0;
  int edges = 0;
  std::string_view algorithm;
  CoverKind cover = CoverKind::optimal;  // the one that the run really started from
  std::uint64_t ties = 0;

  Tour tour;  // the algorithm's own, unpolished
  int cost = 0;
  Cycles cover_cycles;
  int cover_cost = 0;
  int optimal_cover_cost = 0;
  int matching_edges = 0;

  int lower_bound = 0;
  Proof proof = Proof::size;
  int other_bound = 0;  // the best of those that `lower_bound` leaves out, for it keeps its values
  std::optional<double> lp_bound;
  std::string_view guarantee;  // the algorithm's, or empty when this run has none
  bool timed_out = false;

  std::optional<std::int64_t> nodes;
  std::optional<Polished> polished;
  std::vector<Milestone> history;
  double seconds = 0;
  std::vector<Message> notices;
  std::optional<Trace> trace;

  int certified_bound() const { return std::max(lower_bound, other_bound); }
  bool optimal() const { return cost == lower_bound; }
};

}  // namespace tsp12
