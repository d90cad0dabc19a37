// `disk`: random points in a square, at distance 1 when close. The radius gives a city far from
// the border `degree` neighbours on average. Coordinates are whole numbers, so the test is exact.
#include <numeric>

#include "generate/families.hpp"
#include "graph/random.hpp"

namespace tsp12 {
namespace {

constexpr std::int64_t side = million;

struct Spot {
  std::int64_t x;
  std::int64_t y;
};

// π r² (n − 1) = degree · side², with 355/113 for π.
std::int64_t squared_radius(const Recipe& recipe) {
  return recipe["degree"] * side / (recipe.n() - 1) * 113 / 355;
}

// The points of a grid's cells, which are at least r wide, row by row. Close pairs lie in the same
// or neighbouring cells, and cities take their numbers from this order.
class Cells {
 public:
  Cells(const std::vector<Spot>& drawn, std::int64_t radius2)
      : radius2_(radius2), spots_(drawn.size()) {
    const auto fits = [&](std::int64_t count) {
      return (side / count) * (side / count) > radius2 &&
             count * count <= static_cast<std::int64_t>(drawn.size());
    };
    while (fits(width_ + 1)) ++width_;
    starts_.resize(width_ * width_ + 1);
    for (const Spot& spot : drawn) ++starts_[cell_of(spot)];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (const Spot& spot : drawn) spots_[--starts_[cell_of(spot)]] = spot;
  }

  const std::vector<Spot>& spots() const { return spots_; }

  std::vector<Edge> close_pairs() const {
    std::vector<Edge> edges;
    const auto pair_with = [&](City city, City first, City last) {
      for (City other = first; other < last; ++other) {
        const std::int64_t dx = spots_[other].x - spots_[city].x;
        const std::int64_t dy = spots_[other].y - spots_[city].y;
        if (dx * dx + dy * dy < radius2_) edges.push_back({city, other});
      }
    };
    for (City city = 0; city < static_cast<City>(spots_.size()); ++city) {
      const int cell = cell_of(spots_[city]);
      const int left = cell % width_ > 0 ? cell - 1 : cell;
      const int right = cell % width_ < width_ - 1 ? cell + 1 : cell;
      pair_with(city, city + 1, starts_[right + 1]);
      if (cell / width_ < width_ - 1) {
        pair_with(city, starts_[left + width_], starts_[right + width_ + 1]);
      }
    }
    return edges;
  }

 private:
  int cell_of(Spot spot) const {
    return static_cast<int>(spot.y * width_ / side * width_ + spot.x * width_ / side);
  }

  std::int64_t radius2_;
  int width_ = 1;
  std::vector<int> starts_;
  std::vector<Spot> spots_;
};

std::int64_t check(const Recipe& recipe) { return edges_for_degree(recipe.n(), recipe["degree"]); }

Instance build(const Recipe& recipe) {
  Random random(recipe["seed"]);
  std::vector<Spot> drawn(recipe.n());
  for (Spot& spot : drawn) spot = {random.below(side), random.below(side)};
  const Cells cells(drawn, squared_radius(recipe));
  Instance instance = instance_of(recipe.n(), cells.close_pairs());
  for (const auto [x, y] : cells.spots()) {
    instance.coordinates.push_back({static_cast<double>(x), static_cast<double>(y)});
  }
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
