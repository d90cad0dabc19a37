// The instance families. Links depend on every draw that they make and on its order.
#pragma once

#include "generate/recipe.hpp"
#include "graph/limits.hpp"

namespace tsp12 {

const std::vector<Family>& families();

Family random_family();
Family regular_family();
Family coin_family();
Family runs_family();
Family cycles_family();
Family worst_family();
Family disk_family();
Family grid_family();
Family knight_family();
Family petersen_family();

inline Parameter cities_parameter(std::string_view fallback, std::int64_t min = min_cities,
                                  std::int64_t max = max_cities) {
  return {"n", ParameterKind::integer, fallback, min, max};
}

inline Parameter seed_parameter() { return {"seed", ParameterKind::integer, "1", 0, max_seed}; }

inline std::int64_t pair_count(std::int64_t n) { return n * (n - 1) / 2; }

// The edges that give n cities this mean degree, in millionths. Throws InputError past n − 1.
std::int64_t edges_for_degree(std::int64_t n, std::int64_t degree);

inline Instance instance_of(City n, std::span<const Edge> edges) {
  Instance instance;
  instance.graph = Graph(n, edges);
  return instance;
}

}  // namespace tsp12
