// `cycles`: a planted cover of short cycles. A share `impure` of them lack one edge, and there are
// `links` random 1-edges between different cycles for each cycle.
#include "generate/families.hpp"
#include "graph/random.hpp"

namespace tsp12 {
namespace {

// Where n leaves no room for another shortest cycle, the last one takes the rest.
Cycles random_cover(City n, int shortest, int longest, Random& random) {
  Cycles cover;
  for (City next = 0; next < n;) {
    City end = next + random.between(shortest, longest);
    if (n - end < shortest) end = n - next > longest && n - next >= 2 * shortest ? n - shortest : n;
    while (next < end) cover.cities.push_back(next++);
    cover.close();
  }
  return cover;
}

std::int64_t check(const Recipe& recipe) {
  if (recipe["shortest"] > recipe["longest"]) {
    refuse(message("shortest ({0}) is more than longest ({1})", recipe["shortest"],
                   recipe["longest"]));
  }
  const std::int64_t cycles = 2 * recipe.n() / (recipe["shortest"] + recipe["longest"]);
  return recipe.n() + cycles * (recipe["links"] - recipe["impure"]) / million;
}

Instance build(const Recipe& recipe) {
  Random random(recipe["seed"]);
  const City n = recipe.n();
  Cycles cover = random_cover(n, recipe["shortest"], recipe["longest"], random);
  const std::int64_t impure = recipe["impure"];
  std::vector<Edge> edges;
  for (int cycle = 0; cycle < cover.count(); ++cycle) {
    for_each_edge(cover[cycle], [&](City u, City v) { edges.push_back({u, v}); });
    if (random.below(million) < impure) edges.pop_back();
  }
  const std::vector<int> cycle_of = cycle_of_cities(cover);
  const std::int64_t links = cover.count() > 1 ? cover.count() * recipe["links"] / million : 0;
  for (std::int64_t link = 0; link < links; ++link) {
    const City u = random.below(n);
    const auto own = cover[cycle_of[u]];
    const auto size = static_cast<int>(own.size());
    const City v = random.below(n - size);
    edges.push_back({u, v < own[0] ? v : v + size});
  }
  Instance instance = instance_of(n, edges);
  instance.planted_cover = std::move(cover);
  return instance;
}

}  // namespace

Family cycles_family() {
  return {"cycles",
          {cities_parameter("40"),
           {"shortest", ParameterKind::integer, "3", 3, max_cities},
           {"longest", ParameterKind::integer, "6", 3, max_cities},
           {"impure", ParameterKind::decimal, "0.1", 0, 1},
           {"links", ParameterKind::decimal, "1", 0, 100},
           seed_parameter()},
          check,
          build};
}

}  // namespace tsp12
