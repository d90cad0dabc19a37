#include "solve/study.hpp"

namespace tsp12 {

Trial run_trial(const Instance& instance, const RunOptions& options,
                std::span<const Algorithm> algorithms, LpBackend* lp) {
  Trial trial;
  trial.best = 2 * instance.graph.n();
  Request request{options, false, lp};
  request.options.polish = false;
  const auto measure = [&](Algorithm algorithm) {
    request.options.algorithm = algorithm;
    const Report report = solve(instance, request);
    trial.runs.push_back({algorithm, report.cost, report.cover_cost, report.seconds});
    trial.lower_bound = std::max(trial.lower_bound, report.lower_bound);
    trial.best = std::min(trial.best, report.cost);
    trial.timed_out = trial.timed_out || report.timed_out;
  };
  for (const Algorithm algorithm : algorithms) measure(algorithm);
  measure(Algorithm::exact);
  return trial;
}

}  // namespace tsp12
