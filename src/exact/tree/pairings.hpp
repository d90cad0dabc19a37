// The ways of a Hamiltonian cycle through a part. Its paths there cover the inner cities and pair
// the ends, so an end's tie is the slot at its path's other end.
#pragma once

#include <cstdint>

#include "exact/tree/way_set.hpp"

namespace tsp12::pairings {

// Two slots, joined by one edge or by none.
inline Way edges(int count) { return count == 1 ? Way{.ties = 1, .ends = 3} : Way{}; }

inline void pair(Way& way, int a, int b) {
  way.set_tie(a, b);
  way.set_tie(b, a);
}

// Adds the paths of `other` to `way`, and returns the number of cycles that close. Requires that
// no slot gets more than two edges.
inline int add(Way& way, const Way& other) {
  const Slots shared = way.ends & other.ends;
  int cycles = 0;
  for_each_slot(other.ends, [&](int a) {
    const int b = other.tie(a);
    if (b < a) return;
    const int far_a = way.is_end(a) ? way.tie(a) : a;
    cycles += int{far_a == b};
    pair(way, far_a, way.is_end(b) ? way.tie(b) : b);
  });
  for_each_slot(shared, [&](int slot) { way.set_tie(slot, 0); });
  way.ends ^= other.ends;
  way.full |= other.full | shared;
  return cycles;
}

Way moved(const Way& way, const SlotMap& to);

// Rank-based pruning (Bodlaender, Cygan, Kratsch and Nederlof). Take the matrix that says which two
// pairings of k ends form a single cycle. If a pairing's row is a sum modulo 2 of other rows, then
// whatever completes it to a Hamiltonian cycle completes one of those too. The matrix has rank
// 2^(k/2 − 1) (Cygan, Kratsch and Nederlof), so of the 945 pairings of ten ends 16 are enough.
// Returns its work.
std::int64_t prune(WaySet& set);

}  // namespace tsp12::pairings
