#include "exact/path_solver.hpp"

#include "exact/tree/elimination.hpp"
#include "exact/tree/lift.hpp"

namespace tsp12 {
namespace {

constexpr int first_most_states = 4000;

}  // namespace

PathSolver::PathSolver(const Kernel& kernel)
    : kernel_(kernel),
      limits_{first_most_states, 500'000 + std::int64_t{200} * kernel.graph.edge_count()},
      spared_(kernel.graph.n()) {}

std::optional<PathSolver::Proposal> PathSolver::propose(const TwoMatching& guide,
                                                        const Deadline& deadline) {
  const ShrunkKernel shrunk = shrink_to_hubs(kernel_, spared_, work_, deadline);
  if (deadline.passed()) return std::nullopt;
  std::optional<Trails> trails = Trails{2, 0, {}};
  if (shrunk.first_hub() > 0) {
    const std::vector<City> order =
        elimination_order(shrunk.kernel.graph, most_slots - 1, random_, work_, deadline);
    // Each city left out would be released, and with many the bound says nothing.
    is_too_wide_ = 50 * std::ssize(order) < 49 * shrunk.kernel.graph.n();
    if (is_too_wide_ || deadline.passed()) return std::nullopt;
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
