// The tables of the tree sweep. A part is a set of edges, and its border is the cities that also
// have an edge outside it. Each edge starts as a part, and parts are joined two at a time. Each
// keeps enough states through it that some best answer takes a kept state through every part not
// yet joined. The cost is exponential in the size of the borders.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "exact/reduce.hpp"
#include "exact/tree/state_table.hpp"
#include "graph/deadline.hpp"

namespace tsp12 {

constexpr int no_part = -1;
// A part with more states forgets them once it is joined, and keeps only their origins.
constexpr std::size_t most_states_remembered = 8;

struct BorderCity {
  City city;
  int edges_outside;
  int forced_outside;
};

struct Part {
  std::vector<BorderCity> border;  // by slot, in increasing order
  std::vector<State> states;
  std::vector<Origin> origins;  // by state
  int first = no_part;          // its halves: an edge has none, and a release one
  int second = no_part;
  int inner_cities = 0;
  bool joined = false;
};

class Parts {
 public:
  // Each requires that every city has an edge, and that the kernel outlives the parts.
  static Parts for_cycle(const Kernel& kernel) { return {kernel, true, kernel.graph.n()}; }
  // The cities from `first_hub` on are hubs, of which no two are adjacent.
  static Parts for_paths(const Kernel& kernel, City first_hub) {
    return {kernel, false, first_hub};
  }

  // Halves come before their whole.
  int count() const { return static_cast<int>(parts_.size()); }
  const Part& operator[](int part) const { return parts_[part]; }
  const Kernel& kernel() const { return kernel_; }
  std::int64_t work() const { return work_; }
  // Some part has no state through, so there is no Hamiltonian cycle.
  bool refuted() const { return refuted_; }
  // There is no memory left for large parts.
  bool is_full() const;

  // The new part, or no_part if it would have too wide a border or over `most_states` states, or if
  // the deadline passes.
  int join(int first, int second, int most_states, const Deadline& deadline);
  // A relaxation, for paths only: a new part in which these slots' cities are inner ones, and miss
  // nothing. They must be released from every other part before it is joined.
  int release(int part, Slots slots);
  // Appends the edges of one state through a part; twice, those that it takes twice.
  void unfold(int part, int state, std::vector<Edge>& edges) const;

 private:
  struct JointBorder;

  Parts(const Kernel& kernel, bool closed, City first_hub);
  void add_slot(JointBorder& joint, BorderCity city) const;
  State moved(const State& state, const SlotMap& to) const;
  void forget(State& state, Slots slots) const;
  void add_edge(Edge edge);
  bool combine(const JointBorder& joint, int most_states, const Deadline& deadline);
  void absorb(int half, Part& whole);
  int finish(const JointBorder& joint, int first, int second);

  const Kernel& kernel_;
  bool closed_;
  City first_hub_;
  std::vector<Edge> edges_;  // the first parts
  std::vector<Part> parts_;
  bool refuted_ = false;
  std::int64_t bytes_ = 0;
  std::int64_t work_ = 0;
  std::int64_t next_clock_check_ = 0;  // at the clock

  // For the join in hand.
  std::array<std::vector<State>, 2> halves_;
  std::vector<std::uint64_t> sorted_;
  std::vector<std::uint64_t> runs_;
  StateTable found_;
};

}  // namespace tsp12
