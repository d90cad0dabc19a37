#include "solve/study.hpp"

namespace tsp12 {

Trial run_trial(const Instance& instance, const RunOptions& options,
                std::span<const std::string_view> algorithms, LpBackend* lp) {
  Trial trial;
  trial.best = 2 * instance.graph.n();
  Request request{options, false, lp};
  request.options.polish = request.options.lp_bound = false;
  const auto measure = [&](std::string_view algorithm) {
    request.options.algorithm = algorithm;
    const Report report = solve(instance, request);
    trial.runs.push_back({algorithm, report.cost, report.cover_cost, report.seconds});
    trial.lower_bound = std::max(trial.lower_bound, report.lower_bound);
    trial.best = std::min(trial.best, report.cost);
    trial.timed_out = trial.timed_out || report.timed_out;
  };
  for (const std::string_view algorithm : algorithms) measure(algorithm);
  measure("exact");
  return trial;
}

}  // namespace tsp12
