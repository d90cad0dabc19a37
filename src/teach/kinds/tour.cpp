// Find an optimal tour. The answer is its cities, in order.
#include "explain/separator.hpp"
#include "solve/solve.hpp"
#include "teach/drawing.hpp"

namespace tsp12::teach {
namespace {

constexpr City most_cities = 16;

std::optional<Exercise> draw(int level, Random& random) {
  Instance instance =
      draw_map(level == 3 ? 5 : 4, level == 1 ? 2 : 3, level == 1 ? 72 : 64, random);
  const City n = instance.graph.n();
  if (components_without(instance.graph, std::vector<bool>(n)).count() > 1) return std::nullopt;
  const int easy = solve(instance, {{"patch"}}).cost;
  Exercise exercise = tour_exercise(std::move(instance));
  if (exercise.target == easy || exercise.target != n + (level + 1) / 2) return std::nullopt;
  return exercise;
}

// The first exchange of two edges that gains, if there is one.
void point_out_exchange(const Graph& graph, const Tour& tour, Verdict& verdict) {
  const std::size_t n = tour.size();
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = i + 2; j < n && (j + 1) % n != i; ++j) {
      const std::vector<Edge> out{{tour[i], tour[i + 1]}, {tour[j], tour[(j + 1) % n]}};
      const std::vector<Edge> in{{out[0].u, out[1].u}, {out[0].v, out[1].v}};
      if (cost_of(graph, in) >= cost_of(graph, out)) continue;
      verdict = {
          false,
          message("This tour costs {0}. Trading the red edges for the green ones makes it cheaper.",
                  cycle_cost(graph, tour)),
          {},
          out,
          in};
      return;
    }
  }
}

Verdict judge(const Exercise& exercise, const Answer& answer) {
  const Graph& graph = exercise.instance.graph;
  const Tour& tour = answer.cities;
  std::vector<City> faulty;
  for (City city = 0; city < graph.n(); ++city) {
    if (std::count(tour.begin(), tour.end(), city) != 1) faulty.push_back(city);
  }
  if (!faulty.empty())
    return {false, message("A tour visits every city once, and so city {0} too.", faulty[0]),
            faulty};
  const int cost = cycle_cost(graph, tour);
  if (cost == exercise.target)
    return {true, message("This tour costs {0}, and none is cheaper.", cost)};
  Verdict verdict{false,
                  message("This tour costs {0}. Another takes fewer hops like the red ones.", cost),
                  {},
                  two_edges_of(graph, edges_round(tour))};
  point_out_exchange(graph, tour, verdict);
  return verdict;
}

}  // namespace

Exercise tour_exercise(Instance instance) {
  if (instance.graph.n() > most_cities)
    refuse(message("an exercise has at most {0} cities", most_cities));
  const Report best = solve(instance, {{"exact", {}, 0, false, 3600}});
  return {std::move(instance), {}, 1, best.cost, {{}, best.tour}};
}

Kind tour_kind() { return {"tour", draw, judge}; }

}  // namespace tsp12::teach
