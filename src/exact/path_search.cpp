#include "exact/path_search.hpp"

#include <algorithm>
#include <bit>

#include "prove/components.hpp"

namespace tsp12 {
namespace {

// Work is counted in edges looked at. A cut or a join has to splay, and so costs more.
constexpr int work_of_change = 12;
constexpr int work_of_visit = 2;  // to take a city from the queue

// A tree of trails gets this much work, doubled a random number of times: no one size suits every
// graph. The trees that repair a loss stay small, since they look for a remedy nearby.
constexpr int smallest_tree = 32;
constexpr int most_tree_doublings = 19;
constexpr int most_repair_doublings = 6;
// A trail may lose this many edges, which the repair then has to win back within its work.
constexpr int largest_loss = 3;
constexpr std::int64_t longest_repair = 1'000'000;
// A tree that reaches no other end tries this many of its trails, to move its own end elsewhere.
constexpr int tries_to_move_end = 3;
// A cycle is reopened within this many steps, doubled a random number of times.
constexpr int shortest_reopening_walk = 8;
constexpr int most_walk_doublings = 20;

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
    if (!fits(u, v)) continue;
    if (!forest_.join(u, v) && may_close && paths().size() == graph.n() - 1) closed_ = true;
  }
  for (City city = 0; city < graph.n(); ++city) list_end(city);
}

void PathSearch::list_end(City city) {
  if (listed_[city] || !can_move(city)) return;
  listed_[city] = true;
  ends_.push_back(city);
}

City PathSearch::random_end() {
  while (!ends_.empty()) {
    City& entry = ends_[random_.below(ends_.size())];
    if (can_move(entry)) return entry;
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
    if (root != no_city) attempt_gain(root);
    if (size() > before) work_at_gain_ = work_;
  }
}

// A random power of two. Each is half as likely as the one before, so that every scale gets the
// same share of the work.
std::int64_t PathSearch::random_scale(int most_doublings) {
  return std::int64_t{1} << std::countr_zero(random_.next() | std::uint64_t{1} << most_doublings);
}

// Tries to gain an edge from this end. A long trail tends to close a few small cycles, each of
// which loses an edge but is easily taken back into a path. So the loss is accepted for now, the
// search works on the new ends alone, and everything is undone if they do not make the loss good.
void PathSearch::attempt_gain(City root) {
  const int before = size();
  const std::int64_t budget = smallest_tree * random_scale(most_tree_doublings);
  undo_log_.clear();
  new_ends_.clear();
  if (explore(root, budget, largest_loss)) {
    const std::int64_t stop = work_ + std::min(2 * budget, longest_repair);
    while (size() <= before && work_ < stop && !new_ends_.empty()) {
      City& end = new_ends_[random_.below(new_ends_.size())];
      if (can_move(end)) {
        explore(end, smallest_tree * random_scale(most_repair_doublings), 0);
      } else {
        end = new_ends_.back();
        new_ends_.pop_back();
      }
    }
  }
  if (size() < before) undo_to(0);
}

// Grows a tree of alternating trails from the end `root`, breadth first. Returns true once it has
// applied a trail to another end, losing at most `most_loss` edges. If there is none, it tries to
// move this end elsewhere at no loss, and returns false.
bool PathSearch::explore(City root, std::int64_t budget, int most_loss) {
  const std::int64_t stop = work_ + budget;
  labels_[root] = {++searches_, no_city, no_city};
  queue_.assign(1, root);
  for (std::size_t next = 0; next < queue_.size() && work_ < stop; ++next) {
    const City city = queue_[next];
    const auto around = graph_.neighbours(city);
    std::size_t index = random_.below(around.size());
    work_ += work_of_visit;
    for (std::size_t left = around.size(); left > 0 && (next == 0 || work_ < stop); --left) {
      const City pivot = around[index];
      if (++index == around.size()) index = 0;
      ++work_;
      if (paths().contains(city, pivot)) continue;
      if (paths().degree(pivot) + int{pivot == root} < 2) {
        trace_back(city);
        to_add_.push_back({city, pivot});
        // The nearest trails tend only to close the root's own path, time after time. So a trail
        // must gain until a quarter of the budget is spent, and after that a coin decides.
        const bool far_enough = stop - work_ < budget - budget / 4 && random_.below(2) == 0;
        if (apply_trail(far_enough ? -most_loss : 1)) return true;
      }
      for (const City freed : paths().partners(pivot)) {
        if (freed == no_city || labels_[freed].search == searches_) continue;
        if (forced_.contains(pivot, freed)) continue;
        labels_[freed] = {searches_, city, pivot};
        queue_.push_back(freed);
      }
    }
  }
  for (int tries = 0; tries < tries_to_move_end && queue_.size() > 1; ++tries) {
    trace_back(queue_[1 + random_.below(queue_.size() - 1)]);
    if (apply_trail(0)) break;
  }
  return false;
}

