// The little that the prover asks of an LP library. No answer is taken on trust: bounds are
// recomputed from the duals in integers, and solutions are checked.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace tsp12 {

// Σ weights[i] · x[columns[i]] ≤ limit, with positive weights.
struct Row {
  std::vector<int> columns;
  std::vector<int> weights;
  int limit = 0;
};

// Rows end to end, as the libraries take them.
struct PackedRows {
  std::vector<int> starts{0};
  std::vector<int> columns;
  std::vector<double> weights;
  std::vector<double> limits;

  void add(const Row& row) {
    columns.insert(columns.end(), row.columns.begin(), row.columns.end());
    weights.insert(weights.end(), row.weights.begin(), row.weights.end());
    starts.push_back(static_cast<int>(columns.size()));
    limits.push_back(row.limit);
  }
};

struct LpSolution {
  bool optimal = false;  // otherwise a limit stopped it, and the next solve goes on from there
  int iterations = 0;
  std::vector<double> values;  // by column
  std::vector<double> duals;   // by row; positive where the row binds
};

// Maximises gains · x. Each solve starts from the basis of the last.
class LpModel {
 public:
  virtual ~LpModel() = default;
  virtual void set_gains(std::span<const double> gains) = 0;
  virtual void set_range(int column, int lowest, int highest) = 0;
  virtual void add_rows(const PackedRows& rows) = 0;
  // In increasing order. The other rows keep theirs.
  virtual void remove_rows(std::span<const int> rows) = 0;
  // Nothing if the library failed.
  virtual std::optional<LpSolution> solve(int max_iterations, double max_seconds) = 0;
};

class LpBackend {
 public:
  virtual ~LpBackend() = default;
  // Every column in [0, 1], no gains and no rows. The library may have to be loaded first, which
  // starts the run again: ask only when there is need.
  virtual std::unique_ptr<LpModel> create_model(int columns) = 0;
};

// COIN-OR Clp; null in a build without it.
LpBackend* native_lp_backend();

}  // namespace tsp12
