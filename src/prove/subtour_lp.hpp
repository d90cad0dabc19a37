// The subtour LP: the cheapest x in [0, 1] on all pairs, with 2 at each city and at least 2 across
// each cut. Only the 1-edges need columns. If they hold at most 2 at a city, and at most |S| − 1
// inside each set S short of all the cities, then 2-edges can supply the rest (by Lovász's
// splitting off). So its value is 2n − the most that the 1-edges can hold.
#pragma once

#include <optional>
#include <vector>

#include "graph/cycles.hpp"
#include "graph/deadline.hpp"
#include "prove/lp.hpp"

namespace tsp12 {

struct LpPoint {
  std::vector<Edge> edges;  // the 1-edges in use
  std::vector<double> values;
  double cost = 0;  // to six decimals
  Cycles sets;
};

struct SubtourLp {
  LpPoint first;  // before any cut, with sets that it violates
  LpPoint last;   // optimal, with the sets whose cuts hold it up
  int cuts = 0;
  int bound = 0;  // its cost rounded up, proved from the duals in integers
};

// `known` is any tour: the better, the sooner it can stop. Nothing without a working `backend`,
// past the prover's size, or once the deadline has passed.
std::optional<SubtourLp> subtour_lp(const Graph& graph, const Tour& known, LpBackend* backend,
                                    const Deadline& deadline);

}  // namespace tsp12
