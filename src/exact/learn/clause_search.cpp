#include "exact/learn/clause_search.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace tsp12 {
namespace {

// While a clause is derived, a variable is `in_clause` if it was met in the conflict or follows
// from those that were, and `needed` if it is known not to follow from them.
enum Mark : std::uint8_t { unmarked, in_clause, needed };

struct Tuning {
  // Minimising a clause follows reasons this deep at most, which bounds the recursion.
  static constexpr int deepest_redundancy = 30;
  // Each conflict counts this much less than the next in the choice of a variable, as in MiniSat.
  static constexpr double activity_decay = 0.95;
  // The conflicts between two restarts are this many times a term of Luby's sequence.
  static constexpr int restart_unit = 100;
  // Before an interval with at least this term, the longest trail is forgotten, so that one which
  // leads nowhere cannot steer the decisions for ever.
  static constexpr int rephasing_term = 4;
  // The first fresh start comes after this many conflicts. Each later one waits for this many, plus
  // half of all the conflicts so far.
  static constexpr int first_fresh_start = 2000;
  // Learnt clauses are first forgotten after this many conflicts. The interval then grows each
  // time, so that a long search keeps more of them.
  static constexpr int first_forgetting = 2000;
  static constexpr int forgetting_growth = 100;

  // The lower a clause's glue, the more likely it is to be of use again. Clauses in tier 1 are kept
  // for good. Those in tier 2 age more slowly than the rest, by this factor.
  static constexpr int tier1_glue = 2;
  static constexpr int tier2_glue = 6;
  static constexpr int tier2_slowdown = 4;
};

// What each operation adds to the counted work. Scans count in ticks, which are cheaper.
struct Work {
  static constexpr int propagation = 4;
  static constexpr int heap_pop = 4;
  static constexpr int bump = 2;
  static constexpr int reason = 2;
  static constexpr int reason_literals_per_unit = 2;
  static constexpr int ticks_per_unit = 4;    // a tick looks at one watch, or one word of the arena
  static constexpr int ticks_per_clause = 6;  // reading one is likely to miss the cache
  static constexpr int literals_per_tick = 2;
};

}  // namespace

ClauseSearch::ClauseSearch(int variables, Propagator& propagator)
    : propagator_(propagator),
      holds_(2 * variables),
      variables_(variables),
      activity_(variables),
      watches_(2 * variables),
      level_seen_(variables + 1),
      next_fresh_start_(Tuning::first_fresh_start),
      next_forgetting_(Tuning::first_forgetting) {
  assign(always, decided);
}

void ClauseSearch::add_clause(std::vector<Literal> clause) {
  std::sort(clause.begin(), clause.end());
  clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
  std::erase_if(clause, [&](Literal literal) { return fails(literal); });
  for (std::size_t index = 0; index < clause.size(); ++index) {
    if (holds(clause[index]) || (index > 0 && clause[index] == negation(clause[index - 1]))) return;
  }
  if (clause.empty()) status_ = Status::refuted;
  if (clause.size() == 1) assign(clause[0], decided);
  if (clause.size() > 1) store(clause, 0);
}

int ClauseSearch::store(std::span<const Literal> clause, int glue) {
  const int place = static_cast<int>(arena_.size());
  arena_.insert(arena_.end(), {static_cast<int>(clause.size()), glue, conflicts_});
  arena_.insert(arena_.end(), clause.begin(), clause.end());
  watch(place);
  return place;
}

void ClauseSearch::watch(int clause) {
  const auto pair = literals(clause);
  watches_[pair[0]].push_back({clause, pair[1]});
  watches_[pair[1]].push_back({clause, pair[0]});
}

void ClauseSearch::assign(Literal literal, int reason) {
  holds_[literal] = 1;
  variable(literal).level = level();
  variable(literal).reason = reason;
  trail_.push_back(literal);
}

bool ClauseSearch::imply(Literal literal, int reason) {
  if (fails(literal)) {
    conflict_.assign(1, literal);
    propagator_.explain(reason, conflict_);
    return false;
  }
  if (!holds(literal)) assign(literal, ~reason);
  return true;
}

bool ClauseSearch::propagate() {
  while (propagated_ < trail_.size()) {
    const Literal literal = trail_[propagated_++];
    work_ += Work::propagation;
    if (!propagator_.assume(literal) || !visit_watches(negation(literal))) return false;
  }
  return true;
}

