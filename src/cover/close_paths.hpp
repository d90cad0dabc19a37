// From a 2-matching to a cover: keep its cycles, and chain its k paths into one more. From a
// largest 2-matching this is a cheapest cover, of cost n + k.
//
// Paths that hold one or two cities cannot close. They are spliced into another cycle: at a
// 1-neighbour if they have one (still n + k), and otherwise anywhere (n + k + 1, which no cover
// beats, as they are cut off from the rest). So is a lone path that would close into a pure
// triangle, which only a triangle-free 2-matching leaves. O(n).
#pragma once

#include "graph/cycles.hpp"
#include "graph/two_matching.hpp"

namespace tsp12 {

Cycles close_paths(const Graph& graph, const TwoMatching& matching);

}  // namespace tsp12
