#include "exact/refuter.hpp"

#include "exact/contraction.hpp"

namespace tsp12 {
namespace {

constexpr int work_to_open_edge = 50;
// Nested cuts give a long series of graphs, each much like the last. To bound the memory, no more
// are made while this many are open.
constexpr std::size_t most_open = 64;

}  // namespace

Refuter::Refuter(const Graph& graph, LpBackend* backend, const Schedule& schedule)
    : backend_(backend),
      schedule_(schedule),
      whole_(graph.edge_count() <= most_tree_edges ? &graph : nullptr) {}

bool Refuter::wants_turn(std::int64_t graph_work) const {
  if (proof_ || (whole_ == nullptr && unseen_.empty() && open_.empty())) return false;
  // A turn cannot be cut short, so on a large graph it waits until the share can pay for it.
  const int edges = whole_ != nullptr ? whole_->edge_count() : 0;
  return 100 * (work_ + std::int64_t{work_to_open_edge} * edges) <
         schedule_.refuter_percent * graph_work;
}

// Opening a graph often refutes it, and the last contraction is the likeliest to be settled. So
// those two come before the pieces' turns.
void Refuter::advance(const Deadline& deadline) {
  if (open_.size() < most_open && !unseen_.empty()) {
    const Graph graph = std::move(unseen_.back());
    unseen_.pop_back();
    return open(graph);
  }
  if (open_.size() < most_open && whole_ != nullptr) return contract();
  turn_ = (turn_ + 1) % open_.size();
  Piece& piece = *open_[turn_];
  work_ += piece.advance(false, deadline);
  if (piece.bound() < piece.graph().n()) proof_ = piece.proof();
  if (piece.is_settled()) {
    std::swap(open_[turn_], open_.back());
    open_.pop_back();
  }
}

void Refuter::contract() {
  unseen_ = contractions(*whole_, work_);
  whole_ = unseen_.empty() ? nullptr : &contracted_;
  if (whole_ != nullptr) contracted_ = unseen_.back();
}

void Refuter::open(const Graph& graph) {
  if (std::optional<Kernel> kernel = reduce_for_cycle(graph)) {
    const LargestTwoMatching largest = largest_two_matching(kernel->graph);
    auto piece = std::make_unique<Piece>(std::move(*kernel), largest, true, backend_, schedule_);
    if (piece->bound() < graph.n()) proof_ = Proof::components;
    if (!piece->is_settled()) open_.push_back(std::move(piece));
  } else {
    proof_ = Proof::components;
  }
  work_ += std::int64_t{work_to_open_edge} * graph.edge_count();
}

}  // namespace tsp12
