#include "io/collect/points.hpp"

#include <cmath>
#include <numbers>
#include <numeric>
#include <utility>

#include "io/collect/distance_matrix.hpp"

namespace tsp12::io {
namespace {

constexpr double earth_radius = 6371;
constexpr double tsplib_radius = 6378.388;

bool is_on_earth(Metric metric) { return metric == Metric::geo || metric == Metric::sphere; }

// TSPLIB writes an angle as degrees.minutes, and prescribes this rounded value of π.
double radians(double angle, Metric metric) {
  if (metric == Metric::sphere) return angle * std::numbers::pi / 180;
  const double degrees = std::trunc(angle);
  return 3.141592 * (degrees + 5 * (angle - degrees) / 3) / 180;
}

double earth_distance(Point a, Point b, Metric metric) {
  const double north_a = radians(a.x, metric);
  const double north_b = radians(b.x, metric);
  const double east = radians(a.y, metric) - radians(b.y, metric);
  if (metric == Metric::geo) {
    const double q = std::cos(east);
    const double cosine =
        0.5 * ((1 + q) * std::cos(north_a - north_b) - (1 - q) * std::cos(north_a + north_b));
    return std::floor(tsplib_radius * std::acos(std::clamp(cosine, -1.0, 1.0)) + 1);
  }
  const double haversine = std::pow(std::sin((north_a - north_b) / 2), 2) +
                           std::cos(north_a) * std::cos(north_b) * std::pow(std::sin(east / 2), 2);
  return 2 * earth_radius * std::asin(std::sqrt(std::clamp(haversine, 0.0, 1.0)));
}

// Each place as its distance north of the equator's plane, and east of the first place's
// meridian's. Neither differs between two places by more than their distance, so a search there
// misses no pair.
std::vector<Point> side_view(std::vector<Point> places, Metric metric) {
  const double meridian = radians(places[0].y, metric);
  for (Point& place : places) {
    const double north = radians(place.x, metric), east = radians(place.y, metric) - meridian;
    place = {earth_radius * std::sin(north), earth_radius * std::cos(north) * std::sin(east)};
  }
  return places;
}

// A map with north up, true to scale at the middle latitude.
void draw_as_map(std::vector<Point>& places, Metric metric) {
  double middle = 0;
  for (const Point place : places)
    middle += radians(place.x, metric) / static_cast<double>(places.size());
  for (Point& place : places) {
    place = {earth_radius * radians(place.y, metric) * std::cos(middle),
             earth_radius * radians(place.x, metric)};
  }
}

// No two points farther apart than this are within the threshold.
double reach(double threshold, Metric metric) {
  if (metric == Metric::plane || is_on_earth(metric)) return threshold * 1.001 + 1e-9;
  const double whole = std::floor(threshold);
  return metric == Metric::euc_2d ? whole + 0.501 : whole * (metric == Metric::att ? 3.17 : 1.001);
}

// Estimates the range of the distances from a few of the points. The threshold suggested is their
// median distance to the third nearest neighbour.
DistanceRange range_of(const std::vector<Point>& points, Metric metric) {
  const std::size_t probes = std::clamp<std::size_t>(200'000 / points.size(), 3, 51);
  const std::size_t rank = std::min<std::size_t>(3, points.size() / 2);
  std::vector<double> thirds;
  std::vector<double> lengths;
  double longest = 0;
  for (std::size_t probe = 0; probe < probes; ++probe) {
    lengths.clear();
    const Point from = points[probe * points.size() / probes];
    for (const Point to : points) lengths.push_back(distance(from, to, metric));
    longest = std::max(longest, *std::max_element(lengths.begin(), lengths.end()));
    std::partial_sort(lengths.begin(), lengths.begin() + rank + 1, lengths.end());
    thirds.push_back(lengths[rank]);
  }
  std::sort(thirds.begin(), thirds.end());
  return {thirds[probes / 2], longest};
}

// Only distances rounded in the plane can all be 1 or 2. A pair that is neither comes soon even
// among many points, since only a few lie within 2 of the first and at least 1 from each other.
void require_ones_and_twos(const std::vector<Point>& points, Metric metric) {
  if (metric == Metric::plane)
    fail(
        needing_threshold(message("these are the coordinates of {0} points; give a threshold, up "
                                  "to which a distance counts as 1",
                                  points.size())));
  if (is_on_earth(metric))
    fail(
        needing_threshold(message("these are {0} places on the Earth; give a threshold in "
                                  "kilometres, up to which a distance counts as 1",
                                  points.size())));
  for (std::size_t u = 0; u < points.size(); ++u) {
    for (std::size_t v = u + 1; v < points.size(); ++v) {
      const double length = distance(points[u], points[v], metric);
      if (length == 1 || length == 2) continue;
      fail(bad_distance(std::to_string(u + 1), std::to_string(v + 1),
                        std::to_string(static_cast<std::int64_t>(length))));
    }
  }
}

// Visits every pair within `width` of each other, among others. The points are cut into vertical
// strips of that width, each sorted upwards, so that such a pair lies in one strip or in adjacent
// ones, at similar heights.
void for_each_close_pair(const std::vector<Point>& points, double width, auto visit) {
  std::vector<City> order(points.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](City a, City b) { return points[a].x < points[b].x; });
  const auto visit_upwards = [&](City u, auto v, auto end) {
    for (; v != end && points[*v].y - points[u].y <= width; ++v) visit(u, *v);
  };
  for (auto before = order.begin(), first = before; first != order.end();) {
    const double left = points[*first].x;
    const auto last =
        std::find_if(first, order.end(), [&](City c) { return points[c].x - left > width; });
    std::sort(first, last, [&](City a, City b) { return points[a].y < points[b].y; });
    for (auto u = first; u != last; ++u) {
      while (before != first && points[*u].y - points[*before].y > width) ++before;
      visit_upwards(*u, before, first);
      visit_upwards(*u, u + 1, last);
    }
    before = std::exchange(first, last);
  }
}

}  // namespace

Point require_point(std::string_view x, std::string_view y, bool more, LineNumber line) {
  const Point point{to_number(x).value_or(HUGE_VAL), to_number(y).value_or(HUGE_VAL)};
  if (!more && std::abs(point.x) <= 1e15 && std::abs(point.y) <= 1e15) return point;
  fail(message("expected a city and its two coordinates"), line);
}

// Square roots are correctly rounded everywhere, so every machine finds the same pairs in the
// plane.
double distance(Point a, Point b, Metric metric) {
  if (is_on_earth(metric)) return earth_distance(a, b, metric);
  const double square = (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
  // 0.4 - 0.1 is a little over 0.3 in binary, and must not miss a threshold of 0.3.
  if (metric == Metric::plane) return std::sqrt(square) * (1 - 1e-12);
  if (metric == Metric::euc_2d) return std::floor(std::sqrt(square) + 0.5);
  return std::ceil(std::sqrt(metric == Metric::att ? square / 10 : square));
}

Instance instance_of_points(std::vector<Point> points, Metric metric, Threshold& threshold,
                            std::vector<std::string> labels) {
  if (!threshold) require_ones_and_twos(points, metric);
  if (threshold) threshold.set_range(range_of(points, metric));
  const std::vector<Point> flat = is_on_earth(metric) ? side_view(points, metric) : points;
  std::vector<Edge> edges;
  for_each_close_pair(flat, reach(threshold.limit(), metric), [&](City u, City v) {
    if (distance(points[u], points[v], metric) <= threshold.limit()) edges.push_back({u, v});
    if (std::ssize(edges) > max_edges)
      fail(message("this threshold gives more than the limit of 20 million edges"));
  });

  Instance instance;
  instance.graph = Graph(static_cast<City>(points.size()), edges);
  instance.labels = std::move(labels);
  instance.coordinates = std::move(points);
  if (threshold) instance.notices.push_back(threshold_notice());
  if (!is_on_earth(metric)) return instance;
  draw_as_map(instance.coordinates, metric);
  instance.notices.push_back(message("distances are in kilometres, over the surface of the Earth"));
  return instance;
}

}  // namespace tsp12::io
