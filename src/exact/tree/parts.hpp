// The tables of the tree sweep. A part is a set of edges. Its border is the cities that also have
// an edge outside it, and its other cities are inner ones. Each edge starts as a part, and parts
// are joined two at a time. Each part has a table of states. The invariant is that some best answer
// agrees with a state in the table of every part not yet joined. The cost is exponential in the
// size of the borders.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "exact/reduce.hpp"
#include "exact/tree/state_table.hpp"
#include "graph/deadline.hpp"

namespace tsp12 {

constexpr int no_part = -1;
// Once a part is joined, only the origins of its states are needed to rebuild an answer. But a part
// for a cycle with at most this many states keeps them, since it may become a gadget.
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
  int first = no_part;          // its halves; a single edge has none, and a release only this one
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

  // The parts are numbered in order of creation, so two halves come before their whole.
  int count() const { return static_cast<int>(parts_.size()); }
  const Part& operator[](int part) const { return parts_[part]; }
  const Kernel& kernel() const { return kernel_; }
  std::int64_t work() const { return work_; }
  // Whether some part has no state at all, which proves that there is no Hamiltonian cycle.
  bool refuted() const { return refuted_; }
  // Whether the tables have used up the memory allowed for them.
  bool is_full() const;

  // Joins two parts and returns the new one. Returns no_part instead if its border would be too
  // wide, if it would have over `most_states` states or take too long to find them, or if the
  // deadline passes.
  int join(int first, int second, int most_states, const Deadline& deadline);
  // A relaxation, for paths only. Returns a new part in which the cities of these slots have left
  // the border, and miss nothing whatever their degree. The same cities must be released from every
  // other part before that part is joined.
  int release(int part, Slots slots);
  // Appends the edges that one state of a part stands for, by following its origins. An edge to a
  // hub that is taken twice is appended twice.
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
  std::int64_t next_clock_check_ = 0;

  // Scratch space for the current join, kept to save allocations.
  std::array<std::vector<State>, 2> halves_;
  std::vector<std::uint64_t> sorted_;
  std::vector<std::uint64_t> runs_;
  StateTable found_;
};

}  // namespace tsp12
