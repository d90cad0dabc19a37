// Covers a kernel by the fewest paths, working on each of its components as a piece.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "exact/incumbent.hpp"
#include "exact/piece.hpp"
#include "prove/components.hpp"

namespace tsp12 {

class PathCover {
 public:
  // `largest` is the kernel's. The `universal` cities are next to all others, and must have no edge
  // in the kernel: each will join two paths. With none, requires that there is no Hamiltonian
  // cycle. A best tour then costs 2n − the edges of the paths. All must outlive the cover.
  PathCover(const Kernel& kernel, const LargestTwoMatching& largest,
            std::span<const City> universal, Incumbent& best, const Schedule& schedule);

  // Improves `best` until it is proved, the deadline passes, or `most_work` is done.
  void solve(LpBackend* backend, std::int64_t most_work, const Deadline& deadline);

 private:
  struct Entry {
    int component;
    int size;  // this and the bound are the piece's, as collect() last saw them
    int bound;
    std::unique_ptr<Piece> piece;  // null once settled
  };

  bool is_forced_path(int component) const;
  void take_turns(const Deadline& deadline);
  void collect(Entry& entry);
  Tour tour() const;
  void offer();

  const Kernel& kernel_;
  const LargestTwoMatching& largest_;
  std::span<const City> universal_;
  Incumbent& best_;
  const Schedule& schedule_;
  Components components_;
  TwoMatching paths_;
  int bound_;  // on the edges of all pieces together
  Proof proof_ = Proof::components;
  std::vector<Entry> open_;
  std::int64_t round_ = Schedule::first_round;
  std::int64_t work_ = 0;
  std::int64_t offer_at_ = 0;
};

}  // namespace tsp12
