#include "exact/tree/pairings.hpp"

#include <algorithm>

namespace tsp12::pairings {
namespace {

// The state's row of the matrix (see prune), with a bit for each column of a basis. The basis is
// the pairings built from left to right: one end waits, and of the next two, one is paired with it
// and the other waits in turn. A bit is set if that pairing and the state form a single cycle.
// `rest` are the ends after `waiting`.
std::uint64_t row_of(const State& state, int waiting, Slots rest) {
  const int pairs = std::popcount(rest) / 2;
  if (pairs == 0) return 1;
  const int a = std::countr_zero(rest);
  rest &= rest - 1;
  const int b = std::countr_zero(rest);
  rest &= rest - 1;
  const auto half = [&](int paired, int next) -> std::uint64_t {
    if (state.connection(waiting) == paired) return 0;
    State joined = state;
    pair(joined, state.connection(waiting), state.connection(paired));
    return row_of(joined, next, rest);
  };
  return half(a, b) | half(b, a) << (1 << (pairs - 1));
}

// Linearly independent rows modulo 2, for pairings of the same ends, kept by Gaussian elimination.
class Basis {
 public:
  // Adds the state's row. Returns false, and adds nothing, if it is a sum of the rows so far.
  bool extend(const State& state) {
    const Slots ends = state.ends;
    if (rank_ == 1 << (std::popcount(ends) / 2 - 1)) return false;
    std::uint64_t row = row_of(state, std::countr_zero(ends), ends & (ends - 1));
    for (int index = 0; index < rank_; ++index) {
      if ((row & rows_[index] & -rows_[index]) != 0) row ^= rows_[index];
    }
    if (row != 0) rows_[rank_++] = row;
    return row != 0;
  }

 private:
  std::array<std::uint64_t, 64> rows_;  // none holds the lowest bit of an earlier one
  int rank_ = 0;
};

}  // namespace

State moved(const State& state, const SlotMap& to) {
  State result;
  for_each_slot(state.full, [&](int slot) { result.full |= 1 << to[slot]; });
  for_each_slot(state.ends, [&](int slot) {
    result.ends |= 1 << to[slot];
    result.set_connection(to[slot], to[state.connection(slot)]);
  });
  return result;
}

std::int64_t prune(StateTable& table) {
  std::vector<std::uint64_t> keys;
  for (int index = 0; index < table.size(); ++index) {
    const State& state = table[index];
    if (std::popcount(state.ends) > 2) keys.push_back(std::uint64_t{state.degrees()} << 32 | index);
  }
  std::sort(keys.begin(), keys.end());
  for (std::size_t first = 0, last = 0; first < keys.size(); first = last) {
    while (last < keys.size() && keys[last] >> 32 == keys[first] >> 32) ++last;
    // Different pairings have different rows, so it takes three for one to be a sum of others.
    if (last - first < 3) continue;
    Basis basis;
    for (std::size_t place = first; place < last; ++place) {
      const auto index = static_cast<int>(keys[place] & 0xFFFFFFFF);
      if (!basis.extend(table[index])) table.drop(index);
    }
  }
  return work_to_prune_state * std::ssize(keys);
}

}  // namespace tsp12::pairings
