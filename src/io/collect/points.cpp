#include "io/collect/points.hpp"

#include <cmath>
#include <numeric>

#include "graph/limits.hpp"
#include "io/collect/distance_matrix.hpp"

namespace tsp12::io {
namespace {

// Square roots are correctly rounded everywhere, so every machine finds the same pairs.
double distance(Point a, Point b, Metric metric) {
  const double square = (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
  if (metric == Metric::euc_2d) return std::floor(std::sqrt(square) + 0.5);
  return std::ceil(std::sqrt(metric == Metric::att ? square / 10 : square));
}

// No two points farther apart than this are within the threshold.
double reach(double threshold, Metric metric) {
  const double whole = std::floor(threshold);
  return metric == Metric::euc_2d ? whole + 0.501 : whole * (metric == Metric::att ? 3.17 : 1.001);
}

// Quick even for many points: few fit within 2 of the first and at least 1 from each other.
void require_ones_and_twos(const std::vector<Point>& points, Metric metric) {
  for (std::size_t u = 0; u < points.size(); ++u) {
    for (std::size_t v = u + 1; v < points.size(); ++v) {
      const double length = distance(points[u], points[v], metric);
      if (length == 1 || length == 2) continue;
      fail(odd_distance(std::to_string(u + 1), std::to_string(v + 1),
                        std::to_string(static_cast<std::int64_t>(length))));
    }
  }
}

// Vertical strips as wide as the reach, each from bottom to top: a point's near ones are beside
// it in its own strip and the two next to it.
Cycles strips_of(const std::vector<Point>& points, double width) {
  std::vector<City> order(points.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](City a, City b) { return points[a].x < points[b].x; });
  Cycles strips;
  for (auto first = order.begin(); first != order.end();) {
    const double left = points[*first].x;
    const auto last =
        std::find_if(first, order.end(), [&](City c) { return points[c].x - left > width; });
    std::sort(first, last, [&](City a, City b) { return points[a].y < points[b].y; });
    strips.add({&*first, static_cast<std::size_t>(last - first)});
    first = last;
  }
  return strips;
}

template <class Visit>
void for_each_close_pair(const std::vector<Point>& points, const Cycles& strips, double width,
                         Visit visit) {
  const auto visit_upwards = [&](City u, std::span<const City> others) {
    for (const City v : others) {
      if (points[v].y - points[u].y > width) break;
      visit(u, v);
    }
  };
  for (int strip = 0; strip < strips.count(); ++strip) {
    auto own = strips[strip];
    auto next = strip + 1 < strips.count() ? strips[strip + 1] : std::span<const City>();
    for (const City u : strips[strip]) {
      own = own.subspan(1);
      while (!next.empty() && points[u].y - points[next[0]].y > width) next = next.subspan(1);
      visit_upwards(u, own);
      visit_upwards(u, next);
    }
  }
}

}  // namespace

Instance instance_of_points(std::vector<Point> points, Metric metric, Threshold threshold) {
  if (!threshold) require_ones_and_twos(points, metric);
  const double longest = threshold.value_or(1);
  const double width = reach(longest, metric);
  const Cycles strips = strips_of(points, width);
  const auto is_near = [&](City u, City v) {
    return distance(points[u], points[v], metric) <= longest;
  };
  std::int64_t count = 0;
  for_each_close_pair(points, strips, width, [&](City u, City v) {
    if (is_near(u, v) && ++count > max_edges) {
      fail(message("this threshold gives more than the limit of 20 million edges"));
    }
  });
  std::vector<Edge> edges;
  edges.reserve(count);
  for_each_close_pair(points, strips, width, [&](City u, City v) {
    if (is_near(u, v)) edges.push_back({u, v});
  });

  Instance instance;
  instance.graph = Graph(static_cast<City>(points.size()), edges);
  instance.coordinates = std::move(points);
  if (threshold) instance.notices.push_back(threshold_notice());
  return instance;
}

}  // namespace tsp12::io
