// A largest simple 2-matching, with the witness that proves it largest.
#pragma once

#include "graph/deadline.hpp"
#include "graph/graph.hpp"
#include "graph/two_matching.hpp"
#include "graph/witness.hpp"

namespace tsp12 {

struct LargestTwoMatching {
  TwoMatching matching;
  Witness witness;
};

// An augmenting trail, in no order. It starts and ends by adding an edge.
struct Augmentation {
  City from;
  std::vector<Edge> added;
  std::vector<Edge> removed;
  std::vector<City> blossom;  // an odd cycle that the search shrank on the way, if there was one
};

// O(n·m) at worst, and close to O(m) on every family measured. The deadline is looked at only on
// large graphs; if it stops the search, the witness is empty and the matching may not be largest.
LargestTwoMatching largest_two_matching(const Graph& graph, const Deadline& deadline = Deadline());

// The same, grown from `start`, whose edges must be in the graph. No city's degree falls.
LargestTwoMatching largest_two_matching(const Graph& graph, TwoMatching start,
                                        std::vector<Augmentation>* log = nullptr);

// By the same search, a largest ordinary matching: each city's mate, or no_city. It covers every
// city that the matching `start` covers.
std::vector<City> largest_matching(const Graph& graph, std::span<const Edge> start = {});

}  // namespace tsp12
