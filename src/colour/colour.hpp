// Path colouring, after Adamaszek, Mnich and Paluch. It was worked out from the plan in their
// abstract: it is not their algorithm, and its proof has not been refereed. So each run checks the
// inequality that the ratio rests on. The lemmas, sections and terms in this folder's comments are
// those of docs/colouring-proof.md.
//
// The 1-edges of a cover, which make k paths and some cycles, and a matching that exposes d cities
// are dealt into classes of paths. The numbers of paths in the classes obey
//   7/6:  2 · (sum of 3) ≤ n + 4k + 3d          8/7:  sum of 7 ≤ n + 5k + 3d
#pragma once

#include "colour/pieces.hpp"
#include "graph/trace.hpp"

namespace tsp12::colour {

struct Coloured {
  Tour tour;
  // This is d. If it is 2 or more, no tour costs under n + d (Lemma 2).
  int exposed_count = 0;
  bool count_holds = true;  // whether the classes obey the inequality above
  Tally tally{};
};

// Makes a tour from the class with the fewest paths. For 8/7 the cover must have no pure triangle.
Coloured colour_tour(const Graph& graph, const Cycles& cover, const Rules& rules,
                     Trace* trace = nullptr);

}  // namespace tsp12::colour
