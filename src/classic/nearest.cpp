#include "classic/build.hpp"

namespace tsp12 {

Tour nearest_neighbour(const Graph& graph, Trace* trace) {
  const City n = graph.n();
  std::vector<bool> is_visited(n);
  const auto is_new = [&](City city) { return !is_visited[city]; };
  Tour tour;
  tour.reserve(n);
  for (City lowest = 0; lowest < n; ++lowest) {
    for (City at = lowest; is_new(at);) {
      is_visited[at] = true;
      tour.push_back(at);
      const auto around = graph.neighbours(at);
      const auto next = std::find_if(around.begin(), around.end(), is_new);
      if (next != around.end()) at = *next;
    }
  }
  for (std::span<const City> left = std::span(tour).subspan(1);
       trace != nullptr && !left.empty();) {
    const auto taken = left.first(std::min(left.size(), moves_per_step(n)));
    trace->steps.push_back(showing(StepKind::walk, {}, {taken.begin(), taken.end()}));
    left = left.subspan(taken.size());
  }
  return tour;
}

}  // namespace tsp12
