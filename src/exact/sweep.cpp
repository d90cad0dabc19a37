#include "exact/sweep.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

#include "exact/sweep_order.hpp"

namespace tsp12 {
namespace {

constexpr int work_of_state = 5;
// These two bound the memory: a layer holds whole states, and each past state keeps its origin.
constexpr std::size_t most_states_in_layer = 1 << 19;
constexpr std::size_t most_states = 1 << 25;
// The work still to come is estimated as if every later layer were smaller than the current one by
// this factor. That is optimistic, so that only a hopeless sweep gives up early.
constexpr int outlook_divisor = 8;
// The clock is read once in 2 to this power of work.
constexpr int clock_check_bits = 18;

// Each frontier city has a slot, which holds the slot of its path's other end, or one of these.
constexpr std::uint8_t lone = 0xFF;      // no edge yet; also an unused slot
constexpr std::uint8_t full = 0xFE;      // two edges
constexpr std::uint8_t left_end = 0xFD;  // its path's other end has left the frontier
using Frontier = std::array<std::uint8_t, widest_frontier>;

struct State {
  Frontier frontier;
  int missing;           // degrees short of 2, over the cities that have left
  std::uint32_t origin;  // 2 · (index in the layer before) + whether the edge was taken
};

// The edges are decided one at a time. For each end of its edge, a decision knows the city's slot
// and how many of the city's edges are decided later.
struct Side {
  std::uint8_t slot;
  int edges_to_come;
};
struct Decision {
  Edge edge;
  std::array<Side, 2> sides;
};

std::vector<Decision> decisions_along(const Graph& graph, std::span<const City> order) {
  std::vector<Decision> decisions;
  std::vector<Side> sides(graph.n(), {lone, 0});
  std::uint32_t taken = 0;
  for (const City city : order) {
    sides[city] = {static_cast<std::uint8_t>(std::countr_one(taken)), graph.degree(city)};
    taken |= 1U << sides[city].slot;
    for (const City other : graph.neighbours(city)) {
      if (sides[other].slot == lone) continue;
      for (const City end : {city, other}) {
        if (--sides[end].edges_to_come == 0) taken &= ~(1U << sides[end].slot);
      }
      decisions.push_back({{city, other}, {sides[city], sides[other]}});
    }
  }
  return decisions;
}

int room(std::uint8_t entry) { return entry == lone ? 2 : int{entry != full}; }

// Adds an edge between the slots a and b. Returns false if that gives a city three edges, or closes
// a cycle when none may close.
bool take_edge(Frontier& frontier, std::uint8_t a, std::uint8_t b, bool may_close) {
  if (frontier[a] == full || frontier[b] == full) return false;
  if (frontier[a] == b) {
    frontier[a] = frontier[b] = full;
    return may_close;
  }
  const std::uint8_t far_a = frontier[a] == lone ? a : frontier[a];
  const std::uint8_t far_b = frontier[b] == lone ? b : frontier[b];
  frontier[a] = frontier[b] = full;
  if (far_a != left_end) frontier[far_a] = far_b;
  if (far_b != left_end) frontier[far_b] = far_a;
  return true;
}

// Takes each end of the decided edge off the frontier if it has no edge to come. Returns false if
// the state can no longer end with at most `most_missing` degrees missing.
bool forget(State& state, const Decision& decision, int most_missing) {
  int sure = 0;
  for (const auto [slot, edges_to_come] : decision.sides) {
    std::uint8_t& entry = state.frontier[slot];
    if (edges_to_come > 0) {
      sure += std::max(0, room(entry) - edges_to_come);
      continue;
    }
    state.missing += room(entry);
    if (entry < widest_frontier) state.frontier[entry] = left_end;
    entry = lone;
  }
  return state.missing + sure <= most_missing;
}

// The states after one decision, in a hash table. For each frontier it keeps the state that misses
// least, in the order in which the frontiers first arrived.
class Layer {
 public:
  const std::vector<State>& states() const { return states_; }

  void reset(std::size_t capacity) {
    states_.clear();
    table_.assign(std::bit_ceil(2 * capacity), -1);
  }

  void offer(const State& state) {
    std::array<std::uint64_t, widest_frontier / 8> words;
    std::copy_n(state.frontier.data(), widest_frontier, reinterpret_cast<std::uint8_t*>(&words));
    std::uint64_t hash = 0;
    for (const std::uint64_t word : words) hash = (hash ^ word ^ (hash >> 29)) * 0x9E3779B97F4A7C15;
    for (std::size_t place = hash >> 40;; ++place) {
      int& index = table_[place & (table_.size() - 1)];
      if (index < 0) {
        index = static_cast<int>(states_.size());
        return states_.push_back(state);
      }
      if (states_[index].frontier != state.frontier) continue;
      if (state.missing < states_[index].missing) states_[index] = state;
      return;
    }
  }

 private:
  std::vector<State> states_;
  std::vector<int> table_;
};

}  // namespace

SweepResult sweep(const Kernel& kernel, std::span<const City> order, int least, std::int64_t budget,
                  const Deadline& deadline) {
  const City n = kernel.graph.n();
  const std::vector<Decision> decisions = decisions_along(kernel.graph, order);
  SweepResult result;
  std::vector<std::vector<std::uint32_t>> origins;
  Layer layer;
  Layer next;
  State start{};
  start.frontier.fill(lone);
  layer.reset(1);
  layer.offer(start);
  for (const Decision& decision : decisions) {
    const std::size_t count = layer.states().size();
    const std::int64_t before = result.work;
    result.work += work_of_state * (count + 1);
    const std::int64_t outlook =
        work_of_state * count * (decisions.size() - origins.size()) / outlook_divisor;
    if (result.work + outlook > budget || count > most_states_in_layer ||
        result.work > std::int64_t{work_of_state * most_states} ||
        (before >> clock_check_bits != result.work >> clock_check_bits && deadline.passed())) {
      return result;
    }
    // Only the last city may close a cycle, and it can close just one. With no degree missing,
    // that cycle holds every city.
    const bool may_close = least == n && decision.edge.u == order.back();
    const bool forced = kernel.forced.contains(decision.edge.u, decision.edge.v);
    next.reset(2 * count);
    for (std::uint32_t origin = 0; origin < 2 * count; ++origin) {
      State state = layer.states()[origin / 2];
      state.origin = origin;
      const bool allowed = origin % 2 == 0 ? !forced
                                           : take_edge(state.frontier, decision.sides[0].slot,
                                                       decision.sides[1].slot, may_close);
      if (allowed && forget(state, decision, 2 * (n - least))) next.offer(state);
    }
    std::swap(layer, next);
    if (layer.states().empty()) break;
    origins.emplace_back().reserve(layer.states().size());
    for (const State& state : layer.states()) origins.back().push_back(state.origin);
  }
  result.finished = true;
  if (layer.states().empty()) return result;
  result.largest.emplace(n);
  std::uint32_t index = 0;  // the frontier ends empty, so one state is left
  for (std::size_t step = decisions.size(); step-- > 0; index /= 2) {
    index = origins[step][index];
    if (index % 2 == 1) result.largest->add(decisions[step].edge.u, decisions[step].edge.v);
  }
  return result;
}

}  // namespace tsp12
