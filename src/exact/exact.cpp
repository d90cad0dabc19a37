#include "exact/exact.hpp"

#include <algorithm>
#include <cassert>
#include <memory>

#include "exact/piece.hpp"
#include "exact/separator_bound.hpp"
#include "prove/components.hpp"

namespace tsp12 {
namespace {

// The least and the most work between two offers of a tour, for each city.
constexpr int shortest_offer_wait = 5;
constexpr int longest_offer_wait = 100;

// The work that each piece gets in a round. It starts small, so that easy pieces are settled early,
// and doubles with each round.
struct PieceShare {
  static constexpr std::int64_t first = 1000;
  static constexpr int least_per_city = 10;  // of the piece, since collecting its paths costs O(n)
  static constexpr int most_per_city = 20;   // of the whole kernel
};

// A setup shorter than this is repeated on the kernel even if it may overrun the time limit.
constexpr double short_setup_seconds = 0.5;

// Polishing stops after this much work with no gain. Small graphs can afford more for each city.
std::int64_t polish_patience(City n) {
  constexpr int small_graph = 200;
  constexpr int extra_per_city = 5000;  // up to the size of a small graph
  constexpr std::int64_t per_city = 300;
  return extra_per_city * std::min(n, small_graph) + per_city * n;
}
constexpr std::int64_t polish_work_between_clock_checks = 200'000;

Tour tour_along(const TwoMatching& paths) { return paths_and_cycles(paths).paths.cities; }

// When to offer the next tour to the incumbent. An offer costs O(n), so improvements are gathered
// over some multiple of that much work. The wait is short at first, when they come fast.
std::int64_t next_offer(const Graph& graph, std::int64_t work) {
  return work + std::clamp<std::int64_t>(work, shortest_offer_wait * graph.n(),
                                         longest_offer_wait * graph.n());
}

// The kernel's largest 2-matching, grown from what is left of the graph's.
LargestTwoMatching largest_in(const Kernel& kernel, const LargestTwoMatching& largest) {
  return largest_two_matching(kernel.graph, inside(kernel.graph, largest.matching));
}

void seek_hamiltonian_cycle(const Graph& graph, const LargestTwoMatching& largest, Incumbent& best,
                            LpBackend* backend, const Deadline& deadline) {
  std::optional<Kernel> kernel = reduce_for_cycle(graph);
  if (!kernel) return best.raise_bound(graph.n() + 1, Proof::components);
  if (deadline.passed()) return;
  const bool unchanged = kernel->graph.edge_count() == graph.edge_count();
  const LargestTwoMatching start = unchanged ? largest : largest_in(*kernel, largest);
  if (deadline.passed()) return;
  Piece piece(std::move(*kernel), start, true, backend);
  const auto offer = [&] {
    if (2 * graph.n() - piece.size() < best.cost()) best.offer_tour(tour_along(piece.paths()));
  };
  std::int64_t work = 0;
  std::int64_t offer_at = 0;
  while (!piece.is_settled() && !best.proved() && !deadline.passed()) {
    work += piece.advance(work, deadline);
    if (work < offer_at) continue;
    offer_at = next_offer(graph, work);
    offer();
  }
  offer();
  if (piece.bound() < graph.n()) best.raise_bound(graph.n() + 1, piece.proof());
}

// Covers the kernel by the fewest paths, working on each of its components as a piece. Requires
// that there is no Hamiltonian cycle: a best tour then costs 2n − the edges of those paths.
class PathCover {
 public:
  PathCover(const Kernel& kernel, const LargestTwoMatching& largest, Incumbent& best)
      : kernel_(kernel),
        largest_(largest),
        components_(kernel.graph),
        best_(best),
        paths_(kernel.forced),
        bound_(largest.matching.size()) {}

  void solve(LpBackend* backend, const Deadline& deadline) {
    for (int component = 0; component < components_.count(); ++component) {
      if (is_forced_path(component)) continue;
      if (deadline.passed()) break;
      LargestTwoMatching start{components_.part_of(largest_.matching, component), {}};
      for (const City city : components_.cities(component)) {
        start.witness.push_back(largest_.witness[city]);
      }
      Kernel part{components_.subgraph(component), components_.part_of(kernel_.forced, component)};
      Entry entry{component, -1, start.matching.size(),
                  std::make_unique<Piece>(std::move(part), start, false, backend)};
      collect(entry);
      if (entry.piece) open_.push_back(std::move(entry));
    }
    offer();
    while (!open_.empty() && !best_.proved() && !deadline.passed()) take_turns(deadline);
    offer();
  }

 private:
  struct Entry {
    int component;
    int size;  // this and the bound are the piece's, as collect() last saw them
    int bound;
    std::unique_ptr<Piece> piece;  // null once settled
  };

