// Disjoint paths that can be cut and joined, and that refuse to close a cycle. Each is a splay tree
// in path order, with lazy reversal: O(log n) amortised for a change.
#pragma once

#include <array>
#include <utility>
#include <vector>

#include "graph/two_matching.hpp"

namespace tsp12 {

class PathForest {
 public:
  explicit PathForest(City n) : edges_(n), nodes_(n) {}

  const TwoMatching& edges() const { return edges_; }

  // Adds the edge uv between two ends of paths. Returns false, and adds nothing, if they end the
  // same path.
  bool join(City u, City v) {
    splay(u, no_city);
    splay(v, no_city);
    if (nodes_[u].parent != no_city) return false;
    face_outwards(u, 1);
    face_outwards(v, 0);
    attach(u, 1, v);
    edges_.add(u, v);
    return true;
  }

  void cut(City u, City v) {
    splay(u, no_city);
    splay(v, u);
    nodes_[u].children[side_of(v)] = no_city;
    nodes_[v].parent = no_city;
    edges_.remove(u, v);
  }

 private:
  struct Node {
    City parent = no_city;
    std::array<City, 2> children{no_city, no_city};
    bool reversed = false;  // still to be applied to its children
  };

  int side_of(City city) const { return nodes_[nodes_[city].parent].children[1] == city; }

  void attach(City parent, int side, City child) {
    nodes_[parent].children[side] = child;
    if (child != no_city) nodes_[child].parent = parent;
  }

  void push_down(City city) {
    Node& node = nodes_[city];
    if (!node.reversed) return;
    node.reversed = false;
    std::swap(node.children[0], node.children[1]);
    for (const City child : node.children) {
      if (child != no_city) nodes_[child].reversed ^= true;
    }
  }

  // Requires a root that is an end of its path. Reverses the path if need be, so that the root has
  // no child on `side` and another path can be attached there.
  void face_outwards(City root, int side) {
    nodes_[root].reversed = nodes_[root].children[side] != no_city;
    push_down(root);
  }

  void rotate(City city) {
    const City parent = nodes_[city].parent;
    const City above = nodes_[parent].parent;
    const int side = side_of(city);
    if (above != no_city) nodes_[above].children[side_of(parent)] = city;
    nodes_[city].parent = above;
    attach(parent, side, nodes_[city].children[1 - side]);
    attach(city, 1 - side, parent);
  }

  // Rotates the city up until `top` is its parent; with no_city, until it is the root. A reversal
  // that is pending higher up can wait, since it commutes with the rotations below it.
  void splay(City city, City top) {
    push_down(city);
    while (nodes_[city].parent != top) {
      const City parent = nodes_[city].parent;
      const City above = nodes_[parent].parent;
      if (above != top) push_down(above);
      push_down(parent);
      push_down(city);
      if (above != top) rotate(side_of(city) == side_of(parent) ? parent : city);
      rotate(city);
    }
  }

  TwoMatching edges_;
  std::vector<Node> nodes_;
};

}  // namespace tsp12
