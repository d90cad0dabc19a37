// The states of a part, when the question is a Hamiltonian cycle. Inside the part, the cycle is a
// set of paths that cover the inner cities and end at the border. These paths pair up the ends, so
// an end's connection is the slot at the other end of its path.
#pragma once

#include <cstdint>

#include "exact/tree/state_table.hpp"

namespace tsp12::pairings {

// The state of a single edge between slots 0 and 1, taken `count` times: 0 or 1.
inline State edges(int count) { return count == 1 ? State{.connections = 1, .ends = 3} : State{}; }

inline void pair(State& state, int a, int b) {
  state.set_connection(a, b);
  state.set_connection(b, a);
}

// Adds the paths of `other` to `state`, and returns the number of cycles that close. Requires that
// no slot gets more than two edges.
inline int add(State& state, const State& other) {
  const Slots shared = state.ends & other.ends;
  int cycles = 0;
  for_each_slot(other.ends, [&](int a) {
    const int b = other.connection(a);
    if (b < a) return;
    const int far_a = state.is_end(a) ? state.connection(a) : a;
    cycles += int{far_a == b};
    pair(state, far_a, state.is_end(b) ? state.connection(b) : b);
  });
  for_each_slot(shared, [&](int slot) { state.set_connection(slot, 0); });
  state.ends ^= other.ends;
  state.full |= other.full | shared;
  return cycles;
}

// The same state, with its slots renumbered.
State moved(const State& state, const SlotMap& to);

// Rank-based pruning (Bodlaender, Cygan, Kratsch and Nederlof). Take the matrix that says which two
// pairings of k ends form a single cycle. If a pairing's row is a sum modulo 2 of other rows, then
// whatever completes it to a Hamiltonian cycle completes one of those too. The matrix has rank
// 2^(k/2 − 1) (Cygan, Kratsch and Nederlof), so of the 945 pairings of ten ends 16 are enough.
// Returns its work.
std::int64_t prune(StateTable& table);

}  // namespace tsp12::pairings
