// Augment a 2-matching, which is `given`. The answer is the cities of a trail, in order.
#include "graph/two_matching.hpp"
#include "prove/components.hpp"
#include "teach/drawing.hpp"

namespace tsp12::teach {
namespace {

constexpr std::size_t longest_trail = 9;

Verdict judge(const Exercise& exercise, const Answer& answer) {
  const Graph& graph = exercise.instance.graph;
  const Graph chosen(graph.n(), exercise.given);
  const Tour& trail = answer.cities;
  if (trail.size() < 2) return {false, message("A trail needs at least two cities.")};
  std::vector<Edge> edges;
  for (std::size_t i = 1; i < trail.size(); ++i) {
    const Edge edge{trail[i - 1], trail[i]};
    const auto faulty = [&](Message reason) {
      return Verdict{false, std::move(reason), {}, {edge}};
    };
    if (!graph.has_edge(edge.u, edge.v))
      return faulty(message("No 1-edge joins {0} and {1}.", edge.u, edge.v));
    if (only_in({&edge, 1}, edges).empty())
      return faulty(message("The trail takes {0}–{1} twice.", edge.u, edge.v));
    if (chosen.has_edge(edge.u, edge.v) != (i % 2 == 0)) {
      return faulty(
          message("The trail must take an unchosen edge, then a chosen one, and so on: {0}–{1} is "
                  "out of turn.",
                  edge.u, edge.v));
    }
    edges.push_back(edge);
  }
  if (edges.size() % 2 == 0) {
    return {false,
            message("The trail ends on a chosen edge, so flipping it gains nothing."),
            {},
            {edges.back()}};
  }
  for (const City end : {trail.front(), trail.back()}) {
    if (chosen.degree(end) + 1 + int{trail.front() == trail.back()} > 2) {
      return {false, message("Flipping the trail would give city {0} a third edge.", end), {end}};
    }
  }
  return {true, message("Flipping this trail takes the 2-matching from {0} edges to {1}.",
                        exercise.given.size(), exercise.given.size() + 1)};
}

// Breadth first, so the shortest. Empty if there is none within reach.
Tour shortest_trail(const Exercise& exercise, const TwoMatching& chosen) {
  const Graph& graph = exercise.instance.graph;
  std::vector<Tour> open;
  for (City city = 0; city < graph.n(); ++city) {
    if (chosen.degree(city) < 2) open.push_back({city});
  }
  for (std::size_t next = 0; next < open.size() && open[next].size() <= longest_trail; ++next) {
    const City last = open[next].back();
    const bool drops = open[next].size() % 2 == 0;
    for (const City other : graph.neighbours(last)) {
      if (chosen.contains(last, other) != drops) continue;
      Tour longer = open[next];
      longer.push_back(other);
      if (!drops && chosen.degree(other) < 2 && judge(exercise, {{}, longer}).is_right)
        return longer;
      open.push_back(std::move(longer));
    }
  }
  return {};
}

std::optional<Exercise> draw(int level, Random& random) {
  Exercise exercise{draw_map(2 + level, 3, 72, random)};
  std::vector<Edge> edges = exercise.instance.graph.edges();
  random.shuffle(edges);
  TwoMatching chosen(exercise.instance.graph.n());
  for (const auto [u, v] : edges) {
    if (chosen.degree(u) < 2 && chosen.degree(v) < 2) chosen.add(u, v);
  }
  exercise.given = edges_of(chosen);
  exercise.model.cities = shortest_trail(exercise, chosen);
  if (std::ssize(exercise.model.cities) != 2 + 2 * level) return std::nullopt;
  return exercise;
}

}  // namespace

Kind augment_kind() { return {"augment", draw, judge}; }

}  // namespace tsp12::teach
