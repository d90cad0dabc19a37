#include "explain/cover_search.hpp"

#include "cover/close_paths.hpp"
#include "explain/separator.hpp"
#include "matching/greedy_start.hpp"
#include "matching/largest_two_matching.hpp"
#include "prove/components.hpp"
#include "solve/renumbering.hpp"

namespace tsp12 {
namespace {

// Hierholzer's walk, taking an added and a removed edge in turn. A trail may pass a city twice, and
// a detour from it then comes back by the other kind of edge, so it can be spliced in.
Tour walk(const Augmentation& trail, TwoMatching (&sides)[2]) {
  for (const auto [u, v] : trail.added) sides[0].add(u, v);
  for (const auto [u, v] : trail.removed) sides[1].add(u, v);
  Tour open{trail.from};
  Tour done;
  while (!open.empty()) {
    TwoMatching& side = sides[(open.size() - 1) % 2];
    const City next = side.partners(open.back())[0];
    if (next == no_city) {
      done.push_back(open.back());
      open.pop_back();
    } else {
      side.remove(open.back(), next);
      open.push_back(next);
    }
  }
  return {done.rbegin(), done.rend()};
}

void undo(const Renumbering& renumbering, CoverSearch& search) {
  WitnessCount& witness = search.witness;
  for (auto* edges : {&search.safe, &search.start, &witness.inside}) renumbering.undo(*edges);
  for (auto* cities :
       {&search.cheapest.cities, &witness.hubs, &witness.spare, &witness.groups.cities}) {
    renumbering.undo(*cities);
  }
  for (Trail& trail : search.trails) {
    renumbering.undo(trail.cities);
    renumbering.undo(trail.blossom);
  }
  for (GreedyTry& attempt : search.tries) renumbering.undo(attempt.picks);
}

}  // namespace

WitnessCount count_witness(const Graph& graph, const Witness& witness) {
  WitnessCount count;
  std::vector<bool> is_apart(graph.n());
  for (City city = 0; city < graph.n(); ++city) {
    is_apart[city] = witness[city] != WitnessPart::rest;
    if (is_apart[city])
      (witness[city] == WitnessPart::u ? count.hubs : count.spare).push_back(city);
  }
  const auto is_spare = [&](City city) { return witness[city] == WitnessPart::w; };
  for (const Edge edge : graph.edges()) {
    if (is_spare(edge.u) && is_spare(edge.v)) count.inside.push_back(edge);
  }
  count.groups = components_without(graph, is_apart);
  for (int group = 0; group < count.groups.count(); ++group) {
    int ends = 0;
    for (const City city : count.groups[group]) {
      const auto around = graph.neighbours(city);
      ends += 2 + static_cast<int>(std::count_if(around.begin(), around.end(), is_spare));
    }
    count.shares.push_back(ends / 2);
  }
  return count;
}

CoverSearch record_cover_search(const Instance& instance, const RunOptions& options) {
  const Renumbering renumbering(instance.graph.n(), options.ties);
  const Graph graph = renumbering.apply(instance).graph;
  CoverSearch search;
  TwoMatching safe;
  TwoMatching start = greedy_start(graph, &safe);
  search.safe = edges_of(safe);
  search.start = edges_of(start);
  std::vector<Augmentation> log;
  const LargestTwoMatching largest = largest_two_matching(graph, std::move(start), &log);
  TwoMatching sides[] = {TwoMatching(graph.n()), TwoMatching(graph.n())};
  for (const Augmentation& trail : log)
    search.trails.push_back({walk(trail, sides), trail.blossom});
  search.cheapest = close_paths(graph, largest.matching);
  search.witness = count_witness(graph, largest.witness);
  if (options.cover == CoverKind::greedy) greedy_cover(graph, options.ties, &search.tries);
  undo(renumbering, search);
  return search;
}

Json to_json(const CoverSearch& search) {
  const auto trail_json = [](const Trail& trail) {
    return Json::object({{"cities", trail.cities}, {"blossom", trail.blossom}});
  };
  const auto try_json = [](const GreedyTry& attempt) {
    return Json::object({{"picks", attempt.picks}, {"cost", attempt.cost}});
  };
  const WitnessCount& witness = search.witness;
  return Json::object({{"safe", search.safe},
                       {"start", search.start},
                       {"trails", Json(search.trails, trail_json)},
                       {"cheapest", search.cheapest},
                       {"witness", Json::object({{"hubs", witness.hubs},
                                                 {"spare", witness.spare},
                                                 {"inside", witness.inside},
                                                 {"groups", witness.groups},
                                                 {"shares", witness.shares}})},
                       {"tries", Json(search.tries, try_json)}});
}

}  // namespace tsp12
