#include "exact/path_solver.hpp"

#include "exact/tree/elimination.hpp"
#include "exact/tree/lift.hpp"

namespace tsp12 {
namespace {

// The first sweep is kept cheap. The limits are raised after each sweep that had to release a city.
constexpr int first_most_states = 4000;
constexpr std::int64_t first_sweep_work = 500'000;
constexpr std::int64_t first_sweep_work_per_edge = 200;
// Each city that the elimination order leaves out has to be released, which weakens the bound. Past
// the first share the sweep is not worth running, and past the second no other order will do.
constexpr int most_omitted_percent = 2;
constexpr int hopeless_omitted_percent = 5;

}  // namespace

PathSolver::PathSolver(const Kernel& kernel)
    : kernel_(kernel),
      limits_{first_most_states,
              first_sweep_work + first_sweep_work_per_edge * kernel.graph.edge_count()},
      spared_(kernel.graph.n()) {}

std::optional<PathSolver::Proposal> PathSolver::propose(const TwoMatching& guide,
                                                        const Deadline& deadline) {
  const ShrunkKernel shrunk = shrink_to_hubs(kernel_, spared_, work_, deadline);
  if (deadline.passed()) return std::nullopt;
  // If the whole kernel has shrunk to one hub, the answer is one path, which has two ends.
  std::optional<Trails> trails = Trails{2, 0, {}};
  if (shrunk.first_hub() > 0) {
    const std::vector<City> order =
        elimination_order(shrunk.kernel.graph, most_slots - 1, random_, work_, deadline);
    const auto omitted = shrunk.kernel.graph.n() - std::ssize(order);
    is_too_wide_ = 100 * omitted > hopeless_omitted_percent * shrunk.kernel.graph.n();
    if (100 * omitted > most_omitted_percent * shrunk.kernel.graph.n() || deadline.passed())
      return std::nullopt;
    Parts parts = Parts::for_paths(shrunk.kernel, shrunk.first_hub());
    trails = sweep_for_paths(parts, order, limits_, deadline);
    work_ += parts.work();
  }
  if (!trails) return std::nullopt;
  if (trails->released > 0) limits_.raise();
  Lifted lifted = lift(kernel_, shrunk, *trails, guide, random_, work_, deadline);
  for (const City city : lifted.excess_ends) {
    spared_[city] = true;
    for (const City other : kernel_.graph.neighbours(city)) spared_[other] = true;
  }
  return Proposal{kernel_.graph.n() - (trails->missing + 1) / 2, std::move(lifted.edges)};
}

}  // namespace tsp12
