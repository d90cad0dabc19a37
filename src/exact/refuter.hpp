// Tries to refute a Hamiltonian cycle on the graph's contractions, and on theirs in turn. They take
// turns as pieces, and one that is found to have a cycle drops out.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "exact/piece.hpp"

namespace tsp12 {

class Refuter {
 public:
  // Requires a connected graph. It and the schedule must outlive the refuter. `backend` may be
  // null.
  Refuter(const Graph& graph, LpBackend* backend, const Schedule& schedule);

  // Whether anything is left to try, within its share of the work done on the graph itself.
  bool wants_turn(std::int64_t graph_work) const;
  // Requires that it wants a turn.
  void advance(const Deadline& deadline);
  // Set once some contraction has been refuted.
  std::optional<Proof> proof() const { return proof_; }

 private:
  void contract();
  void open(const Graph& graph);

  LpBackend* backend_;
  const Schedule& schedule_;
  const Graph* whole_;  // the next to be contracted: the graph, then `contracted_`, then null
  Graph contracted_;
  std::vector<Graph> unseen_;  // contractions that are not yet pieces
  std::vector<std::unique_ptr<Piece>> open_;
  std::int64_t work_ = 0;
  std::size_t turn_ = 0;
  std::optional<Proof> proof_;
};

}  // namespace tsp12