// Visits the clauses that watch a literal which has just become false. Each is satisfied already,
// or finds another literal to watch, or implies its other watched literal, or is a conflict.
// Returns false at a conflict.
bool ClauseSearch::visit_watches(Literal falsified) {
  std::vector<Watch>& watches = watches_[falsified];
  auto kept = watches.begin();
  auto next = watches.begin();
  bool consistent = true;
  std::int64_t ticks = std::ssize(watches);
  while (next != watches.end() && consistent) {
    const Watch watch = *kept++ = *next++;
    if (holds(watch.blocker)) continue;
    const auto clause = literals(watch.clause);
    const Literal other = clause[0] ^ clause[1] ^ falsified;
    kept[-1].blocker = other;
    ticks += Work::ticks_per_clause;
    if (holds(other)) continue;
    auto free = clause.begin() + 2;
    while (free != clause.end() && fails(*free)) ++free;
    ticks += (free - clause.begin()) / Work::literals_per_tick;
    if (free != clause.end() && holds(*free)) {
      kept[-1].blocker = *free;
    } else if (free != clause.end()) {
      clause[0] = other;
      clause[1] = std::exchange(*free, falsified);
      watches_[clause[1]].push_back({watch.clause, other});
      --kept;
    } else if (fails(other)) {
      conflict_.assign(clause.begin(), clause.end());
      last_used(watch.clause) = conflicts_;
      consistent = false;
    } else {
      assign(other, watch.clause);
    }
  }
  watches.erase(kept, next);
  work_ += ticks / Work::ticks_per_unit;
  return consistent;
}

void ClauseSearch::backtrack(int target) {
  if (level() <= target) return;
  for (; std::ssize(trail_) > level_starts_[target]; trail_.pop_back()) {
    const Literal literal = trail_.back();
    if (trail_.size() == propagated_) {
      propagator_.retract(literal);
      --propagated_;
    }
    holds_[literal] = 0;
    activity_.insert(variable_of(literal));
  }
  level_starts_.resize(target);
}

bool ClauseSearch::decide() {
  while (!activity_.empty()) {
    const Literal literal = 2 * activity_.pop();
    work_ += Work::heap_pop;
    if (holds(literal) || fails(literal)) continue;
    level_starts_.push_back(static_cast<int>(trail_.size()));
    assign(literal + variable(literal).phase, decided);
    return true;
  }
  return false;
}

// Appends the false literals that implied this one.
void ClauseSearch::append_reason(Literal literal, std::vector<Literal>& clause) {
  const int reason = variable(literal).reason;
  const std::size_t before = clause.size();
  if (reason < 0) {
    propagator_.explain(~reason, clause);
  } else {
    for (const Literal other : literals(reason)) {
      if (other != literal) clause.push_back(other);
    }
  }
  work_ += Work::reason +
           static_cast<std::int64_t>(clause.size() - before) / Work::reason_literals_per_unit;
}

// Resolves the conflict until one literal of this level is left: the first unique implication
// point. That literal comes first in the clause.
void ClauseSearch::derive_clause() {
  learnt_.assign(1, never);
  int open = 0;
  for (std::size_t place = trail_.size();;) {
    for (const Literal literal : conflict_) {
      assert(fails(literal));
      Variable& cause = variable(literal);
      if (cause.mark != unmarked || cause.level == 0) continue;
      cause.mark = in_clause;
      marked_.push_back(variable_of(literal));
      activity_.bump(variable_of(literal));
      work_ += Work::bump;
      if (cause.level == level()) {
        ++open;
      } else {
        learnt_.push_back(literal);
      }
    }
    --place;
    while (variable(trail_[place]).mark == unmarked) --place;
    learnt_[0] = negation(trail_[place]);
    if (--open == 0) break;
    conflict_.clear();
    append_reason(trail_[place], conflict_);
    if (const int clause = variable(trail_[place]).reason; clause > 0) {
      last_used(clause) = conflicts_;
      if (glue_of(clause) > Tuning::tier1_glue) {
        glue_of(clause) = std::min(glue_of(clause), count_glue(literals(clause)));
      }
    }
  }
  count_glue(learnt_);  // only to stamp its levels, for is_redundant()
  learnt_.erase(std::remove_if(learnt_.begin() + 1, learnt_.end(),
                               [&](Literal literal) { return is_redundant(literal, 0); }),
                learnt_.end());
  for (const int index : marked_) variables_[index].mark = unmarked;
  marked_.clear();
}

// Whether this literal is false whenever the other literals of the learnt clause are, so that the
// clause can do without it. Requires that count_glue() was last called on that clause: a literal on
// any other level cannot follow from it.
bool ClauseSearch::is_redundant(Literal literal, int depth) {
  Variable& cause = variable(literal);
  if (cause.level == 0 || (depth > 0 && cause.mark == in_clause)) return true;
  if (cause.reason == decided || cause.mark == needed || depth > Tuning::deepest_redundancy ||
      level_seen_[cause.level] != stamp_) {
    return false;
  }
  const std::size_t first = pending_.size();
  append_reason(negation(literal), pending_);
  bool redundant = true;
  for (std::size_t index = first; redundant && index < pending_.size(); ++index) {
    redundant = is_redundant(pending_[index], depth + 1);
  }
  pending_.resize(first);
  if (depth > 0) {
    cause.mark = redundant ? in_clause : needed;
    marked_.push_back(variable_of(literal));
  }
  return redundant;
}

// A clause's glue is the number of decision levels among its literals. This also stamps those
// levels in `level_seen_`.
int ClauseSearch::count_glue(std::span<const Literal> clause) {
  ++stamp_;
  int glue = 0;
  for (const Literal literal : clause) {
    glue += int{std::exchange(level_seen_[variable(literal).level], stamp_) != stamp_};
  }
  return glue;
}

