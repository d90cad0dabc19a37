#include "classic/local_search.hpp"

#include <numeric>

#include "classic/exchanger.hpp"

namespace tsp12 {
namespace {

constexpr std::size_t most_woken = 32;
constexpr int work_between_clocks = 1 << 16;

// An exchange is a closed walk t1 … t6 that drops t1–t2, adds t2–t3, drops t3–t4, and so on.
class Search {
 public:
  Search(const Graph& graph, const Tour& start, Moves moves, const Deadline& deadline, Trace* trace)
      : graph_(graph),
        moves_(moves),
        deadline_(deadline),
        exchanger_(graph, start, moves == Moves::three_opt_plus, trace) {}

  // A walk that would gain may split the tour, and yet work after a reversal far away. Such starts
  // are few, as are those beside a change, so they are tried again by themselves between the passes
  // over all cities.
  Searched run() && {
    std::vector<City> all(graph_.n());
    std::iota(all.begin(), all.end(), 0);
    while (pass_over(all)) {
      while (pass_over(take_promising())) continue;
    }
    return {exchanger_.tour().cities(), !is_out_of_time_};
  }

 private:
  std::vector<City> take_promising() {
    std::erase_if(promising_, [&](City city) { return exchanger_.two_edges_at(city) == 0; });
    std::sort(promising_.begin(), promising_.end());
    return {promising_.begin(), std::unique(promising_.begin(), promising_.end())};
  }

  bool pass_over(std::span<const City> cities) {
    bool has_changed = false;
    promising_.clear();
    for (const City city : cities) {
      if (is_out_of_time_) return false;
      has_tried_ = false;
      while (improves_at(city)) has_changed = true;
      if (has_tried_) promising_.push_back(city);
      if (work_ < work_between_clocks) continue;
      work_ = 0;
      is_out_of_time_ = deadline_.passed();
    }
    return has_changed;
  }

  std::array<City, 2> beside(City city) const { return exchanger_.edges().partners(city); }
  bool improves(Edge first, Edge second, Edge third) {
    has_tried_ = true;
    if (!exchanger_.improve({first, second, third})) return false;
    for (const City city : {first.u, first.v, second.u, second.v, third.u, third.v}) {
      promising_.push_back(city);
      const auto around = graph_.neighbours(city);
      if (around.size() <= most_woken)
        promising_.insert(promising_.end(), around.begin(), around.end());
    }
    return true;
  }

  bool improves_at(City t2) {
    const int two_edges = exchanger_.two_edges_at(t2);
    if (two_edges == 0) return false;
    const int least_gain = moves_ == Moves::three_opt_plus && two_edges == 2 ? 0 : 1;
    work_ += graph_.degree(t2);
    // Gathered first, so that their cache misses overlap.
    seconds_.clear();
    for (const City t3 : graph_.neighbours(t2)) {
      for (const City t4 : beside(t3)) seconds_.push_back({t3, t4});
    }
    std::erase_if(seconds_, [&](Edge second) { return second.v == t2; });
    for (const City t1 : beside(t2)) {
      if (exchanger_.length(t2, t1) == 1) continue;
      const Edge first{t1, t2};
      for (const Edge second : seconds_) {
        const int gain = 1 + exchanger_.length(second.u, second.v) - graph_.distance(t1, second.v);
        if (gain >= least_gain && improves(first, second, second)) return true;
      }
      if (moves_ == Moves::two_opt) continue;
      for (const Edge second : seconds_) {
        if (improves_by_third_cut(first, second, least_gain)) return true;
      }
    }
    return false;
  }

  // The third cut lies by a 1-neighbour of t4 or of t1; or else both of its new edges are 2-edges,
  // and then the 2-edge at the far end of t2's path does as well as any.
  bool improves_by_third_cut(Edge first, Edge second, int least_gain) {
    const int saved = 1 + exchanger_.length(second.u, second.v);
    const auto improves_through = [&](City from, City closing_at) {
      work_ += graph_.degree(from);
      for (const City near : graph_.neighbours(from)) {
        for (const City far : beside(near)) {
          if (far == from) continue;
          const int open = saved - 1 + exchanger_.length(near, far);
          const bool gains = open - 2 >= least_gain || graph_.has_edge(closing_at, far);
          if (gains && improves(first, second, {near, far})) return true;
        }
      }
      return false;
    };
    if (improves_through(second.v, first.u)) return true;
    if (saved - 2 < least_gain) return false;
    return improves_through(first.u, second.v) || improves(first, second, two_edge_after(first));
  }

  Edge two_edge_after(Edge edge) {
    for (;; ++work_) {
      edge = {edge.v, exchanger_.edges().next(edge.u, edge.v)};
      if (exchanger_.length(edge.u, edge.v) == 2) return edge;
    }
  }

  const Graph& graph_;
  Moves moves_;
  const Deadline& deadline_;
  Exchanger exchanger_;
  std::vector<Edge> seconds_;
  std::vector<City> promising_;
  bool has_tried_ = false;
  bool is_out_of_time_ = false;
  std::int64_t work_ = 0;
};

}  // namespace

Searched local_search(const Graph& graph, const Tour& start, Moves moves, const Deadline& deadline,
                      Trace* trace) {
  Searched found = Search(graph, start, moves, deadline, trace).run();
  if (trace != nullptr && found.is_local_optimum) trace->steps.push_back({StepKind::local_optimum});
  return found;
}

}  // namespace tsp12
