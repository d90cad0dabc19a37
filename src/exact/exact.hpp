// The optimum is n if there is a Hamiltonian cycle, and otherwise n + the fewest paths that cover
// the graph. Each question is reduced, split into pieces, and worked on until tour and bound meet.
#pragma once

#include "exact/incumbent.hpp"
#include "exact/schedule.hpp"
#include "graph/deadline.hpp"
#include "matching/largest_two_matching.hpp"
#include "prove/lp.hpp"

namespace tsp12 {

// Improves `best` until it is proved or the deadline passes.
// `backend` may be null.
void solve_exactly(const Graph& graph, const LargestTwoMatching& largest, Incumbent& best,
                   LpBackend* backend, const Deadline& deadline, const Schedule& schedule = {});

}  // namespace tsp12
