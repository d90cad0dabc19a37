// The states of one part as they are found, in a hash table.
#pragma once

#include <cstdint>
#include <vector>

#include "exact/tree/state.hpp"

namespace tsp12 {

// Where a state of a part came from: the indices of the states of its two halves.
struct Origin {
  std::uint32_t first;
  std::uint32_t second;
};

// What pruning a table adds to the counted work for each state, besides its comparisons.
constexpr int work_to_prune_state = 6;

class StateTable {
 public:
  void clear();
  // States with the same degrees and connections are interchangeable. Of those, the table keeps the
  // first that misses least.
  void offer(const State& state, Origin origin);

  int size() const { return static_cast<int>(entries_.size()); }
  const State& operator[](int index) const { return entries_[index].state; }
  // Marks a state as pruned. It keeps its place, so no index changes.
  void drop(int index) { entries_[index].dropped = true; }
  bool is_dropped(int index) const { return entries_[index].dropped; }
  // Appends the states that were not dropped, and their origins.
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
