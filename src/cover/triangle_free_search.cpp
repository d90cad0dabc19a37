#include "cover/triangle_free_search.hpp"

#include <algorithm>

#include "prove/components.hpp"

namespace tsp12 {
namespace {

// A round with no gain lets trails grow this many times longer. Once they may be as long as the
// graph, the ends move, and the limit starts again from this.
constexpr int trail_growth = 8;
// An end moves by fewer than this many random shifts, so that the 2-matching changes only locally.
constexpr int longest_wander = 32;

}  // namespace

bool closes_triangle(const TwoMatching& matching, City u, City v) {
  const City middle = matching.partners(u)[0];
  return middle != no_city && matching.contains(middle, v);
}

TriangleFreeSearch::TriangleFreeSearch(const Graph& graph, const TwoMatching& start)
    : graph_(graph), matching_(graph.n()), seen_in_round_(graph.n()) {
  for (const auto [u, v] : edges_of(start)) {
    if (!closes_triangle(matching_, u, v)) matching_.add(u, v);
  }
  best_ = matching_;
}

void TriangleFreeSearch::run(int target, std::int64_t patience, const Deadline& deadline) {
  while (best_.size() < target && work_since_gain() < patience && !out_of_time_) round(deadline);
}

// Searches from every end, each city being entered once in all. Short trails come first, so that
// the result stays close to the start; when the longest fail too, the ends move.
void TriangleFreeSearch::round(const Deadline& deadline) {
  ++round_;
  std::vector<City> ends;
  for (City city = 0; city < graph_.n(); ++city) {
    if (matching_.degree(city) < std::min(2, graph_.degree(city))) ends.push_back(city);
  }
  random_.shuffle(ends);
  work_ += graph_.n();
  for (const City end : ends) {
    if (matching_.degree(end) < 2 && !out_of_time_) augment_from(end, deadline);
  }
  if (matching_.size() > best_.size()) {
    best_ = matching_;
    work_at_gain_ = work_;
  } else if (longest_trail_ < graph_.n()) {
    longest_trail_ *= trail_growth;
  } else {
    longest_trail_ = trail_growth;
    for (const City end : ends) wander(end);
  }
}

bool TriangleFreeSearch::augment_from(City root, const Deadline& deadline) {
  if (extend(root)) return true;
  trail_.assign(1, {root, no_city, random_.below(graph_.degree(root)), 0});
  while (!trail_.empty()) {
    if (++work_ > next_look_at_clock_) {
      next_look_at_clock_ = work_ + work_between_clock_checks;
      out_of_time_ = deadline.passed();
    }
    Frame& top = trail_.back();
    const auto around = graph_.neighbours(top.end);
    if (top.tried == 2 * std::ssize(around) || std::ssize(trail_) > longest_trail_ ||
        out_of_time_) {
      const Frame done = top;
      trail_.pop_back();
      if (trail_.empty()) break;
      matching_.remove(trail_.back().end, done.pivot);
      matching_.add(done.pivot, done.end);
      continue;
    }
    const int choice = top.tried++;
    const City pivot = around[(top.first + choice / 2) % around.size()];
    const City freed = partner(pivot, (choice + round_) % 2);
    if (freed == no_city || seen_in_round_[freed] == round_) continue;
    if (!shift(top.end, pivot, freed)) continue;
    seen_in_round_[freed] = round_;
    if (extend(freed)) return true;
    trail_.push_back({freed, pivot, random_.below(graph_.degree(freed)), 0});
  }
  return false;
}

// By number, since undoing a shift may change the order of the slots.
City TriangleFreeSearch::partner(City city, int which) const {
  const auto [a, b] = matching_.partners(city);
  return which == 0 ? std::min(a, b) : std::max(a, b);
}

// Joins `end` to another end, if it can.
bool TriangleFreeSearch::extend(City end) {
  for (const City other : graph_.neighbours(end)) {
    ++work_;
    if (matching_.degree(other) < 2 && !matching_.contains(end, other) &&
        !closes_triangle(matching_, end, other)) {
      matching_.add(end, other);
      return true;
    }
  }
  return false;
}

// Exchanges (pivot, freed) for (end, pivot), if that is allowed.
bool TriangleFreeSearch::shift(City end, City pivot, City freed) {
  if (matching_.contains(end, pivot)) return false;
  const City kept = matching_.next(freed, pivot);
  if (kept != no_city && matching_.contains(kept, end)) return false;
  matching_.remove(pivot, freed);
  matching_.add(end, pivot);
  return true;
}

void TriangleFreeSearch::wander(City end) {
  for (int steps = random_.below(longest_wander); steps > 0 && matching_.degree(end) < 2; --steps) {
    ++work_;
    const City pivot = graph_.neighbours(end)[random_.below(graph_.degree(end))];
    const City freed = partner(pivot, random_.below(2));
    if (freed != no_city && shift(end, pivot, freed)) end = freed;
  }
}

}  // namespace tsp12
