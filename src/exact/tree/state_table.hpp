// The states through one part as they are found, in a hash table.
#pragma once

#include <cstdint>
#include <vector>

#include "exact/tree/state.hpp"

namespace tsp12 {

// The states through the two halves of a part that make up a state through the whole.
struct Origin {
  std::uint32_t first;
  std::uint32_t second;
};

class StateTable {
 public:
  void clear();
  // Keeps, of the states that look alike from outside, the first that misses least.
  void offer(const State& state, Origin origin);

  int size() const { return static_cast<int>(entries_.size()); }
  const State& operator[](int index) const { return entries_[index].state; }
  // The indices stay as they are.
  void drop(int index) { entries_[index].dropped = true; }
  bool is_dropped(int index) const { return entries_[index].dropped; }
  // Gives those not dropped.
  void copy_to(std::vector<State>& states, std::vector<Origin>& origins) const;

 private:
  struct Entry {
    State state;
    Origin origin;
    bool dropped = false;
  };

  int& place_of(const State& state);

  std::vector<Entry> entries_;
  std::vector<int> places_;  // indices, and −1 where empty
};

}  // namespace tsp12
