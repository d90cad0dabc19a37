#include "cover/greedy_cover.hpp"

#include <limits>

#include "cover/close_paths.hpp"
#include "graph/random.hpp"

namespace tsp12 {
namespace {

constexpr int covers_compared = 5;
// On some graphs, such as a triangle beside a lone city, every attempt is a dead end. After this
// many, the one or two cities left over are spliced in instead.
constexpr int most_restarts = 20;

void pick(Edge edge, TwoMatching& chosen, GreedyTry* entry) {
  chosen.add(edge.u, edge.v);
  if (entry != nullptr) entry->picks.push_back(edge);
}

// Pairs off the cities that still have room, until none has or a dead end leaves one or two.
void add_two_edges(TwoMatching& chosen, Random& random, GreedyTry* entry) {
  std::vector<City> open;
  for (City city = 0; city < chosen.n(); ++city) {
    if (chosen.degree(city) < 2) open.push_back(city);
  }
  while (open.size() > 2 || (open.size() == 2 && !chosen.contains(open[0], open[1]))) {
    const int i = random.below(open.size());
    const int j = random.below(open.size());
    if (i == j || chosen.contains(open[i], open[j])) continue;
    pick({open[i], open[j]}, chosen, entry);
    for (const int at : {std::max(i, j), std::min(i, j)}) {
      if (chosen.degree(open[at]) < 2) continue;
      open[at] = open.back();
      open.pop_back();
    }
  }
}

}  // namespace

Cycles greedy_cover(const Graph& graph, std::uint64_t seed, std::vector<GreedyTry>* log) {
  Random random(seed);
  std::vector<Edge> edges = graph.edges();
  Cycles best;
  int best_cost = std::numeric_limits<int>::max();
  for (int covers = 0, restarts = 0; covers < covers_compared;) {
    TwoMatching chosen(graph.n());
    GreedyTry* entry = log != nullptr ? &log->emplace_back() : nullptr;
    random.shuffle(edges);
    for (const auto [u, v] : edges) {
      if (chosen.degree(u) < 2 && chosen.degree(v) < 2) pick({u, v}, chosen, entry);
    }
    add_two_edges(chosen, random, entry);
    if (chosen.size() < graph.n() && restarts++ < most_restarts) continue;
    ++covers;
    Cycles cover = close_paths(graph, chosen);
    const int cost = cover_cost(graph, cover);
    if (entry != nullptr) entry->cost = cost;
    if (cost < best_cost) {
      best = std::move(cover);
      best_cost = cost;
    }
  }
  return best;
}

}  // namespace tsp12
