#include "cover/close_paths.hpp"

namespace tsp12 {
namespace {

// Any of the few loose cities can come first at no cost, so the first with a 1-neighbour does.
Cycles splice(const Graph& graph, Tour loose, const Cycles& cycles) {
  const auto is_loose = [&](City city) {
    return std::find(loose.begin(), loose.end(), city) != loose.end();
  };
  City host = cycles.cities.front();
  for (auto first = loose.begin(); first != loose.end(); ++first) {
    const auto around = graph.neighbours(*first);
    const auto neighbour = std::find_if_not(around.begin(), around.end(), is_loose);
    if (neighbour == around.end()) continue;
    host = *neighbour;
    std::rotate(loose.begin(), first, loose.end());
    break;
  }
  Cycles cover;
  for (int cycle = 0; cycle < cycles.count(); ++cycle) {
    for (const City city : cycles[cycle]) {
      cover.cities.push_back(city);
      if (city == host) cover.cities.insert(cover.cities.end(), loose.begin(), loose.end());
    }
    cover.close();
  }
  return cover;
}

}  // namespace

Cycles close_paths(const Graph& graph, const TwoMatching& matching) {
  PathsAndCycles parts = paths_and_cycles(matching);
  const Tour& loose = parts.paths.cities;
  if (loose.empty()) return std::move(parts.cycles);
  const bool pure_triangle = loose.size() == 3 && is_pure(graph, loose);
  if (loose.size() < 3 || (pure_triangle && parts.cycles.count() > 0)) {
    return splice(graph, loose, parts.cycles);
  }
  parts.cycles.add(loose);
  return std::move(parts.cycles);
}

}  // namespace tsp12
