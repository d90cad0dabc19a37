// The ways through one part as they are found, in a hash table.
#pragma once

#include <cstdint>
#include <vector>

#include "exact/tree/way.hpp"

namespace tsp12 {

// The ways through the two halves of a part that make up a way through the whole.
struct Origin {
  std::uint32_t first;
  std::uint32_t second;
};

class WaySet {
 public:
  void clear();
  // Keeps, of the ways that look alike from outside, the first that misses least.
  void offer(const Way& way, Origin origin);

  int size() const { return static_cast<int>(entries_.size()); }
  const Way& operator[](int index) const { return entries_[index].way; }
  // The indices stay as they are.
  void drop(int index) { entries_[index].dropped = true; }
  bool is_dropped(int index) const { return entries_[index].dropped; }
  // Gives those not dropped.
  void copy_to(std::vector<Way>& ways, std::vector<Origin>& origins) const;

 private:
  struct Entry {
    Way way;
    Origin origin;
    bool dropped = false;
  };

  int& place_of(const Way& way);

  std::vector<Entry> entries_;
  std::vector<int> places_;  // indices, and −1 where empty
};

}  // namespace tsp12
