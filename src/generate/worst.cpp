// `worst`: the tight cases. 3k cycles of length L lie along a Hamiltonian cycle, so the optimum is
// n; in each group of three, a triangle tempts the matching into a chain. L = 3 costs Algorithm 1
// exactly 4/3 and Algorithm 2 exactly 11/9, and L = 4 costs Algorithm 3 exactly 7/6.
//
// The algorithms cut at the lowest index. So in each cycle the Hamiltonian cycle enters at the
// first city and leaves at the second, and the triangle is at the last: then every closing edge
// that ties=0 picks is a 2-edge. Cities past a multiple of 3L lengthen the last cycle.
#include "generate/families.hpp"

namespace tsp12 {
namespace {

constexpr int triangle_free_target = 2;

int cycle_length(const Recipe& recipe) { return recipe["target"] == triangle_free_target ? 4 : 3; }

std::int64_t check(const Recipe& recipe) {
  const int group = 3 * cycle_length(recipe);
  if (recipe.n() < group) {
    refuse(message("this worst case needs at least {0} cities, not {1}", group, recipe.n()));
  }
  return recipe.n() + 6 * (recipe.n() / group);
}

Instance build(const Recipe& recipe) {
  const City n = recipe.n();
  const int length = cycle_length(recipe);
  const int count = n / (3 * length) * 3;
  Cycles cover;
  for (City city = 0; city < n; ++city) {
    if (city % length == 0 && city > 0 && city < count * length) cover.close();
    cover.cities.push_back(city);
  }
  cover.close();

  std::vector<Edge> edges;
  std::vector<Edge> matching;
  for (int cycle = 0; cycle < count; ++cycle) {
    for_each_edge(cover[cycle], [&](City u, City v) { edges.push_back({u, v}); });
    edges.push_back({cover[cycle][1], cover[(cycle + 1) % count][0]});
    const int next_in_group = cycle % 3 == 2 ? cycle - 2 : cycle + 1;
    matching.push_back({cover[cycle].back(), cover[next_in_group].back()});
    edges.push_back(matching.back());
  }
  Instance instance = instance_of(n, edges);
  instance.planted_cover = std::move(cover);
  instance.planted_matching = std::move(matching);
  return instance;
}

}  // namespace

Family worst_family() {
  return {"worst",
          {cities_parameter("36", 9),
           {"target", ParameterKind::choice, "match", 0, 0, {"patch", "match", "triangle-free"}}},
          check,
          build};
}

}  // namespace tsp12
