// A state of the dynamic program: all that the rest of the graph needs to know about a choice of
// edges inside one part (see parts.hpp). Each border city of the part has a numbered slot. A state
// gives each slot's degree, and says which slots are connected inside the part. pairings.hpp and
// trails.hpp each have their own encoding of those connections.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace tsp12 {

// A slot's number plus one must fit in four bits (see trails.cpp).
constexpr int most_slots = 15;
using Slots = std::uint32_t;                           // a set of slots
using SlotMap = std::array<std::uint8_t, most_slots>;  // a renumbering that keeps their order

template <class Visit>
void for_each_slot(Slots slots, Visit visit) {
  for (; slots != 0; slots &= slots - 1) visit(std::countr_zero(slots));
}

struct State {
  std::uint64_t connections = 0;  // four bits a slot; zero for a slot that is connected to nothing
  std::uint16_t ends = 0;         // the slots with one edge, and those of hubs with an odd number
  std::uint16_t full = 0;         // the slots with two edges; a hub's is never full
  int missing = 0;  // the ends of paths at inner cities, where a lone city counts as two

  std::uint32_t degrees() const { return std::uint32_t{ends} << 16 | full; }
  bool is_end(int slot) const { return (ends >> slot & 1) != 0; }
  int connection(int slot) const { return static_cast<int>(connections >> 4 * slot & 15); }
  void set_connection(int slot, int value) {
    connections ^= static_cast<std::uint64_t>(connection(slot) ^ value) << 4 * slot;
  }
};

}  // namespace tsp12
