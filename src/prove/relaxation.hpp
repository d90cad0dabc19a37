// A program's LP: its rows, the columns fixed by branching, and the bound that duals prove.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "graph/deadline.hpp"
#include "prove/lp.hpp"
#include "prove/program.hpp"

namespace tsp12 {

// For any y ≥ 0, and x within its ranges with Ax ≤ b:  Σx ≤ y·b + Σ max over x of (1 − yA)·x.
// It is evaluated exactly, in whole multiples of 1/unit, so it holds however wrong the duals are.
struct Certificate {
  static constexpr std::int64_t unit = std::int64_t{1} << 24;
  std::int64_t bound = 0;
  std::vector<std::int64_t> reduced_gains;  // 1 − yA, by column
};

class Relaxation {
 public:
  Relaxation(const Program& program, LpBackend& backend);

  // The LP has a vast number of optima. A bias towards one 2-matching keeps its solutions close to
  // that, so that the cuts found are those that stand in the way of enlarging it.
  void bias_towards(const TwoMatching& guide);
  void remove_bias();
  bool is_biased() const { return biased_; }

  void fix(int column, bool value) { set_range(column, value, value); }
  void release(int column) { set_range(column, false, true); }
  // A row that the columns fixed at 1 violate. With none, the LP is feasible.
  const Row* overfull_row() const;

  void add_cuts(std::vector<Row> cuts, bool is_parity);
  std::vector<Row> separate_parity(std::span<const double> values,
                                   const Certificate& certificate) const;

  std::optional<LpSolution> solve(const Deadline& deadline);
  Certificate certify(std::span<const double> duals) const;
  // Requires the last solution, if it was optimal.
  void drop_idle_cuts(const LpSolution& solution);
  std::int64_t work() const { return work_; }

 private:
  struct Entry {
    Row row;
    bool is_parity;
    int idle_solves = 0;
  };
  void set_range(int column, bool lowest, bool highest);

  const Program& program_;
  std::unique_ptr<LpModel> model_;
  std::vector<Entry> rows_;
  std::vector<Row> degree_rows_;  // by city
  int lasting_rows_ = 0;          // the degree rows that can bind: these come first
  std::vector<bool> lowest_;
  std::vector<bool> highest_;
  bool biased_ = false;
  std::int64_t work_ = 0;
};

}  // namespace tsp12
