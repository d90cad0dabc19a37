// Join two cycles as cheaply as can be. The answer is the edge to cut in each; the four ends then
// reconnect in the cheaper way.
#include "teach/drawing.hpp"

namespace tsp12::teach {
namespace {

struct Join {
  int change;
  std::vector<Edge> added;
};

Join join_at(const Graph& graph, Edge one, Edge other) {
  const std::vector<Edge> ways[] = {{{one.u, other.u}, {one.v, other.v}},
                                    {{one.u, other.v}, {one.v, other.u}}};
  const auto& added = ways[int{cost_of(graph, ways[1]) < cost_of(graph, ways[0])}];
  return {cost_of(graph, added) - graph.distance(one.u, one.v) - graph.distance(other.u, other.v),
          added};
}

// Level 1 has 2-edges to cut at, level 2 has links, and level 3 has both.
std::optional<Exercise> draw(int level, Random& random) {
  const int lengths[] = {random.between(4, 4 + level), random.between(4, 4 + level)};
  Exercise exercise{draw_cycles(lengths, random)};
  const Cycles& cycles = exercise.instance.planted_cover.value();
  std::vector<Edge> twos;
  for (int cycle = 0; cycle < 2 && level != 2; ++cycle) {
    for (int count = 0; count < (level + 1) / 2; ++count)
      twos.push_back({cycles[cycle][2 * count], cycles[cycle][2 * count + 1]});
  }
  std::vector<Edge> links;
  for (int count = level == 1 ? 0 : random.between(level - 1, level + 1); count > 0; --count) {
    links.push_back({any_of(cycles[0], random), any_of(cycles[1], random)});
  }
  connect(exercise.instance, links, twos);
  exercise.target = 3;
  int best_pairs = 0;
  for (const Edge one : edges_round(cycles[0])) {
    for (const Edge other : edges_round(cycles[1])) {
      const int change = join_at(exercise.instance.graph, one, other).change;
      if (change < exercise.target) best_pairs = 0;
      if (change > exercise.target) continue;
      ++best_pairs;
      exercise.target = change;
      exercise.model.edges = {one, other};
    }
  }
  if (5 * best_pairs > lengths[0] * lengths[1] || (level == 3 && best_pairs > 1))
    return std::nullopt;
  return exercise;
}

Verdict judge(const Exercise& exercise, const Answer& answer) {
  const Cycles& cycles = exercise.instance.planted_cover.value();
  const std::vector<Edge> cuts = edge_set(answer.edges);
  const auto cuts_outside = [&](int cycle) {
    return only_in(cuts, edges_round(cycles[cycle])).size();
  };
  if (cuts.size() != 2 || cuts_outside(0) != 1 || cuts_outside(1) != 1 ||
      !only_in(cuts, edges_round(cycles)).empty()) {
    return {false, message("Cut exactly one edge of each cycle."), {}, cuts};
  }
  const Graph& graph = exercise.instance.graph;
  const auto [change, added] = join_at(graph, cuts[0], cuts[1]);
  const int out = cost_of(graph, cuts);
  if (change == exercise.target) {
    return {true,
            message("The cuts save {0} and the green edges cost {1}. No join is cheaper.", out,
                    out + change),
            {},
            {},
            added};
  }
  return {false,
          message("The cuts save {0} and the green edges cost {1}. Other cuts do better.", out,
                  out + change),
          {},
          {},
          added};
}

}  // namespace

Kind join_kind() { return {"join", draw, judge}; }

}  // namespace tsp12::teach
