// LP back ends for tests.
#pragma once

#include <functional>

#include "prove/lp.hpp"
#include "support/skip.hpp"

namespace tsp12::testing {

// True, having reported the test as skipped, in a build with no LP library. Tag the test "[lp]".
inline bool skip_without_lp() {
  if (native_lp_backend() != nullptr) return false;
  report_skipped("built without COIN-OR");
  return true;
}

// The native back end, with each of its answers changed by `tamper`.
class TamperedBackend final : public LpBackend {
 public:
  using Tamper = std::function<void(std::optional<LpSolution>&)>;
  explicit TamperedBackend(Tamper tamper) : tamper_(std::move(tamper)) {}

  std::unique_ptr<LpModel> create_model(int columns) override {
    return std::make_unique<Model>(columns, tamper_);
  }

 private:
  class Model final : public LpModel {
   public:
    Model(int columns, const Tamper& tamper)
        : real_(native_lp_backend()->create_model(columns)), tamper_(tamper) {}
    void set_gains(std::span<const double> gains) override { real_->set_gains(gains); }
    void set_range(int column, int low, int high) override { real_->set_range(column, low, high); }
    void add_rows(const PackedRows& rows) override { real_->add_rows(rows); }
    void remove_rows(std::span<const int> rows) override { real_->remove_rows(rows); }
    std::optional<LpSolution> solve(int max_iterations, double max_seconds) override {
      std::optional<LpSolution> solution = real_->solve(max_iterations, max_seconds);
      if (solution) tamper_(solution);
      return solution;
    }

   private:
    std::unique_ptr<LpModel> real_;
    const Tamper& tamper_;
  };

  Tamper tamper_;
};

}  // namespace tsp12::testing
