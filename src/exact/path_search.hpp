// Local search for a cover by few paths. From the end of a path, grow a tree of alternating trails
// (add an edge, remove one, …). A trail that reaches another end gains an edge, and loses one for
// each cycle that it closes. Trails that break even move the ends about: the shortest are Pósa's
// rotations. The number of edges never falls, and the clock decides nothing.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "exact/path_forest.hpp"
#include "graph/random.hpp"

namespace tsp12 {

class PathSearch {
 public:
  // Starts from the forced paths, which it never cuts, and then from each edge of `start` that
  // fits. With `may_close` it also seeks a Hamiltonian cycle.
  PathSearch(const Graph& graph, const TwoMatching& forced, std::span<const Edge> start,
             bool may_close, std::uint64_t seed);

  // Searches until it has `target` edges, or has done about `work` more.
  void run(int target, std::int64_t work);

  // Once a Hamiltonian cycle is found, this holds all but one of its edges, and size() counts them
  // all.
  const TwoMatching& paths() const { return forest_.edges(); }
  int size() const { return paths().size() + int{closed_}; }
  std::int64_t work() const { return work_; }
  std::int64_t work_since_gain() const { return work_ - work_at_gain_; }

 private:
  // How the tree reached a city: by adding the edge (from, pivot) and removing (pivot, city). The
  // label is valid only if `search` is the number of the current tree.
  struct Label {
    std::uint32_t search = 0;
    City from = no_city;
    City pivot = no_city;
  };

  bool can_move(City city) const { return paths().degree(city) < std::min(2, graph_.degree(city)); }
  bool fits(City u, City v) const {
    return paths().degree(u) < 2 && paths().degree(v) < 2 && !paths().contains(u, v);
  }
  City random_end();
  std::int64_t random_scale(int most_doublings);
  void attempt_gain(City root);
  bool explore(City root, std::int64_t budget, int most_loss);
  void trace_back(City city);
  bool apply_trail(int least_gain);
  void reopen(Edge closing);
  bool join(City u, City v);
  void cut(City u, City v);
  void undo_to(std::size_t mark);
  void list_end(City city);
  void note_ends(Edge edge);

  const Graph& graph_;
  const TwoMatching& forced_;
  bool may_close_;
  Random random_;
  PathForest forest_;
  bool closed_ = false;
  std::vector<City> ends_;  // every end that can move, and some former ones
  std::vector<bool> listed_;
  std::vector<Label> labels_;
  std::uint32_t searches_ = 0;
  std::vector<City> queue_;
  std::vector<Edge> to_add_;
  std::vector<Edge> to_remove_;
  std::vector<Edge> closing_;   // the edges of the last trail that would have closed a cycle
  std::vector<Edge> undo_log_;  // the edges joined or cut in this attempt to gain
  std::vector<City> new_ends_;  // the ends that this attempt made
  std::int64_t work_ = 0;
  std::int64_t work_at_gain_ = 0;
};

}  // namespace tsp12
