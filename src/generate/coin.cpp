// The thesis's generator. `coin` is its listing: one toss for each pair. `runs` repeats each toss
// along the upper triangle of the matrix, as its reseeding from the clock probably did.
#include "generate/families.hpp"
#include "graph/random.hpp"

namespace tsp12 {
namespace {

// Every pair is tossed for, whatever p is: 200 million tosses here.
constexpr std::int64_t most_cities = 20'000;

template <class IsEdge>
Instance along_upper_triangle(const Recipe& recipe, IsEdge is_edge) {
  const City n = recipe.n();
  std::vector<Edge> edges;
  for (City u = 0; u < n; ++u) {
    for (City v = u + 1; v < n; ++v) {
      if (is_edge()) edges.push_back({u, v});
    }
  }
  return instance_of(n, edges);
}

std::int64_t check_coin(const Recipe& recipe) {
  return pair_count(recipe.n()) * recipe["p"] / million;
}

Instance build_coin(const Recipe& recipe) {
  Random random(recipe["seed"]);
  const std::int64_t p = recipe["p"];
  return along_upper_triangle(recipe, [&] { return random.below(million) < p; });
}

std::int64_t check_runs(const Recipe& recipe) { return pair_count(recipe.n()) / 2; }

// A run is from half of `length` to all of it; length=0 stands for n.
Instance build_runs(const Recipe& recipe) {
  Random random(recipe["seed"]);
  const int longest = recipe["length"] == 0 ? recipe.n() : static_cast<int>(recipe["length"]);
  int left = 0;
  bool heads = false;
  return along_upper_triangle(recipe, [&] {
    if (left == 0) {
      left = random.between((longest + 1) / 2, longest);
      heads = random.below(2) == 0;
    }
    --left;
    return heads;
  });
}

}  // namespace

Family coin_family() {
  return {"coin",
          {cities_parameter("40", min_cities, most_cities),
           {"p", ParameterKind::decimal, "0.5", 0, 1},
           seed_parameter()},
          check_coin,
          build_coin};
}

Family runs_family() {
  return {"runs",
          {cities_parameter("40", min_cities, most_cities),
           {"length", ParameterKind::integer, "0", 0, million},
           seed_parameter()},
          check_runs,
          build_runs};
}

}  // namespace tsp12
