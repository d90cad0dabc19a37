// `regular`: every city has the same degree. Edge ends are paired at random, and each loop or
// repeat is mended by a switch with a random edge; that is close to uniform, though not exactly.
#include <optional>
#include <set>

#include "generate/families.hpp"
#include "graph/random.hpp"

namespace tsp12 {
namespace {

std::vector<Edge> random_pairing(City n, int degree, Random& random) {
  std::vector<City> ends(static_cast<std::size_t>(n) * degree);
  for (std::size_t end = 0; end < ends.size(); ++end) ends[end] = static_cast<City>(end / degree);
  random.shuffle(ends);
  std::vector<Edge> pairs(ends.size() / 2);
  for (std::size_t pair = 0; pair < pairs.size(); ++pair) {
    pairs[pair] = {ends[2 * pair], ends[2 * pair + 1]};
  }
  return pairs;
}

// Gives up when the switches keep failing, which happens only on a handful of cities.
std::optional<Graph> try_regular(City n, int degree, Random& random) {
  const Graph simple(n, random_pairing(n, degree, random));
  std::vector<City> loose_ends;
  for (City city = 0; city < n; ++city) {
    loose_ends.insert(loose_ends.end(), degree - simple.degree(city), city);
  }
  if (loose_ends.empty()) return simple;
  random.shuffle(loose_ends);
  std::vector<Edge> edges = simple.edges();
  std::set<Edge> added;
  const auto is_new = [&](Edge edge) {
    return edge.u != edge.v && !simple.has_edge(edge.u, edge.v) && added.count(edge) == 0;
  };
  for (int failures = 0; !loose_ends.empty();) {
    if (edges.empty() || ++failures > 1000) return std::nullopt;
    Edge& cut = edges[random.below(edges.size())];
    const int side = random.below(2);
    const Edge first = Edge{loose_ends.end()[-1 - side], cut.u}.sorted();
    const Edge second = Edge{loose_ends.end()[-2 + side], cut.v}.sorted();
    if (first == second || !is_new(first) || !is_new(second)) continue;
    added.insert({first, second});
    cut = first;
    edges.push_back(second);
    loose_ends.resize(loose_ends.size() - 2);
    failures = 0;
  }
  return Graph(n, edges);
}

std::int64_t check(const Recipe& recipe) {
  const std::int64_t edges = edges_for_degree(recipe.n(), recipe["degree"] * million);
  if (recipe.n() * recipe["degree"] % 2 == 1) {
    refuse(message("degree {0} is impossible for all of {1} cities: n × degree must be even",
                   recipe["degree"], recipe.n()));
  }
  return edges;
}

// Switches need room, so a dense graph is drawn as its complement.
Instance build(const Recipe& recipe) {
  Random random(recipe["seed"]);
  const City n = recipe.n();
  const auto degree = static_cast<int>(recipe["degree"]);
  const int drawn_degree = std::min(degree, n - 1 - degree);
  std::optional<Graph> drawn;
  while (!drawn) drawn = try_regular(n, drawn_degree, random);
  Instance instance;
  instance.graph = std::move(*drawn);
  if (drawn_degree == degree) return instance;
  std::vector<Edge> edges;
  for (City u = 0; u < n; ++u) {
    for (City v = u + 1; v < n; ++v) {
      if (!instance.graph.has_edge(u, v)) edges.push_back({u, v});
    }
  }
  return instance_of(n, edges);
}

}  // namespace

Family regular_family() {
  return {"regular",
          {cities_parameter("60"),
           {"degree", ParameterKind::integer, "3", 0, max_cities},
           seed_parameter()},
          check,
          build};
}

}  // namespace tsp12
