// Build Algorithm 2's matching. The answer is its links, each from a city of a cycle to the city
// that the cycle is matched to.
#include "approx/link_cycles.hpp"
#include "teach/drawing.hpp"

namespace tsp12::teach {
namespace {

// By cycle, starting from `links`.
std::vector<Edge> grown(const Instance& instance, std::span<const Edge> links) {
  const Cycles& cycles = instance.planted_cover.value();
  const std::vector<int> cycle_of = cycle_of_cities(cycles);
  CycleGraph graph = bipartite_graph(instance.graph, cycles, cycle_of, no_cycle);
  std::vector<Edge> all = maximum_matching(graph, cycle_of, links);
  std::erase(all, Edge{no_city, no_city});
  return all;
}

// Each cycle in turn takes the first free city that it finds.
int size_in_order(const Instance& instance) {
  const Cycles& cycles = instance.planted_cover.value();
  const Bipartite arcs =
      bipartite_graph(instance.graph, cycles, cycle_of_cities(cycles), no_cycle).bipartite;
  std::vector<City> taken;
  for (int cycle = 0; cycle < cycles.count(); ++cycle) {
    const auto end = arcs.heads.begin() + arcs.starts[cycle + 1];
    const auto free = std::find_if(arcs.heads.begin() + arcs.starts[cycle], end, [&](City city) {
      return std::count(taken.begin(), taken.end(), city) == 0;
    });
    if (free != end) taken.push_back(*free);
  }
  return static_cast<int>(taken.size());
}

// The links go to a few cities, so that cycles compete for them.
std::optional<Exercise> draw(int level, Random& random) {
  const int count = 2 + 2 * level;
  Exercise exercise{draw_cycles(std::vector<int>(count, 3), random)};
  const Cycles& cycles = exercise.instance.planted_cover.value();
  std::vector<Edge> links;
  for (int link = 0; link < count + level - 1; ++link) {
    const int from = link % count;
    const int to = random.below(1 + level);
    if (to != from) links.push_back({any_of(cycles[from], random), cycles[to][0]});
  }
  connect(exercise.instance, links);
  exercise.model.edges = grown(exercise.instance, {});
  exercise.target = static_cast<int>(exercise.model.edges.size());
  if (size_in_order(exercise.instance) == exercise.target || exercise.target < count - level + 1)
    return std::nullopt;
  return exercise;
}

Verdict judge(const Exercise& exercise, const Answer& answer) {
  const Instance& instance = exercise.instance;
  const std::vector<int> cycle_of = cycle_of_cities(instance.planted_cover.value());
  for (std::size_t i = 0; i < answer.edges.size(); ++i) {
    const Edge link = answer.edges[i];
    const auto [u, v] = link;
    if (!instance.graph.has_edge(u, v))
      return {false, message("No 1-edge joins {0} and {1}.", u, v), {}, {link}};
    if (cycle_of[u] == cycle_of[v]) {
      return {false,
              message("{0} and {1} are in the same cycle, and a link must leave it.", u, v),
              {},
              {link}};
    }
    for (const Edge earlier : std::span(answer.edges).first(i)) {
      if (cycle_of[earlier.u] == cycle_of[u]) {
        return {false,
                message("The cycle of city {0} has two links, and may have one.", u),
                {},
                {earlier, link}};
      }
      if (earlier.v == v)
        return {false, message("Two cycles are matched to city {0}.", v), {v}, {earlier, link}};
    }
  }
  const auto size = std::ssize(answer.edges);
  if (size == exercise.target)
    return {true, message("Cycles matched: {0}. No matching has more.", size)};
  Verdict verdict{
      false, message("Cycles matched: {0}. There can be more: look at the green arrows.", size)};
  for (const Edge link : grown(instance, answer.edges)) {
    if (std::count(answer.edges.begin(), answer.edges.end(), link) == 0)
      verdict.better.push_back(link);
  }
  return verdict;
}

}  // namespace

Kind matching_kind() { return {"matching", draw, judge}; }

}  // namespace tsp12::teach
