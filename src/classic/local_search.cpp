#include "classic/local_search.hpp"

#include "classic/exchanger.hpp"

namespace tsp12 {
namespace {

constexpr int work_between_clocks = 1 << 16;

// An exchange is a closed walk t1 … t6 that drops t1–t2, adds t2–t3, drops t3–t4, and so on.
class Search {
 public:
  Search(const Graph& graph, Tour start, Moves moves, Trace* trace)
      : graph_(graph),
        moves_(moves),
        exchanger_(graph, std::move(start), moves == Moves::three_opt_plus, trace) {}

  Searched run(const Deadline& deadline) && {
    for (bool has_changed = true; has_changed;) {
      has_changed = false;
      for (City city = 0; city < graph_.n(); ++city) {
        while (improves_at(city, true) || improves_at(city, false)) has_changed = true;
        if (work_ < work_between_clocks) continue;
        work_ = 0;
        if (deadline.passed()) return {exchanger_.tour().cities(), false};
      }
    }
    return {exchanger_.tour().cities(), true};
  }

 private:
  City beside(City city, bool forward) const { return exchanger_.tour().beside(city, forward); }

  bool improves_at(City t2, bool forward) {
    if (exchanger_.two_edges_at(t2) == 0) return false;
    const Edge first{beside(t2, forward), t2};
    if (exchanger_.length(first.u, t2) == 1) return false;
    const bool is_rescue = moves_ == Moves::three_opt_plus && exchanger_.two_edges_at(t2) == 2;
    const int least_gain = is_rescue ? 0 : 1;
    work_ += graph_.degree(t2);
    for (const City t3 : graph_.neighbours(t2)) {
      const Edge second{t3, beside(t3, forward)};
      if (second.v == t2) continue;
      const int gain = 1 + exchanger_.length(t3, second.v) - graph_.distance(first.u, second.v);
      if (gain >= least_gain && exchanger_.improve({first, second, second})) return true;
    }
    if (moves_ == Moves::two_opt) return false;
    for (const City t3 : graph_.neighbours(t2)) {
      for (const bool side : {true, false}) {
        const Edge second{t3, beside(t3, side)};
        if (second.v != t2 && improves_by_third_cut(first, second, forward, least_gain))
          return true;
      }
    }
    return false;
  }

  // The third cut lies by a 1-neighbour of t4 or of t1; or else both of its new edges are 2-edges,
  // and then the 2-edge at the far end of t2's path does as well as any.
  bool improves_by_third_cut(Edge first, Edge second, bool forward, int least_gain) {
    const int saved = 1 + exchanger_.length(second.u, second.v);
    const auto improves_through = [&](City from, City closing_at) {
      work_ += graph_.degree(from);
      for (const City near : graph_.neighbours(from)) {
        for (const bool side : {true, false}) {
          const City far = beside(near, side);
          if (far == from) continue;
          const int open = saved - 1 + exchanger_.length(near, far);
          const bool gains = open - 2 >= least_gain || graph_.has_edge(closing_at, far);
          if (gains && exchanger_.improve({first, second, {near, far}})) return true;
        }
      }
      return false;
    };
    if (improves_through(second.v, first.u)) return true;
    if (saved - 2 < least_gain) return false;
    return improves_through(first.u, second.v) ||
           exchanger_.improve({first, second, next_two_edge(first.v, !forward)});
  }

  Edge next_two_edge(City from, bool forward) {
    Edge edge{from, beside(from, forward)};
    for (; exchanger_.length(edge.u, edge.v) == 1; ++work_)
      edge = {edge.v, beside(edge.v, forward)};
    return edge;
  }

  const Graph& graph_;
  Moves moves_;
  Exchanger exchanger_;
  std::int64_t work_ = 0;
};

}  // namespace

Searched local_search(const Graph& graph, Tour start, Moves moves, const Deadline& deadline,
                      Trace* trace) {
  Searched found = Search(graph, std::move(start), moves, trace).run(deadline);
  if (trace != nullptr && found.is_local_optimum) trace->steps.push_back({StepKind::local_optimum});
  return found;
}

}  // namespace tsp12