void PathSearch::trace_back(City city) {
  to_add_.clear();
  to_remove_.clear();
  for (; labels_[city].from != no_city; city = labels_[city].from) {
    to_remove_.push_back({labels_[city].pivot, city});
    to_add_.push_back({labels_[city].from, labels_[city].pivot});
  }
}

// Removes the edges `to_remove_` and adds `to_add_`, leaving out any that would close a cycle or
// that no longer fits because the trail used an edge twice. If that gains less than `least_gain`,
// it undoes everything and returns false.
bool PathSearch::apply_trail(int least_gain) {
  const int needed = paths().size() + least_gain;
  const std::size_t mark = undo_log_.size();
  for (const auto [u, v] : to_remove_) {
    if (paths().contains(u, v)) cut(u, v);
  }
  closing_.clear();
  for (const auto [u, v] : to_add_) {
    if (fits(u, v) && !join(u, v)) closing_.push_back({u, v});
  }
  // The edge that would close a Hamiltonian cycle must still fit: a later edge of the trail may
  // have taken its place.
  closed_ = may_close_ && paths().size() == graph_.n() - 1 &&
            std::any_of(closing_.begin(), closing_.end(),
                        [&](Edge edge) { return fits(edge.u, edge.v); });
  if (closed_) return true;
  if (paths().size() < needed) {
    undo_to(mark);
    return false;
  }
  for (const Edge edge : to_remove_) note_ends(edge);
  for (const Edge edge : closing_) reopen(edge);
  return true;
}

bool PathSearch::join(City u, City v) {
  work_ += work_of_change;
  if (!forest_.join(u, v)) return false;
  undo_log_.push_back({u, v});
  return true;
}

void PathSearch::cut(City u, City v) {
  work_ += work_of_change;
  forest_.cut(u, v);
  undo_log_.push_back({u, v});
}

void PathSearch::undo_to(std::size_t mark) {
  for (; undo_log_.size() > mark; undo_log_.pop_back()) {
    const auto [u, v] = undo_log_.back();
    work_ += work_of_change;
    if (paths().contains(u, v)) {
      forest_.cut(u, v);
    } else {
      forest_.join(u, v);
    }
  }
}

void PathSearch::note_ends(Edge edge) {
  for (const City city : {edge.u, edge.v}) {
    list_end(city);
    if (can_move(city)) new_ends_.push_back(city);
  }
}

// The edge `closing` would make a path into a cycle, which can then be opened at any edge that is
// not forced. Opening it a random distance along moves both ends of the path at no cost.
void PathSearch::reopen(Edge closing) {
  if (!fits(closing.u, closing.v)) return;
  City previous = closing.u;
  City city = paths().partners(previous)[0];
  for (int steps = random_.below(shortest_reopening_walk * random_scale(most_walk_doublings));
       city != no_city && (steps > 0 || forced_.contains(previous, city)); --steps) {
    previous = std::exchange(city, paths().next(previous, city));
    ++work_;
  }
  if (city == no_city) return note_ends(closing);
  cut(previous, city);
  join(closing.u, closing.v);
  note_ends({previous, city});
}

}  // namespace tsp12
