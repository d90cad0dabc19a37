#include "classic/exchanger.hpp"

#include <tuple>

namespace tsp12 {
namespace {

bool holds(std::span<const Edge> edges, Edge edge) {
  return std::any_of(edges.begin(), edges.end(),
                     [&](Edge other) { return other.sorted() == edge.sorted(); });
}

// The two stretches between three cuts can each be turned, and can change places.
enum Change : std::uint8_t { turn_first = 1, turn_second = 2, swap = 4, all_changes = 8 };

}  // namespace

Exchanger::Exchanger(const Graph& graph, const Tour& start, bool minds_lone, Trace* trace)
    : graph_(graph),
      tour_(start),
      edges_(graph.n()),
      two_edges_(graph.n()),
      minds_lone_(minds_lone),
      trace_(trace) {
  for_each_edge(start, [&](City u, City v) {
    edges_.add(u, v);
    if (!graph.has_edge(u, v)) ++two_edges_[u], ++two_edges_[v];
  });
}

std::pair<int, int> Exchanger::change(std::span<const Edge> out, std::span<const Edge> in) const {
  std::array<int, 3> excess_out{};
  std::array<int, 3> excess_in{};
  int cost = 0;
  for (std::size_t i = 0; i < out.size(); ++i) {
    excess_out[i] = length(out[i].u, out[i].v) - 1;
    excess_in[i] = graph_.distance(in[i].u, in[i].v) - 1;
    cost += excess_in[i] - excess_out[i];
  }
  if (!minds_lone_ || cost != 0) return {cost, 0};
  const auto touches = [](Edge edge, City city) { return int{edge.u == city || edge.v == city}; };
  // A city at two cuts is met twice, so one at a single cut counts double.
  int lone = 0;
  for (const Edge cut : out) {
    for (const City city : {cut.u, cut.v}) {
      int after = two_edges_at(city);
      int cuts = 0;
      for (std::size_t i = 0; i < out.size(); ++i) {
        after += excess_in[i] * touches(in[i], city) - excess_out[i] * touches(out[i], city);
        cuts += touches(out[i], city);
      }
      lone += (3 - cuts) * (int{after == 2} - int{two_edges_at(city) == 2});
    }
  }
  return {0, lone};
}

void Exchanger::record(std::span<const Edge> out, std::span<const Edge> in) {
  for (const auto [u, v] : out) edges_.remove(u, v);
  for (const auto [u, v] : in) edges_.add(u, v);
  Step step{StepKind::exchange};
  for (const auto& [edges, others, sign] : {std::tuple{out, in, -1}, {in, out, 1}}) {
    for (const Edge edge : edges) {
      const int distance = graph_.distance(edge.u, edge.v);
      for (const City city : {edge.u, edge.v}) {
        two_edges_[city] = static_cast<std::int8_t>(two_edges_[city] + sign * (distance - 1));
      }
      step.cost_change += sign * distance;
      if (trace_ != nullptr && !holds(others, edge))
        (sign < 0 ? step.removed : step.added).push_back(edge);
    }
  }
  if (trace_ != nullptr) trace_->steps.push_back(std::move(step));
}

bool Exchanger::improve(std::array<Edge, 3> cuts) {
  for (Edge& cut : cuts) {
    if (tour_.beside(cut.u, true) != cut.v) cut = {cut.v, cut.u};
  }
  std::sort(cuts.begin(), cuts.end(), [&](Edge a, Edge b) { return tour_.comes_before(a.u, b.u); });
  const std::span<const Edge> out(cuts.begin(), std::unique(cuts.begin(), cuts.end()));
  if (out.size() == 1) return false;
  const auto [a, b, c] = cuts;
  if (out.size() == 2) {
    const Edge in[] = {{a.u, b.u}, {a.v, b.v}};
    if (change(out, in) >= std::pair{0, 0}) return false;
    record(out, in);
    tour_.reverse(a.v, b.u);
    return true;
  }
  for (int changes = 1; changes < all_changes; ++changes) {
    const Edge first = (changes & turn_first) != 0 ? Edge{b.u, a.v} : Edge{a.v, b.u};
    const Edge second = (changes & turn_second) != 0 ? Edge{c.u, b.v} : Edge{b.v, c.u};
    const bool swaps = (changes & swap) != 0;
    const auto [early, late] = swaps ? std::pair{second, first} : std::pair{first, second};
    const Edge in[] = {{a.u, early.u}, {early.v, late.u}, {late.v, c.v}};
    if (change(out, in) >= std::pair{0, 0}) continue;
    record(out, in);
    // Reversing both at once swaps them, and turns each.
    if (swaps) tour_.reverse(a.v, c.u);
    for (const Edge stretch : {early, late}) {
      if (tour_.comes_before(stretch.v, stretch.u)) tour_.reverse(stretch.v, stretch.u);
    }
    return true;
  }
  return false;
}

}  // namespace tsp12
