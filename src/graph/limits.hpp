// The sizes past which input is refused. Call these on a declared size, before allocating for it.
#pragma once

#include <cstdint>

#include "graph/message.hpp"

namespace tsp12 {

constexpr std::int64_t min_cities = 3;
constexpr std::int64_t max_cities = 2'000'000;
constexpr std::int64_t max_edges = 20'000'000;
constexpr std::int64_t max_file_bytes = std::int64_t{256} << 20;

inline void require_city_count(std::int64_t n, std::int64_t line = 0) {
  if (n < min_cities) {
    refuse(message("a tour needs at least 3 cities, and there are {0}", n).at_line(line));
  }
  if (n > max_cities) {
    refuse(message("{0} cities are past the limit of 2 million", n).at_line(line));
  }
}

inline void require_edge_count(std::int64_t edges, std::int64_t line = 0) {
  if (edges > max_edges) {
    refuse(message("{0} edges are past the limit of 20 million", edges).at_line(line));
  }
}

// For a caller's own list of edges, whose cities count from 0.
inline void require_ends_among(int n, int u, int v) {
  if (u < 0 || v < 0 || u >= n || v >= n) {
    refuse(message("the edge {0}, {1} has an end outside 0 to {2}", u, v, n - 1));
  }
}

}  // namespace tsp12
