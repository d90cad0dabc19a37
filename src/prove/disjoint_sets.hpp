// Union–find with path halving.
#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "graph/cycles.hpp"

namespace tsp12 {

class DisjointSets {
 public:
  explicit DisjointSets(int size) : parent_(size) { std::iota(parent_.begin(), parent_.end(), 0); }

  // The lowest member of the set.
  int find(int item) {
    while (parent_[item] != item) item = parent_[item] = parent_[parent_[item]];
    return item;
  }
  // False if they were in one set already.
  bool unite(int a, int b) {
    a = find(a);
    b = find(b);
    parent_[std::max(a, b)] = std::min(a, b);
    return a != b;
  }

  // Each set in increasing order, and the sets in the order of their lowest members.
  Cycles sets() {
    const int size = static_cast<int>(parent_.size());
    std::vector<int> place(size);
    for (int item = 0; item < size; ++item) ++place[find(item)];
    Cycles lists;
    lists.cities.resize(size);
    for (int item = 0; item < size; ++item) {
      if (parent_[item] == item) {
        lists.starts.push_back(lists.starts.back() + place[item]);
        place[item] = lists.starts.back() - place[item];
      }
      lists.cities[place[find(item)]++] = item;
    }
    return lists;
  }

 private:
  std::vector<int> parent_;
};

}  // namespace tsp12
