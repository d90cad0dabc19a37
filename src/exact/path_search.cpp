#include "exact/path_search.hpp"

#include <algorithm>
#include <bit>

#include "prove/components.hpp"

namespace tsp12 {
namespace {

constexpr int work_of_change = 12;  // a cut or a join, against one edge looked at

}  // namespace

PathSearch::PathSearch(const Graph& graph, const TwoMatching& forced, std::span<const Edge> start,
                       bool may_close, std::uint64_t seed)
    : graph_(graph),
      forced_(forced),
      may_close_(may_close),
      random_(seed),
      forest_(graph.n()),
      listed_(graph.n()),
      labels_(graph.n()) {
  for (const auto [u, v] : edges_of(forced)) forest_.join(u, v);
  for (const auto [u, v] : start) {
    if (paths().degree(u) == 2 || paths().degree(v) == 2 || paths().contains(u, v)) continue;
    if (!forest_.join(u, v) && may_close && paths().size() == graph.n() - 1) closed_ = true;
  }
  for (City city = 0; city < graph.n(); ++city) list_end(city);
}

void PathSearch::list_end(City city) {
  if (listed_[city] || paths().degree(city) >= std::min(2, graph_.degree(city))) return;
  listed_[city] = true;
  ends_.push_back(city);
}

City PathSearch::random_end() {
  while (!ends_.empty()) {
    City& entry = ends_[random_.below(ends_.size())];
    if (paths().degree(entry) < std::min(2, graph_.degree(entry))) return entry;
    listed_[entry] = false;
    entry = ends_.back();
    ends_.pop_back();
  }
  return no_city;
}

void PathSearch::run(int target, std::int64_t work) {
  const std::int64_t stop = work_ + work;
  while (size() < target && work_ < stop) {
    const int before = size();
    const City root = random_end();
    if (root == no_city) work_ = stop;
    // Each doubling of the tree is half as likely, so every scale gets the same share of the work.
    if (root != no_city)
      explore(root, std::int64_t{32} << std::countr_zero(random_.next() | 1 << 30));
    if (size() > before) work_at_gain_ = work_;
  }
}

void PathSearch::explore(City root, std::int64_t budget) {
  const std::int64_t stop = work_ + budget;
  labels_[root] = {++searches_, no_city, no_city};
  queue_.assign(1, root);
  for (std::size_t next = 0; next < queue_.size() && work_ < stop; ++next) {
    const City city = queue_[next];
    const auto around = graph_.neighbours(city);
    std::size_t index = random_.below(around.size());
    work_ += 2;
    for (std::size_t left = around.size(); left > 0 && (next == 0 || work_ < stop); --left) {
      const City pivot = around[index];
      if (++index == around.size()) index = 0;
      ++work_;
      if (paths().contains(city, pivot)) continue;
      if (paths().degree(pivot) + int{pivot == root} < 2) {
        trace_back(city);
        to_add_.push_back({city, pivot});
        if (apply_trail(random_.below(4) == 0 ? 0 : 1)) return;
      }
      for (const City freed : paths().partners(pivot)) {
        if (freed == no_city || labels_[freed].search == searches_) continue;
        if (forced_.contains(pivot, freed)) continue;
        labels_[freed] = {searches_, city, pivot};
        queue_.push_back(freed);
      }
    }
  }
  for (int tries = 0; tries < 3 && queue_.size() > 1; ++tries) {
    trace_back(queue_[1 + random_.below(queue_.size() - 1)]);
    if (apply_trail(0)) return;
  }
}

void PathSearch::trace_back(City city) {
  to_add_.clear();
  to_remove_.clear();
  for (; labels_[city].from != no_city; city = labels_[city].from) {
    to_remove_.push_back({labels_[city].pivot, city});
    to_add_.push_back({labels_[city].from, labels_[city].pivot});
  }
}

// Leaves out each edge that would close a cycle, or that the trail used twice. Undoes everything if
// the gain is then too small.
bool PathSearch::apply_trail(int least_gain) {
  work_ += 2 * work_of_change * std::ssize(to_add_);
  const int needed = paths().size() + least_gain;
  std::size_t removed = 0;
  for (const auto [u, v] : to_remove_) {
    if (!paths().contains(u, v)) continue;
    forest_.cut(u, v);
    to_remove_[removed++] = {u, v};
  }
  to_remove_.resize(removed);
  std::size_t added = 0;
  Edge closing{no_city, no_city};
  for (const auto [u, v] : to_add_) {
    if (paths().degree(u) == 2 || paths().degree(v) == 2 || paths().contains(u, v)) continue;
    if (forest_.join(u, v)) {
      to_add_[added++] = {u, v};
    } else {
      closing = {u, v};
    }
  }
  to_add_.resize(added);
  closed_ = may_close_ && closing.u != no_city && paths().size() == graph_.n() - 1;
  if (closed_) return true;
  if (paths().size() < needed) {
    work_ += 2 * work_of_change * std::ssize(to_add_);
    for (const auto [u, v] : to_add_) forest_.cut(u, v);
    for (const auto [u, v] : to_remove_) forest_.join(u, v);
    return false;
  }
  for (const auto [u, v] : to_remove_) {
    list_end(u);
    list_end(v);
  }
  if (closing.u != no_city) reopen(closing);
  return true;
}

// A cycle may be opened anywhere: close this one, and open it a random way along.
void PathSearch::reopen(Edge closing) {
  if (paths().degree(closing.u) == 2 || paths().degree(closing.v) == 2) return;
  City previous = closing.u;
  City city = paths().partners(previous)[0];
  for (int steps = random_.below(8 << std::countr_zero(random_.next() | 1 << 20));
       city != no_city && (steps > 0 || forced_.contains(previous, city)); --steps) {
    previous = std::exchange(city, paths().next(previous, city));
    ++work_;
  }
  if (city == no_city) return;
  forest_.cut(previous, city);
  forest_.join(closing.u, closing.v);
  list_end(previous);
  list_end(city);
}

}  // namespace tsp12
