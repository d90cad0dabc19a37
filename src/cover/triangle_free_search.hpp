// Enlarges a triangle-free 2-matching along alternating trails, by depth-first searches that never
// pass through a triangle. It has no blossoms and proves nothing: random orders and random shifts
// of the path ends get it round the obstacles.
//
// Links depend on every choice made here. What it holds after each round is fixed by its input.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/deadline.hpp"
#include "graph/random.hpp"
#include "graph/two_matching.hpp"

namespace tsp12 {

// Whether adding uv would close a triangle.
bool closes_triangle(const TwoMatching& matching, City u, City v);

class TriangleFreeSearch {
 public:
  // Starts from `start`, less the highest edge of each of its triangles.
  TriangleFreeSearch(const Graph& graph, const TwoMatching& start);

  // Until it has `target` edges, or its last gain is `patience` work behind.
  void run(int target, std::int64_t patience, const Deadline& deadline);

  // The first 2-matching that it found of the largest size reached.
  const TwoMatching& best() const { return best_; }
  std::int64_t work_since_gain() const { return work_ - work_at_gain_; }

 private:
  // The trail stands at `end`, which it freed from `pivot`.
  struct Frame {
    City end;
    City pivot;
    int first;  // the neighbour tried first
    int tried;  // two tries a neighbour: one for each of its partners
  };

  void round(const Deadline& deadline);
  bool augment_from(City root, const Deadline& deadline);
  bool extend(City end);
  bool shift(City end, City pivot, City freed);
  City partner(City city, int which) const;
  void wander(City end);

  const Graph& graph_;
  TwoMatching matching_;
  TwoMatching best_;
  Random random_{1};
  std::vector<int> seen_in_round_;
  std::vector<Frame> trail_;
  int round_ = 0;
  std::int64_t longest_trail_ = 1;
  std::int64_t work_ = 0;
  std::int64_t work_at_gain_ = 0;
  std::int64_t next_look_at_clock_ = 0;
  bool out_of_time_ = false;
};

}  // namespace tsp12
