#include "exact/path_cover.hpp"

#include <algorithm>

namespace tsp12 {

PathCover::PathCover(const Kernel& kernel, const LargestTwoMatching& largest,
                     std::span<const City> universal, Incumbent& best, const Schedule& schedule)
    : kernel_(kernel),
      largest_(largest),
      universal_(universal),
      best_(best),
      schedule_(schedule),
      components_(kernel.graph),
      paths_(kernel.forced),
      bound_(largest.matching.size()) {}

void PathCover::solve(LpBackend* backend, std::int64_t most_work, const Deadline& deadline) {
  for (int component = 0; component < components_.count(); ++component) {
    if (is_forced_path(component)) continue;
    if (deadline.passed()) break;
    LargestTwoMatching start{components_.part_of(largest_.matching, component), {}};
    for (const City city : components_.cities(component)) {
      start.witness.push_back(largest_.witness[city]);
    }
    Kernel part{components_.subgraph(component), components_.part_of(kernel_.forced, component)};
    Entry entry{component, -1, start.matching.size(),
                std::make_unique<Piece>(std::move(part), start, false, backend, schedule_)};
    collect(entry);
    if (entry.piece) open_.push_back(std::move(entry));
  }
  offer();
  while (!open_.empty() && !best_.proved() && work_ < most_work && !deadline.passed()) {
    take_turns(deadline);
  }
  offer();
}

bool PathCover::is_forced_path(int component) const {
  const auto cities = components_.cities(component);
  return std::all_of(cities.begin(), cities.end(), [&](City city) {
    return kernel_.forced.degree(city) == kernel_.graph.degree(city);
  });
}

// Every piece gets a share of each round, so that a hard one holds up no other.
void PathCover::take_turns(const Deadline& deadline) {
  for (Entry& entry : open_) {
    const std::int64_t stop =
        work_ + std::max(round_, Schedule::shortest_round_per_city * entry.piece->paths().n());
    while (work_ < stop && !entry.piece->is_settled() && !deadline.passed()) {
      work_ += entry.piece->advance(work_ < schedule_.opening, deadline);
    }
    collect(entry);
    if (work_ >= offer_at_) offer();
  }
  std::erase_if(open_, [](const Entry& entry) { return !entry.piece; });
  round_ = std::min(2 * round_, Schedule::longest_round_per_city * kernel_.graph.n());
}

// Copies the piece's progress into the paths and the bound of the whole kernel.
void PathCover::collect(Entry& entry) {
  const Piece& piece = *entry.piece;
  if (piece.size() > entry.size) components_.write_back(piece.paths(), entry.component, paths_);
  if (piece.bound() < entry.bound) proof_ = std::max(proof_, piece.proof());
  bound_ -= entry.bound - piece.bound();
  entry.size = piece.size();
  entry.bound = piece.bound();
  if (piece.is_settled()) entry.piece.reset();
}

// The paths one after another, each followed by a universal city while those last.
Tour PathCover::tour() const {
  const Cycles paths = paths_and_cycles(paths_).paths;
  Tour tour;
  auto next = universal_.begin();
  for (int index = 0; index < paths.count(); ++index) {
    if (std::binary_search(universal_.begin(), universal_.end(), paths[index][0])) continue;
    tour.insert(tour.end(), paths[index].begin(), paths[index].end());
    if (next != universal_.end()) tour.push_back(*next++);
  }
  tour.insert(tour.end(), next, universal_.end());
  return tour;
}

void PathCover::offer() {
  const City n = kernel_.graph.n();
  const auto cost_with = [&](int edges) {
    return std::max(n, 2 * n - edges - 2 * static_cast<int>(universal_.size()));
  };
  if (cost_with(paths_.size()) < best_.cost()) best_.offer_tour(tour());
  best_.raise_bound(cost_with(bound_), proof_);
  offer_at_ = Schedule::next_offer(n, work_);
}

}  // namespace tsp12
