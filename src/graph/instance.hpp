#pragma once

#include <optional>
#include <string>
#include <vector>

#include "graph/cycles.hpp"
#include "graph/graph.hpp"
#include "graph/message.hpp"

namespace tsp12 {

struct Point {
  double x;
  double y;
};

// A graph with what its generator or file says about it.
struct Instance {
  Graph graph;
  std::string name;
  std::vector<std::string> labels;  // one a city, or none
  std::vector<Point> coordinates;   // one a city, or none; y points up
  std::optional<Cycles> planted_cover;
  // With the planted cover, Algorithm 2 starts its bipartite matching from these 1-edges, each of
  // which matches the cycle of u to the city v.
  std::vector<Edge> planted_matching;
  std::vector<Message> notices;  // what was dropped or assumed
};

}  // namespace tsp12
