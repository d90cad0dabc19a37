// The pairs of points at distance 1, under TSPLIB's rounded distances in the plane.
#pragma once

#include "io/collect/edge_collector.hpp"

namespace tsp12::io {

enum class Metric { euc_2d, ceil_2d, att };

// O(n log n + edges). Without a threshold, every distance must be 1 or 2.
Instance instance_of_points(std::vector<Point> points, Metric metric, Threshold threshold);

}  // namespace tsp12::io
