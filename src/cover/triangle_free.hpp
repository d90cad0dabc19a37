// Algorithm 3's 2-matching: a largest one with no triangle. Exponential in the worst case.
//
// A search finds it, and the prover only says when to stop; so no LP library's choice among equal
// optima ever shows in the result.
#pragma once

#include <functional>
#include <optional>

#include "graph/deadline.hpp"
#include "graph/trace.hpp"
#include "graph/two_matching.hpp"
#include "prove/lp.hpp"

namespace tsp12 {

struct TriangleFree {
  TwoMatching matching;
  int bound;  // proved: no triangle-free 2-matching has more edges
  Proof proof;

  bool is_largest() const { return matching.size() == bound; }
};

// Requires `largest` to be a largest 2-matching. `backend` may be null. If a gap is left for the
// prover, `before_proving` first gets the result so far.
TriangleFree largest_triangle_free(
    const Graph& graph, const TwoMatching& largest, LpBackend* backend, const Deadline& deadline,
    const std::function<void(const TriangleFree&)>& before_proving = {});

// Of the triangle-free 2-matchings as large as `example`, which must be a largest, the first in
// this order of the edges: those of `preferred`, then the others. Nothing if it could not be
// proved.
std::optional<TwoMatching> first_triangle_free(const Graph& graph, TwoMatching example,
                                               const TwoMatching& preferred, LpBackend& backend,
                                               const Deadline& deadline);

}  // namespace tsp12
