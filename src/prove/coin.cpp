// The native back end: COIN-OR Clp's dual simplex.
#include "prove/lp.hpp"

#ifdef TSP12_HAS_COIN

#include <ClpSimplex.hpp>
#include <algorithm>

namespace tsp12 {
namespace {

// Clp minimises, so gains and duals change sign on the way.
class ClpLp final : public LpModel {
 public:
  explicit ClpLp(int columns) {
    simplex_.setLogLevel(0);
    simplex_.resize(0, columns);
    simplex_.scaling(0);
    constexpr int always_perturb = 50;  // Clp's code for it; these programs are highly degenerate
    simplex_.setPerturbation(always_perturb);
    for (int column = 0; column < columns; ++column) simplex_.setColumnBounds(column, 0, 1);
  }

  void set_gains(std::span<const double> gains) override {
    for (int column = 0; column < simplex_.numberColumns(); ++column) {
      simplex_.setObjectiveCoefficient(column, -gains[column]);
    }
  }

  void set_range(int column, int lowest, int highest) override {
    simplex_.setColumnBounds(column, lowest, highest);
  }

  void add_rows(const PackedRows& rows) override {
    const std::vector<double> unbounded(rows.limits.size(), -COIN_DBL_MAX);
    simplex_.addRows(static_cast<int>(rows.limits.size()), unbounded.data(), rows.limits.data(),
                     rows.starts.data(), rows.columns.data(), rows.weights.data());
  }

  void remove_rows(std::span<const int> rows) override {
    simplex_.deleteRows(static_cast<int>(rows.size()), rows.data());
  }

  std::optional<LpSolution> solve(int max_iterations, double max_seconds) override {
    simplex_.setMaximumIterations(max_iterations);
    constexpr double no_time_limit = 1e9;  // in place of infinity
    simplex_.setMaximumWallSeconds(std::min(max_seconds, no_time_limit));
    simplex_.dual();
    constexpr int stopped_at_limit = 3;
    if (!simplex_.isProvenOptimal() && simplex_.status() != stopped_at_limit) return std::nullopt;
    const double* values = simplex_.primalColumnSolution();
    const double* duals = simplex_.dualRowSolution();
    LpSolution solution{simplex_.isProvenOptimal(),
                        simplex_.numberIterations(),
                        {values, values + simplex_.numberColumns()},
                        {duals, duals + simplex_.numberRows()}};
    for (double& dual : solution.duals) dual = -dual;
    return solution;
  }

 private:
  ClpSimplex simplex_;
};

class ClpBackend final : public LpBackend {
 public:
  std::unique_ptr<LpModel> create_model(int columns) override {
    return std::make_unique<ClpLp>(columns);
  }
};

}  // namespace

LpBackend* native_lp_backend() {
  static ClpBackend backend;
  return &backend;
}

}  // namespace tsp12

#else

tsp12::LpBackend* tsp12::native_lp_backend() { return nullptr; }

#endif