  bool is_forced_path(int component) const {
    const auto cities = components_.cities(component);
    return std::all_of(cities.begin(), cities.end(), [&](City city) {
      return kernel_.forced.degree(city) == kernel_.graph.degree(city);
    });
  }

  // Every piece gets a share of each round, so that a hard one holds up no other.
  void take_turns(const Deadline& deadline) {
    for (Entry& entry : open_) {
      const std::int64_t stop =
          work_ +
          std::max<std::int64_t>(share_, PieceShare::least_per_city * entry.piece->paths().n());
      while (work_ < stop && !entry.piece->is_settled() && !deadline.passed()) {
        work_ += entry.piece->advance(work_, deadline);
      }
      collect(entry);
      if (work_ >= offer_at_) offer();
    }
    std::erase_if(open_, [](const Entry& entry) { return !entry.piece; });
    share_ = std::min<std::int64_t>(2 * share_, PieceShare::most_per_city * kernel_.graph.n());
  }

  // Copies the piece's progress into the paths and the bound of the whole kernel.
  void collect(Entry& entry) {
    const Piece& piece = *entry.piece;
    if (piece.size() > entry.size) components_.write_back(piece.paths(), entry.component, paths_);
    if (piece.bound() < entry.bound) proof_ = std::max(proof_, piece.proof());
    bound_ -= entry.bound - piece.bound();
    entry.size = piece.size();
    entry.bound = piece.bound();
    if (piece.is_settled()) entry.piece.reset();
  }

  void offer() {
    const int twice_n = 2 * kernel_.graph.n();
    if (twice_n - paths_.size() < best_.cost()) best_.offer_tour(tour_along(paths_));
    best_.raise_bound(twice_n - bound_, proof_);
    offer_at_ = next_offer(kernel_.graph, work_);
  }

  const Kernel& kernel_;
  const LargestTwoMatching& largest_;
  Components components_;
  Incumbent& best_;
  TwoMatching paths_;
  int bound_;  // on the edges of all pieces together
  Proof proof_ = Proof::components;
  std::vector<Entry> open_;
  std::int64_t share_ = PieceShare::first;
  std::int64_t work_ = 0;
  std::int64_t offer_at_ = 0;
};

}  // namespace

void solve_exactly(const Graph& graph, const LargestTwoMatching& largest, Incumbent& best,
                   LpBackend* backend, const Deadline& deadline) {
  const auto is_over = [&] { return best.proved() || deadline.passed(); };
  // Matching a kernel cannot be interrupted, and takes about as long as the graph's matching did.
  // On a huge graph with less time than that left, local search makes better use of it.
  const double setup_seconds = deadline.elapsed();
  const auto has_time_to_reduce = [&] {
    if (is_over()) return false;
    if (setup_seconds < short_setup_seconds || setup_seconds < deadline.remaining()) return true;
    best.offer_tour(polish(graph, best.tour(), best.lower_bound(), deadline));
    return false;
  };
  if (is_over()) return;
  best.raise_bound(2 * graph.n() - separator_bound(graph, largest.witness), Proof::components);
  if (!has_time_to_reduce()) return;
  if (best.lower_bound() == graph.n()) {
    seek_hamiltonian_cycle(graph, largest, best, backend, deadline);
    // Paths bound the cost only once a Hamiltonian cycle is refuted.
    assert(is_over() || best.lower_bound() > graph.n());
    if (best.lower_bound() == graph.n() || !has_time_to_reduce()) return;
  }
  const Kernel kernel = reduce_for_paths(graph);
  if (is_over()) return;
  const LargestTwoMatching start = largest_in(kernel, largest);
  if (is_over()) return;
  PathCover(kernel, start, best).solve(backend, deadline);
}

Tour polish(const Graph& graph, const Tour& tour, int lower_bound, const Deadline& deadline) {
  const int cost = cycle_cost(graph, tour);
  if (cost == lower_bound || deadline.passed()) return tour;
  std::vector<Edge> start;
  for_each_edge(tour, [&](City u, City v) {
    if (graph.has_edge(u, v)) start.push_back({u, v});
  });
  const TwoMatching nothing_forced(graph.n());
  PathSearch search(graph, nothing_forced, start, true, 1);
  const int target = 2 * graph.n() - lower_bound;
  const std::int64_t patience = polish_patience(graph.n());
  while (search.size() < target && search.work_since_gain() < patience && !deadline.passed()) {
    search.run(target, polish_work_between_clock_checks);
  }
  return 2 * graph.n() - search.size() < cost ? tour_along(search.paths()) : tour;
}

}  // namespace tsp12
