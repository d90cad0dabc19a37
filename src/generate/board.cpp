// Cities on the squares of a board, filled row by row from the top. In `grid`, squares that share
// a side are at distance 1, and a share `holes` of the squares is left empty at random. In
// `knight`, squares a knight's move apart are. width=0 makes the board as square as it can be.
#include "generate/families.hpp"
#include "graph/random.hpp"

namespace tsp12 {
namespace {

struct Move {
  int down;
  int right;
};

Instance board(const Recipe& recipe, const std::vector<City>& city_on,
               std::initializer_list<Move> moves) {
  const auto squares = static_cast<std::int64_t>(city_on.size());
  std::int64_t width = recipe["width"];
  if (width == 0) {
    while (width * width < squares) ++width;
  }
  std::vector<Edge> edges;
  std::vector<Point> coordinates;
  for (std::int64_t square = 0; square < squares; ++square) {
    if (city_on[square] == no_city) continue;
    const std::int64_t row = square / width;
    const std::int64_t column = square % width;
    const std::int64_t rows_below = (squares - 1) / width - row;
    coordinates.push_back({static_cast<double>(column), static_cast<double>(rows_below)});
    for (const auto [down, right] : moves) {
      const std::int64_t other = square + down * width + right;
      if (column + right < 0 || column + right >= width || other >= squares) continue;
      if (city_on[other] != no_city) edges.push_back({city_on[square], city_on[other]});
    }
  }
  Instance instance = instance_of(recipe.n(), edges);
  instance.coordinates = std::move(coordinates);
  return instance;
}

std::int64_t check_grid(const Recipe& recipe) {
  if (recipe["holes"] > million * 9 / 10) refuse(message("holes must be at most 0.9"));
  return 2 * recipe.n() * (million - recipe["holes"]) / million;
}

Instance build_grid(const Recipe& recipe) {
  Random random(recipe["seed"]);
  const City n = recipe.n();
  std::vector<City> city_on(n * million / (million - recipe["holes"]));
  City placed = 0;
  auto left = static_cast<std::uint32_t>(city_on.size());
  for (City& city : city_on) city = random.below(left--) < n - placed ? placed++ : no_city;
  return board(recipe, city_on, {{0, 1}, {1, 0}});
}

std::int64_t check_knight(const Recipe& recipe) { return 4 * recipe.n(); }

Instance build_knight(const Recipe& recipe) {
  std::vector<City> city_on(recipe.n());
  for (City city = 0; city < recipe.n(); ++city) city_on[city] = city;
  return board(recipe, city_on, {{1, -2}, {1, 2}, {2, -1}, {2, 1}});
}

Parameter width_parameter() { return {"width", ParameterKind::integer, "0", 0, max_cities}; }

}  // namespace

Family grid_family() {
  return {"grid",
          {cities_parameter("90"),
           width_parameter(),
           {"holes", ParameterKind::decimal, "0.1", 0, 1},
           seed_parameter()},
          check_grid,
          build_grid};
}

Family knight_family() {
  return {"knight", {cities_parameter("64"), width_parameter()}, check_knight, build_knight};
}

}  // namespace tsp12
