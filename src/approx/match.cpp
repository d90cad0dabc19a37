#include "approx/match.hpp"

#include "approx/decompose.hpp"
#include "approx/join.hpp"
#include "approx/link_cycles.hpp"
#include "approx/merge.hpp"
#include "approx/normalise.hpp"

namespace tsp12 {
namespace {

void record_structure(Structure structure, const CycleGraph& bipartite, Trace& trace) {
  for (std::size_t arc = 0; arc < bipartite.tails.size(); ++arc) {
    structure.links.push_back(bipartite.link(static_cast<int>(arc)));
  }
  std::erase(structure.matching, Edge{no_city, no_city});
  trace.structure = std::move(structure);
  for (const StepKind kind : {StepKind::bipartite_graph, StepKind::matching,
                              StepKind::functional_graph, StepKind::decompose}) {
    trace.steps.push_back({kind});
  }
}

}  // namespace

Tour match(const Graph& graph, const Cycles& cover, Trace* trace, std::span<const Edge> planted,
           int* unmatched) {
  if (unmatched != nullptr) *unmatched = 0;
  WorkingCover working(graph, cover, trace);
  const City impure_city = normalise(working);
  const Cycles cycles = working.cycles();
  if (cycles.count() == 1) return cycles.cities;

  const std::vector<int> cycle_of = cycle_of_cities(cycles);
  const int impure_cycle = impure_city == no_city ? no_cycle : cycle_of[impure_city];
  CycleGraph bipartite = bipartite_graph(graph, cycles, cycle_of, impure_cycle);
  const std::vector<Edge> links = maximum_matching(bipartite, cycle_of, planted);
  if (unmatched != nullptr) {
    const auto without_link = std::count(links.begin(), links.end(), Edge{no_city, no_city});
    *unmatched = static_cast<int>(without_link) - int{impure_cycle != no_cycle};
  }
  const std::vector<int> successor = functional_graph(links, cycle_of);
  const std::vector<Group> groups = decompose(successor);
  if (trace != nullptr) record_structure({cycles, {}, links, successor, groups}, bipartite, *trace);

  merge_groups(working, cycles, links, groups);

  // A merged piece has a 2-edge, or else cost 1 less than its allowance: it joins for free.
  std::vector<bool> isolated_and_pure(cycles.count());
  for (const auto& [kind, members] : groups) {
    isolated_and_pure[members[0]] = kind == GroupKind::isolated && members[0] != impure_cycle;
  }
  return join_cycles(working, working.cycles(), [&](std::span<const City> piece) -> bool {
    return isolated_and_pure[cycle_of[piece[0]]];
  });
}

}  // namespace tsp12
