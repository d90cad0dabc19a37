#include "matching/bipartite.hpp"

#include <algorithm>

namespace tsp12 {
namespace {

constexpr int none = -1;

class HopcroftKarp {
 public:
  HopcroftKarp(const Bipartite& graph, std::vector<int>& arc_of)
      : graph_(graph), arc_of_(arc_of), owner_(graph.right_count, none), layer_(arc_of.size()) {
    for (int left = 0; left < graph.left_count(); ++left) {
      if (arc_of[left] != no_arc) owner_[graph.heads[arc_of[left]]] = left;
    }
  }

  void run() {
    while (build_layers()) {
      next_arc_ = graph_.starts;
      for (int left = 0; left < graph_.left_count(); ++left) {
        if (arc_of_[left] == no_arc) augment_from(left);
      }
    }
  }

 private:
  // Returns whether an augmenting path exists. The layers go past the shortest one, so that a
  // phase also takes the longer paths that it finds.
  bool build_layers() {
    std::fill(layer_.begin(), layer_.end(), none);
    std::vector<int> queue;
    for (int left = 0; left < graph_.left_count(); ++left) {
      if (arc_of_[left] != no_arc) continue;
      layer_[left] = 0;
      queue.push_back(left);
    }
    bool found = false;
    for (std::size_t head = 0; head < queue.size(); ++head) {
      const int left = queue[head];
      for (int arc = graph_.starts[left]; arc < graph_.starts[left + 1]; ++arc) {
        const int owner = owner_[graph_.heads[arc]];
        if (owner == none) {
          found = true;
        } else if (layer_[owner] == none) {
          layer_[owner] = layer_[left] + 1;
          queue.push_back(owner);
        }
      }
    }
    return found;
  }

  void augment_from(int root) {
    path_.assign(1, root);
    while (!path_.empty()) {
      const int left = path_.back();
      if (next_arc_[left] == graph_.starts[left + 1]) {
        layer_[left] = none;
        path_.pop_back();
        continue;
      }
      const int owner = owner_[graph_.heads[next_arc_[left]++]];
      if (owner == none) break;
      if (layer_[owner] == layer_[left] + 1) path_.push_back(owner);
    }
    for (const int left : path_) {
      arc_of_[left] = next_arc_[left] - 1;
      owner_[graph_.heads[arc_of_[left]]] = left;
      layer_[left] = none;
    }
  }

  const Bipartite& graph_;
  std::vector<int>& arc_of_;
  std::vector<int> owner_;  // by right node
  std::vector<int> layer_;
  std::vector<int> next_arc_;
  std::vector<int> path_;
};

}  // namespace

void grow_to_maximum(const Bipartite& graph, std::vector<int>& arc_of) {
  HopcroftKarp(graph, arc_of).run();
}

}  // namespace tsp12
