#include "prove/subtour_lp.hpp"

#include <cmath>
#include <numeric>
#include <set>

#include "prove/cuts.hpp"
#include "prove/prover.hpp"

namespace tsp12 {
namespace {

// Between the LP library's value and the one that its duals prove.
constexpr double most_disagreement = 1e-3;
// Costs are rounded to six decimals, which hides the library's rounding errors.
constexpr double cost_precision = 1e6;

LpPoint point_of(const Program& program, const std::vector<double>& values) {
  LpPoint point;
  for (int column = 0; column < program.columns(); ++column) {
    if (values[column] <= whole_tolerance) continue;
    point.edges.push_back(program.edge(column));
    point.values.push_back(values[column]);
  }
  const double held = std::accumulate(values.begin(), values.end(), 0.0);
  point.cost = std::round((2 * program.n() - held) * cost_precision) / cost_precision;
  return point;
}

LpPoint point_of(const Graph& graph, const Tour& tour) {
  LpPoint point;
  for_each_edge(tour, [&](City u, City v) {
    if (graph.has_edge(u, v)) point.edges.push_back({u, v});
  });
  point.values.assign(point.edges.size(), 1);
  point.cost = cycle_cost(graph, tour);
  return point;
}

class CuttingPlanes {
 public:
  CuttingPlanes(const Graph& graph, LpBackend& backend)
      : program_(graph, TwoMatching(graph.n()), Banned::subtours), relaxation_(program_, backend) {}

  std::optional<SubtourLp> solve(const LpPoint& tour, const Deadline& deadline) {
    SubtourLp result;
    while (!deadline.passed()) {
      const std::optional<LpSolution> solution = relaxation_.solve(deadline);
      if (!solution) return std::nullopt;
      if (!solution->optimal) continue;
      LpPoint point = point_of(program_, solution->values);
      const auto violated = subtour_sets(program_, solution->values);
      if (sets_.empty()) {
        result.first = point;
        for (const auto& set : violated) result.first.sets.add(set);
      }
      // The tour is a solution too, so nothing is left to gain once it is as cheap.
      const bool tour_is_optimal = point.cost >= tour.cost;
      if (!tour_is_optimal && !violated.empty()) {
        if (!add_cuts(violated, solution->values)) return std::nullopt;
        continue;
      }
      result.last = violated.empty() ? point : tour;
      return finished(std::move(result), solution->duals);
    }
    return std::nullopt;
  }

 private:
  // Among dense clusters the LP sidesteps each cut at no cost, so the sets that the recent
  // solutions violate on average are cut too. False if nothing is new, which is the library's
  // fault.
  bool add_cuts(std::vector<std::vector<City>> sets, const std::vector<double>& values) {
    if (average_.empty()) average_ = values;
    for (std::size_t i = 0; i < values.size(); ++i)
      average_[i] += (values[i] - average_[i]) / averaged_solutions;
    for (auto& set : subtour_sets(program_, average_)) sets.push_back(std::move(set));
    std::vector<Row> rows;
    for (const auto& set : sets) {
      if (!known_.insert(set).second) continue;
      rows.push_back(program_.cycle_row(set));
      sets_.push_back(set);
    }
    const bool any = !rows.empty();
    relaxation_.add_cuts(std::move(rows), false);
    return any;
  }

  std::optional<SubtourLp> finished(SubtourLp result, const std::vector<double>& duals) const {
    const std::int64_t most_held = relaxation_.certify(duals).bound;
    const double proved = 2 * program_.n() - static_cast<double>(most_held) / Certificate::unit;
    if (std::abs(proved - result.last.cost) > most_disagreement) return std::nullopt;
    result.bound = 2 * program_.n() - static_cast<int>(most_held / Certificate::unit);
    result.cuts = static_cast<int>(sets_.size());
    const auto of_cuts = std::span(duals).last(sets_.size());
    for (std::size_t cut = 0; cut < sets_.size(); ++cut) {
      if (of_cuts[cut] > whole_tolerance) result.last.sets.add(sets_[cut]);
    }
    return result;
  }

  Program program_;
  Relaxation relaxation_;
  std::vector<std::vector<City>> sets_;  // by cut
  std::set<std::vector<City>> known_;
  std::vector<double> average_;
};

}  // namespace

std::optional<SubtourLp> subtour_lp(const Graph& graph, const Tour& known, LpBackend* backend,
                                    const Deadline& deadline) {
  const LpPoint tour = point_of(graph, known);
  if (tour.cost == graph.n() || graph.edge_count() == 0) {
    return SubtourLp{tour, tour, 0, static_cast<int>(tour.cost)};
  }
  if (backend == nullptr || graph.edge_count() > most_prover_edges) return std::nullopt;
  return CuttingPlanes(graph, *backend).solve(tour, deadline);
}

}  // namespace tsp12
