#include "exact/path_search.hpp"

#include <algorithm>
#include <bit>

#include "prove/components.hpp"

namespace tsp12 {
namespace {

constexpr int work_of_change = 12;  // a cut or a join, against one edge looked at
constexpr int smallest_tree = 32;   // in work
constexpr int most_loss_ventured = 3;
constexpr std::int64_t longest_repair = 1'000'000;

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

// Each doubling is half as likely, so every scale gets the same share of the work.
std::int64_t PathSearch::random_scale(int most_doublings) {
  return std::int64_t{1} << std::countr_zero(random_.next() | std::uint64_t{1} << most_doublings);
}

// A long trail tends to close a few small cycles that are easily taken back in. So accept the loss,
// work on the new ends alone, and undo it all if they do not make it good.
void PathSearch::attempt_gain(City root) {
  const int before = size();
  const std::int64_t budget = smallest_tree * random_scale(19);
  undo_log_.clear();
  new_ends_.clear();
  if (explore(root, budget, most_loss_ventured)) {
    const std::int64_t stop = work_ + std::min(2 * budget, longest_repair);
    while (size() <= before && work_ < stop && !new_ends_.empty()) {
      City& end = new_ends_[random_.below(new_ends_.size())];
      if (can_move(end)) {
        explore(end, smallest_tree * random_scale(6), 0);
      } else {
        end = new_ends_.back();
        new_ends_.pop_back();
      }
    }
  }
  if (size() < before) undo_to(0);
}

// True if it took a trail to another end; otherwise it tries to move this one.
bool PathSearch::explore(City root, std::int64_t budget, int most_loss) {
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
        // The nearest trails only close the root's own path, time after time.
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
  for (int tries = 0; tries < 3 && queue_.size() > 1; ++tries) {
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

// Leaves out each edge that would close a cycle, or that the trail used twice. Undoes everything if
// the gain is then too small.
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
  // A later edge of the trail may have taken the place of one that was left out.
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

// A cycle may be opened anywhere: close this one, and open it a random way along.
void PathSearch::reopen(Edge closing) {
  if (!fits(closing.u, closing.v)) return;
  City previous = closing.u;
  City city = paths().partners(previous)[0];
  for (int steps = random_.below(8 * random_scale(20));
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
