// Cost a tour, which is `given`. The answer is its 2-edges, and its cost as the number.
#include "solve/solve.hpp"
#include "teach/drawing.hpp"

namespace tsp12::teach {
namespace {

std::optional<Exercise> draw(int level, Random& random) {
  Exercise exercise{draw_map(2 + level, level == 1 ? 2 : 3, 62, random)};
  const Graph& graph = exercise.instance.graph;
  // A tour that is short on the full grid is easy to follow by eye.
  const Instance grid = draw_map(2 + level, level == 1 ? 2 : 3, 100, random);
  exercise.given = edges_round(solve(grid, {}).tour);
  exercise.model.edges = two_edges_of(graph, exercise.given);
  exercise.model.number = exercise.target = cost_of(graph, exercise.given);
  const auto twos = std::ssize(exercise.model.edges);
  if (twos <= level || twos > level + 2 || only_in(graph.edges(), exercise.given).empty())
    return std::nullopt;
  return exercise;
}

Verdict judge(const Exercise& exercise, const Answer& answer) {
  const std::vector<Edge>& twos = exercise.model.edges;
  if (const auto stray = only_in(answer.edges, exercise.given); !stray.empty()) {
    return {false,
            message("The tour does not hop from {0} to {1}.", stray[0].u, stray[0].v),
            {},
            {stray[0]}};
  }
  if (const auto cheap = only_in(answer.edges, twos); !cheap.empty()) {
    return {false,
            message("A line joins {0} and {1}, so that hop costs only 1.", cheap[0].u, cheap[0].v),
            {},
            {cheap[0]}};
  }
  if (const auto missed = only_in(twos, answer.edges); !missed.empty()) {
    return {false,
            message("No line joins {0} and {1}, so that hop costs 2.", missed[0].u, missed[0].v),
            {},
            {},
            {missed[0]}};
  }
  const City n = exercise.instance.graph.n();
  if (answer.number != exercise.target) {
    return {false,
            message("Those are the right hops. Now count 1 for each of the {0} hops, and 1 more "
                    "for each of those.",
                    n),
            {},
            {},
            twos};
  }
  return {true, message("{0} hops, and 1 more for each of {1}: the tour costs {2}.", n, twos.size(),
                        exercise.target)};
}

}  // namespace

Kind cost_kind() { return {"cost", draw, judge}; }

}  // namespace tsp12::teach
