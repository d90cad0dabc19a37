// A maximum matching of a bipartite graph, by Hopcroft and Karp. O(m √n).
#pragma once

#include <vector>

namespace tsp12 {

// The arcs of left node l are starts[l] .. starts[l + 1]; arc a goes to right node heads[a].
struct Bipartite {
  std::vector<int> starts{0};
  std::vector<int> heads;
  int right_count = 0;

  int left_count() const { return static_cast<int>(starts.size()) - 1; }
};

constexpr int no_arc = -1;

// Grows `arc_of`, a matching given as each left node's arc or no_arc, to a maximum one.
void grow_to_maximum(const Bipartite& graph, std::vector<int>& arc_of);

}  // namespace tsp12
