// `disk`: random points in a square, at distance 1 when close. The radius gives a city far from
// the border `degree` neighbours on average. Coordinates are whole numbers, so the test is exact.
#include <numeric>

#include "generate/families.hpp"
#include "graph/random.hpp"

namespace tsp12 {
namespace {

constexpr std::int64_t side = million;

struct Spot {
  int x;
  int y;
  City city;
};

// π r² (n − 1) = degree · side², with 355/113 for π.
std::int64_t squared_radius(const Recipe& recipe) {
  return recipe["degree"] * side / (recipe.n() - 1) * 113 / 355;
}

// Close pairs lie in the same or neighbouring cells of a grid whose cells are at least r wide.
std::vector<Edge> close_pairs(const std::vector<Spot>& spots, std::int64_t radius2) {
  int cells = 1;
  const auto fits = [&](std::int64_t count) {
    return (side / count) * (side / count) > radius2 &&
           count * count <= static_cast<std::int64_t>(spots.size());
  };
  while (fits(cells + 1)) ++cells;
  const auto cell_of = [&](const Spot& spot) {
    return static_cast<int>(spot.y * std::int64_t{cells} / side * cells +
                            spot.x * std::int64_t{cells} / side);
  };
  std::vector<int> starts(cells * cells + 1);
  for (const Spot& spot : spots) ++starts[cell_of(spot)];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<Spot> by_cell(spots.size());
  for (const Spot& spot : spots) by_cell[--starts[cell_of(spot)]] = spot;

  std::vector<Edge> edges;
  const auto pair_with = [&](const Spot& spot, int first, int last) {
    for (int at = first; at < last; ++at) {
      const std::int64_t dx = by_cell[at].x - spot.x;
      const std::int64_t dy = by_cell[at].y - spot.y;
      if (dx * dx + dy * dy < radius2) edges.push_back({spot.city, by_cell[at].city});
    }
  };
  for (int at = 0; at < static_cast<int>(by_cell.size()); ++at) {
    const int cell = cell_of(by_cell[at]);
    const int left = cell % cells > 0 ? cell - 1 : cell;
    const int right = cell % cells < cells - 1 ? cell + 1 : cell;
    pair_with(by_cell[at], at + 1, starts[right + 1]);
    if (cell / cells < cells - 1) {
      pair_with(by_cell[at], starts[left + cells], starts[right + cells + 1]);
    }
  }
  return edges;
}

std::int64_t check(const Recipe& recipe) { return edges_for_degree(recipe.n(), recipe["degree"]); }

Instance build(const Recipe& recipe) {
  Random random(recipe["seed"]);
  std::vector<Spot> spots(recipe.n());
  for (City city = 0; city < recipe.n(); ++city) {
    spots[city] = {random.below(side), random.below(side), city};
  }
  Instance instance = instance_of(recipe.n(), close_pairs(spots, squared_radius(recipe)));
  for (const Spot& spot : spots) instance.coordinates.push_back({1.0 * spot.x, 1.0 * spot.y});
  return instance;
}

}  // namespace

Family disk_family() {
  return {"disk",
          {cities_parameter("80"),
           {"degree", ParameterKind::decimal, "6", 0, max_cities},
           seed_parameter()},
          check,
          build};
}

}  // namespace tsp12
