#include "approx/join.hpp"

#include <queue>

namespace tsp12 {
namespace {

struct Later {
  bool operator()(Edge a, Edge b) const { return b < a; }
};

// Of a cycle's or the tour's 2-edges, the lowest is cut first.
class TwoEdges {
 public:
  explicit TwoEdges(const Graph& graph) : graph_(graph) {}

  void offer(City u, City v) {
    if (!graph_.has_edge(u, v)) edges_.push(Edge{u, v}.sorted());
  }
  Edge take_or(Edge fallback) {
    if (edges_.empty()) return fallback;
    const Edge lowest = edges_.top();
    edges_.pop();
    return lowest;
  }
  void move_to(TwoEdges& other) {
    for (; !edges_.empty(); edges_.pop()) other.edges_.push(edges_.top());
  }

 private:
  const Graph& graph_;
  std::priority_queue<Edge, std::vector<Edge>, Later> edges_;
};

}  // namespace

Tour join_cycles(WorkingCover& cover, const Cycles& cycles,
                 const std::function<bool(std::span<const City>)>& pays) {
  if (cycles.count() == 1) return cycles.cities;
  TwoEdges of_tour(cover.graph());
  TwoEdges of_cycle(cover.graph());
  for_each_edge(cycles[0], [&](City u, City v) { of_tour.offer(u, v); });
  for (int index = 1; index < cycles.count(); ++index) {
    const auto cycle = cycles[index];
    for_each_edge(cycle, [&](City u, City v) { of_cycle.offer(u, v); });
    const auto [a, b] = of_tour.take_or(cover.opening_at(cycles[0][0]));
    const auto [c, d] = of_cycle.take_or(cover.opening_at(cycle[0]));
    if (Step* step = cover.exchange(StepKind::join, {{a, b}, {c, d}}, {{a, c}, {b, d}})) {
      append(step->cities, cycle);
      for (int payer = index == 1 ? 0 : index; payer <= index; ++payer) {
        if (!pays(cycles[payer])) continue;
        ++step->allowance;
        append(step->charged, cycles[payer]);
      }
    }
    of_cycle.move_to(of_tour);
    of_tour.offer(a, c);
    of_tour.offer(b, d);
  }
  return cover.cycles().cities;
}

}  // namespace tsp12
