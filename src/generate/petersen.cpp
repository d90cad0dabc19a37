// `petersen`: the generalised Petersen graph on n cities. An outer ring of n/2 is joined by spokes
// to an inner one, whose cities are joined to those k further on. n=10, k=2 is Petersen's own.
#include "generate/families.hpp"

namespace tsp12 {
namespace {

// Clockwise from the top. Sums the series itself, as libm's sine differs between platforms.
Point on_circle(int index, int count, double radius) {
  constexpr double full_turn = 6.283185307179586;
  const double angle = full_turn * (2 * index > count ? index - count : index) / count;
  Point point{0, 0};
  double term = radius;
  for (int power = 0; power < 32; power += 2) {
    point.y += term;
    term *= angle / (power + 1);
    point.x += term;
    term *= -angle / (power + 2);
  }
  return point;
}

std::int64_t check(const Recipe& recipe) {
  if (recipe.n() % 2 == 1) {
    refuse(message("a Petersen graph has an even number of cities, not {0}", recipe.n()));
  }
  if (4 * recipe["k"] >= recipe.n()) {
    refuse(message("k is {0}, but with {1} cities it is at most {2}", recipe["k"], recipe.n(),
                   (recipe.n() - 1) / 4));
  }
  return recipe.n() / 2 * 3;
}

Instance build(const Recipe& recipe) {
  const int ring = recipe.n() / 2;
  const auto k = static_cast<int>(recipe["k"]);
  std::vector<Edge> edges;
  for (City city = 0; city < ring; ++city) {
    edges.push_back({city, (city + 1) % ring});
    edges.push_back({city, ring + city});
    edges.push_back({ring + city, ring + (city + k) % ring});
  }
  Instance instance = instance_of(recipe.n(), edges);
  for (City city = 0; city < recipe.n(); ++city) {
    instance.coordinates.push_back(on_circle(city % ring, ring, city < ring ? 100 : 55));
  }
  return instance;
}

}  // namespace

Family petersen_family() {
  return {"petersen",
          {cities_parameter("10", 6), {"k", ParameterKind::integer, "2", 1, max_cities / 4}},
          check,
          build};
}

}  // namespace tsp12
