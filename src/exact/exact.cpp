#include "exact/exact.hpp"

#include <limits>

#include "exact/path_cover.hpp"
#include "exact/polish.hpp"
#include "exact/refuter.hpp"
#include "exact/separator_bound.hpp"

namespace tsp12 {
namespace {

// A setup shorter than this is repeated on the kernel even if it may overrun the time limit.
constexpr double short_setup_seconds = 0.5;
constexpr std::int64_t no_work_limit = std::numeric_limits<std::int64_t>::max();

class ExactSolver {
 public:
  ExactSolver(const Graph& graph, const LargestTwoMatching& largest, Incumbent& best,
              LpBackend* backend, const Deadline& deadline, const Schedule& schedule)
      : graph_(graph),
        largest_(largest),
        best_(best),
        backend_(backend),
        deadline_(deadline),
        schedule_(schedule),
        setup_seconds_(deadline.elapsed()) {}

  void solve() {
    if (is_over()) return;
    best_.raise_bound(2 * graph_.n() - separator_bound(graph_, largest_.witness),
                      Proof::components);
    std::vector<City> universal;
    if (schedule_.removes_universal_cities) universal = universal_cities(graph_);
    // The graph without those cities is the easier one, but the opening sees the graph as it is.
    const std::int64_t most_work = universal.empty() ? no_work_limit : schedule_.opening;
    if (best_.lower_bound() == graph_.n() && has_time_to_reduce()) seek_cycle(most_work);
    // Paths bound the cost only once a Hamiltonian cycle is refuted.
    if (best_.lower_bound() > graph_.n() && has_time_to_reduce()) seek_paths(graph_, {}, most_work);
    if (!universal.empty() && has_time_to_reduce()) {
      seek_paths(without_edges_at(graph_, universal), universal, no_work_limit);
    }
  }

 private:
  bool is_over() const { return gave_up_ || best_.proved() || deadline_.passed(); }

  // Matching a kernel cannot be interrupted, and takes about as long as the graph's matching did.
  // On a huge graph with less time than that left, local search makes better use of it.
  bool has_time_to_reduce() {
    if (is_over()) return false;
    if (setup_seconds_ < short_setup_seconds || setup_seconds_ < deadline_.remaining()) return true;
    best_.offer_tour(polish(graph_, best_.tour(), best_.lower_bound(), deadline_));
    gave_up_ = true;
    return false;
  }

  // The kernel's largest 2-matching, grown from what is left of the graph's.
  LargestTwoMatching largest_in(const Kernel& kernel) const {
    return largest_two_matching(kernel.graph, inside(kernel.graph, largest_.matching));
  }

  void seek_cycle(std::int64_t most_work) {
    const City n = graph_.n();
    std::optional<Kernel> kernel = reduce_for_cycle(graph_);
    if (!kernel) return best_.raise_bound(n + 1, Proof::components);
    if (is_over()) return;
    const bool unchanged = kernel->graph.edge_count() == graph_.edge_count();
    const LargestTwoMatching start = unchanged ? largest_ : largest_in(*kernel);
    if (is_over()) return;
    Piece piece(std::move(*kernel), start, true, backend_, schedule_);
    Refuter refuter(piece.graph(), backend_, schedule_);
    const auto offer = [&] {
      if (2 * n - piece.size() >= best_.cost()) return;
      best_.offer_tour(paths_and_cycles(piece.paths()).paths.cities);
    };
    std::int64_t work = 0;
    std::int64_t offer_at = 0;
    while (!piece.is_settled() && !refuter.proof() && work < most_work && !is_over()) {
      if (work >= schedule_.opening && refuter.wants_turn(work)) {
        refuter.advance(deadline_);
        continue;
      }
      work += piece.advance(work < schedule_.opening, deadline_);
      if (work < offer_at) continue;
      offer_at = Schedule::next_offer(n, work);
      offer();
    }
    offer();
    if (piece.bound() < n) best_.raise_bound(n + 1, piece.proof());
    if (const auto proof = refuter.proof()) best_.raise_bound(n + 1, *proof);
  }

  void seek_paths(const Graph& graph, std::span<const City> universal, std::int64_t most_work) {
    const Kernel kernel = reduce_for_paths(graph);
    if (is_over()) return;
    const LargestTwoMatching start = largest_in(kernel);
    if (is_over()) return;
    PathCover(kernel, start, universal, best_, schedule_).solve(backend_, most_work, deadline_);
  }

  const Graph& graph_;
  const LargestTwoMatching& largest_;
  Incumbent& best_;
  LpBackend* backend_;
  const Deadline& deadline_;
  const Schedule& schedule_;
  double setup_seconds_;
  bool gave_up_ = false;
};

}  // namespace

void solve_exactly(const Graph& graph, const LargestTwoMatching& largest, Incumbent& best,
                   LpBackend* backend, const Deadline& deadline, const Schedule& schedule) {
  ExactSolver(graph, largest, best, backend, deadline, schedule).solve();
}

}  // namespace tsp12
