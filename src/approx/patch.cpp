#include "approx/patch.hpp"

#include "approx/join.hpp"

namespace tsp12 {

Tour patch(const Graph& graph, const Cycles& cover, Trace* trace) {
  WorkingCover working(graph, cover, trace);
  return join_cycles(working, working.cycles(), [](std::span<const City>) { return true; });
}

}  // namespace tsp12
