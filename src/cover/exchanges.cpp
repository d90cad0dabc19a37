#include "cover/exchanges.hpp"

#include "graph/two_matching.hpp"

namespace tsp12 {
namespace {

TwoMatching as_two_matching(City n, const std::vector<Edge>& edges) {
  TwoMatching matching(n);
  for (const auto [u, v] : edges) matching.add(u, v);
  return matching;
}

// Walks a removed edge, then an added one, and so on, and cuts off a trail whenever one closes.
std::vector<Step> closed_trails(City n, const Step& whole) {
  TwoMatching sides[] = {as_two_matching(n, whole.removed), as_two_matching(n, whole.added)};
  std::vector<Step> trails;
  std::vector<std::array<int, 2>> position(n, {-1, -1});  // in the walk, by the side that leaves
  for (City first = 0; first < n; ++first) {
    std::vector<City> walk{first};
    position[first][0] = 0;
    while (walk.size() > 1 || sides[0].degree(first) > 0) {
      TwoMatching& side = sides[(walk.size() - 1) % 2];
      const City city = side.partners(walk.back())[0];
      side.remove(walk.back(), city);
      int& earlier = position[city][walk.size() % 2];
      if (earlier < 0) {
        earlier = static_cast<int>(walk.size());
        walk.push_back(city);
        continue;
      }
      Step& trail = trails.emplace_back(Step{StepKind::break_triangles});
      walk.push_back(city);
      for (std::size_t at = earlier; at + 1 < walk.size(); ++at) {
        (at % 2 == 0 ? trail.removed : trail.added).push_back({walk[at], walk[at + 1]});
        if (static_cast<int>(at) > earlier) position[walk[at]][at % 2] = -1;
      }
      walk.resize(earlier + 1);
    }
    position[first][0] = -1;
  }
  return trails;
}

void append(Step& step, const Step& more) {
  step.removed.insert(step.removed.end(), more.removed.begin(), more.removed.end());
  step.added.insert(step.added.end(), more.added.begin(), more.added.end());
  step.cost_change += more.cost_change;
}

}  // namespace

void record_exchanges(const Graph& graph, const Cycles& from, const Cycles& to, Trace& trace) {
  const std::vector<int> cycle_of = cycle_of_cities(from);
  std::vector<bool> touched(from.count());
  Step others{StepKind::break_triangles};
  for (Step& trail : closed_trails(graph.n(), difference(others.kind, graph, from, to))) {
    for (const auto [u, v] : trail.added) trail.cost_change += graph.distance(u, v);
    for (const auto [u, v] : trail.removed) {
      trail.cost_change -= graph.distance(u, v);
      const auto cycle = from[cycle_of[u]];
      if (!touched[cycle_of[u]] && cycle.size() == 3 && is_pure(graph, cycle)) {
        trail.cities.insert(trail.cities.end(), cycle.begin(), cycle.end());
      }
      touched[cycle_of[u]] = true;
    }
    if (trail.cities.empty()) {
      append(others, trail);
    } else {
      trace.steps.push_back(std::move(trail));
    }
  }
  if (!others.removed.empty()) trace.steps.push_back(std::move(others));
}

}  // namespace tsp12
