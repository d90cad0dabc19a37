#include "solve/renumbering.hpp"

#include <numeric>

#include "graph/random.hpp"

namespace tsp12 {
namespace {

void renumber(std::vector<City>& cities, const std::vector<City>& number) {
  for (City& city : cities) city = number[city];
}

void renumber(std::vector<Edge>& edges, const std::vector<City>& number) {
  for (Edge& edge : edges) edge = {number[edge.u], number[edge.v]};
}

void renumber(Trace& trace, const std::vector<City>& number) {
  renumber(trace.start.cities, number);
  renumber(trace.order, number);
  for (Step& step : trace.steps) {
    renumber(step.removed, number);
    renumber(step.added, number);
    renumber(step.charged, number);
    renumber(step.cities, number);
    renumber(step.shown, number);
  }
  if (!trace.structure) return;
  renumber(trace.structure->cycles.cities, number);
  renumber(trace.structure->links, number);
  renumber(trace.structure->matching, number);
}

}  // namespace

Renumbering::Renumbering(City n, std::uint64_t seed) : new_number_(n), old_number_(n) {
  std::iota(new_number_.begin(), new_number_.end(), 0);
  // Not the generators' stream, which the same number often seeds.
  if (seed != 0) Random(~seed).shuffle(new_number_);
  for (City city = 0; city < n; ++city) old_number_[new_number_[city]] = city;
}

Instance Renumbering::apply(const Instance& instance) const {
  std::vector<Edge> edges = instance.graph.edges();
  renumber(edges, new_number_);
  Instance result;
  result.graph = Graph(instance.graph.n(), edges);
  result.planted_cover = instance.planted_cover;
  if (result.planted_cover) renumber(result.planted_cover->cities, new_number_);
  result.planted_matching = instance.planted_matching;
  renumber(result.planted_matching, new_number_);
  return result;
}

void Renumbering::undo(std::vector<City>& cities) const { renumber(cities, old_number_); }

void Renumbering::undo(std::vector<Edge>& edges) const { renumber(edges, old_number_); }

void Renumbering::undo(Report& report) const {
  renumber(report.tour, old_number_);
  renumber(report.cover_cycles.cities, old_number_);
  if (report.polished) renumber(report.polished->tour, old_number_);
  if (report.trace) renumber(*report.trace, old_number_);
}

}  // namespace tsp12
