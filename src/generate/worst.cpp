// `worst`: the tight cases. For Algorithms 1 to 3, 3k cycles of length L lie along a Hamiltonian
// cycle, so the optimum is n; in each group of three, a triangle tempts the matching into a chain.
// L = 3 costs Algorithm 1 exactly 4/3 and Algorithm 2 exactly 11/9, and L = 4 costs Algorithm 3
// exactly 7/6.
//
// The algorithms cut at the lowest index. So in each cycle the Hamiltonian cycle enters at the
// first city and leaves at the second, and the triangle is at the last: then every closing edge
// that ties=0 picks is a 2-edge. Cities past a multiple of 3L lengthen the last cycle.
#include "generate/families.hpp"
#include "generate/worst_classics.hpp"

namespace tsp12 {
namespace {

Instance chained_cycles(City n, int length) {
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

struct Target {
  std::string_view name;
  City fewest_cities;
  Instance (*build)(City n);
};

Instance chained_triangles(City n) { return chained_cycles(n, 3); }
Instance chained_squares(City n) { return chained_cycles(n, 4); }

constexpr Target targets[] = {{"patch", 9, chained_triangles},
                              {"match", 9, chained_triangles},
                              {"triangle-free", 12, chained_squares},
                              {"nearest", 9, worst_for_nearest},
                              {"greedy", 9, worst_for_greedy},
                              {"christofides", 9, worst_for_christofides},
                              {"2-opt", 9, worst_for_two_opt},
                              {"3-opt", 24, worst_for_three_opt},
                              {"3-opt-plus", 12, worst_for_three_opt_plus}};

// None has more than two edges a city.
std::int64_t check(const Recipe& recipe) {
  const City fewest = targets[recipe["target"]].fewest_cities;
  if (recipe.n() < fewest) {
    refuse(message("this worst case needs at least {0} cities, not {1}", fewest, recipe.n()));
  }
  return 2 * std::int64_t{recipe.n()};
}

Instance build(const Recipe& recipe) { return targets[recipe["target"]].build(recipe.n()); }

}  // namespace

Family worst_family() {
  Parameter target{"target", ParameterKind::choice, "match"};
  for (const Target& each : targets) target.choices.push_back(each.name);
  return {"worst", {cities_parameter("36", 9), target}, check, build};
}

}  // namespace tsp12