// Learns a clause from the conflict, and backjumps to the level at which that clause implies a
// literal. Returns false if the conflict depends on no decision, which refutes the problem.
bool ClauseSearch::resolve_conflict() {
  int highest = 0;
  for (const Literal literal : conflict_) highest = std::max(highest, variable(literal).level);
  if (highest == 0) return false;
  backtrack(highest);
  save_phases();
  ++conflicts_;
  derive_clause();
  activity_.decay(Tuning::activity_decay);
  if (learnt_.size() == 1) {
    backtrack(0);
    assign(learnt_[0], decided);
    return true;
  }
  std::swap(learnt_[1],
            *std::max_element(learnt_.begin() + 1, learnt_.end(), [&](Literal a, Literal b) {
              return variable(a).level < variable(b).level;
            }));
  const int glue = count_glue(learnt_);
  backtrack(variable(learnt_[1]).level);
  assign(learnt_[0], store(learnt_, glue));
  return true;
}

// If the levels below the conflict form the longest trail so far, later decisions take their values
// from it. That draws the search back towards its best partial answer.
void ClauseSearch::save_phases() {
  if (level_starts_.back() <= longest_trail_) return;
  longest_trail_ = level_starts_.back();
  for (int place = 0; place < longest_trail_; ++place) {
    variable(trail_[place]).phase = trail_[place] & 1;
  }
}

// The intervals follow Luby's sequence, whose terms grow without bound: the search is complete.
void ClauseSearch::restart_if_due() {
  const bool is_crowded = arena_.size() > arena_limit_;
  if (conflicts_ < next_restart_ && !is_crowded) return;
  next_restart_ = conflicts_ + Tuning::restart_unit * luby_term_;
  if ((luby_index_ & -luby_index_) == luby_term_) {
    ++luby_index_;
    luby_term_ = 1;
  } else {
    luby_term_ *= 2;
  }
  backtrack(0);
  if (luby_term_ >= Tuning::rephasing_term) longest_trail_ = 0;
  if (conflicts_ >= next_fresh_start_) start_afresh();
  if (conflicts_ < next_forgetting_ && !is_crowded) return;
  forget_clauses();
  arena_limit_ = std::max(arena_limit_, arena_.size() + arena_.size() / 2);
}

// A restart keeps the activities and phases, which lead back to the same region. If that holds no
// answer and is hard to refute, the search is stuck, though another order may succeed at once. So
// now and then it keeps only its clauses.
void ClauseSearch::start_afresh() {
  next_fresh_start_ = conflicts_ + Tuning::first_fresh_start + conflicts_ / 2;
  activity_.shuffle(random_);
  for (Variable& each : variables_) each.phase = 0;
  longest_trail_ = 0;
}

// Drops about half of the learnt clauses above tier 1, those that have been idle longest, and every
// clause that is satisfied for good. The rest move down in the arena. That leaves the reasons on
// the trail dangling, so it requires level 0, whose reasons are never read.
void ClauseSearch::forget_clauses() {
  next_forgetting_ =
      conflicts_ + Tuning::first_forgetting + Tuning::forgetting_growth * ++forgettings_;
  const auto rank = [&](int clause) {
    const int glue = glue_of(clause);
    const int idle = conflicts_ - last_used(clause);
    if (glue <= Tuning::tier1_glue) return 0;
    return 1 + (glue <= Tuning::tier2_glue ? idle / Tuning::tier2_slowdown : idle);
  };
  std::vector<std::uint64_t> ranks;
  for (int clause = first_clause; clause < std::ssize(arena_); clause = clause_after(clause)) {
    if (rank(clause) > 0) ranks.push_back(rank(clause));
  }
  if (ranks.empty()) return;
  std::sort(ranks.begin(), ranks.end());
  for (std::vector<Watch>& watches : watches_) watches.clear();
  int end = first_clause;
  for (int clause = first_clause, next = 0; clause < std::ssize(arena_); clause = next) {
    next = clause_after(clause);
    if (rank(clause) > static_cast<int>(ranks[ranks.size() / 2])) continue;
    const auto all = literals(clause);
    if (std::any_of(all.begin(), all.end(), [&](Literal literal) { return holds(literal); }))
      continue;
    if (end < clause) std::copy(arena_.begin() + clause, arena_.begin() + next, &arena_[end]);
    watch(end);
    end += next - clause;
  }
  work_ += std::ssize(arena_) / Work::ticks_per_unit;
  arena_.resize(end);
}

ClauseSearch::Status ClauseSearch::run(std::int64_t work) {
  const std::int64_t stop = work_ + work;
  while (status_ == Status::open && work_ < stop) {
    if (!propagate() || !propagator_.check(conflict_)) {
      if (!resolve_conflict()) status_ = Status::refuted;
      continue;
    }
    restart_if_due();
    if (!decide()) status_ = Status::satisfied;
  }
  return status_;
}

}  // namespace tsp12
