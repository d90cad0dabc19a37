// The pairs of points at distance 1, in the plane or on the Earth.
#pragma once

#include "io/collect/edge_collector.hpp"

namespace tsp12::io {

// The first four are TSPLIB's metrics, which round to whole numbers. `plane` is the Euclidean
// distance, and `sphere` the great-circle distance in kilometres. For `geo` and `sphere`, x is the
// latitude and y the longitude.
enum class Metric { euc_2d, ceil_2d, att, geo, plane, sphere };

// Refuses a row that does not give two such numbers, or that has `more` after them.
Point require_point(std::string_view x, std::string_view y, bool more, LineNumber line);

double distance(Point a, Point b, Metric metric);

// O(n log n + edges). Without a threshold, every distance must be 1 or 2.
Instance instance_of_points(std::vector<Point> points, Metric metric, Threshold& threshold,
                            std::vector<std::string> labels = {});

}  // namespace tsp12::io
