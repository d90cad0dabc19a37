// Lower bounds that can be drawn and checked by eye. They are found apart from the exact solver,
// whose own reasons are mostly too many to show, so they may prove less than it does.
#pragma once

#include <vector>

#include "explain/separator.hpp"
#include "graph/json.hpp"
#include "prove/subtour_lp.hpp"

namespace tsp12 {

// Edges that must be taken, those that are then of no use, and what the rest shows.
struct Forced {
  // Every Hamiltonian cycle takes them. Otherwise, some cover by fewest paths does.
  bool for_cycle = false;
  std::vector<Edge> edges;
  std::vector<Edge> dropped;
  City starved = no_city;  // left with fewer than two edges
  Separator separator;     // of the graph less the dropped edges
  int two_edges = 0;       // every tour has at least this many
};

struct Reasons {
  Separator separator;
  Forced forced;
};

Reasons find_reasons(const Graph& graph);

// As web/engine/model/explanation.ts describes them.
Json to_json(const Reasons& reasons);
Json to_json(const SubtourLp& lp);

}  // namespace tsp12
