// Conflict-driven clause learning, as in MiniSat and Glucose, over clauses and over rules that
// give their reasons only when asked. It is complete, and can be paused after any conflict.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "exact/learn/activity.hpp"
#include "exact/learn/literal.hpp"

namespace tsp12 {

class ClauseSearch {
 public:
  // Constraints too many to write as clauses.
  class Propagator {
   public:
    virtual ~Propagator() = default;
    // Learns that a literal holds, and may call `imply`. False once that has failed.
    virtual bool assume(Literal literal) = 0;
    // Undoes the latest `assume`, even one that failed.
    virtual void retract(Literal literal) = 0;
    // Appends false literals, of which one must hold unless the literal implied for `reason` does.
    // They must have been false when it was implied.
    virtual void explain(int reason, std::vector<Literal>& clause) = 0;
    // A dearer test, when nothing more is implied. If it fails, it gives a clause that is false.
    virtual bool check(std::vector<Literal>& clause) = 0;
  };
  enum class Status : std::uint8_t { open, satisfied, refuted };

  ClauseSearch(int variables, Propagator& propagator);

  // Before the first run.
  void add_clause(std::vector<Literal> clause);
  // Until it has an answer, or has done about `work` more.
  Status run(std::int64_t work);

  bool holds(Literal literal) const { return holds_[literal] != 0; }
  bool fails(Literal literal) const { return holds(negation(literal)); }
  // For the rules, with any `reason` from 0. False if the literal fails.
  bool imply(Literal literal, int reason);
  void add_work(std::int64_t work) { work_ += work; }
  std::int64_t work() const { return work_; }

 private:
  // A clause's place in the arena, or the complement of a rule's reason, or this.
  static constexpr int decided = 0;
  // A clause in the arena: its size, its glue (0 if it was given), when it was last used, and its
  // literals. The first two of those are watched.
  static constexpr int header = 3;

  struct Watch {
    int clause;
    Literal blocker;  // one of its literals: if that holds, the clause need not be read
  };
  struct Variable {
    int level = 0;
    int reason = decided;
    std::uint8_t mark = 0;
    std::uint8_t phase = 0;  // on the longest trail without a conflict, and so the one to try
  };

  int level() const { return static_cast<int>(level_starts_.size()); }
  Variable& variable(Literal literal) { return variables_[variable_of(literal)]; }
  std::span<Literal> literals(int clause) {
    return {&arena_[clause + header], static_cast<std::size_t>(arena_[clause])};
  }
  int store(std::span<const Literal> clause, int glue);
  void watch(int clause);
  void assign(Literal literal, int reason);
  bool propagate();
  bool visit_watches(Literal falsified);
  void backtrack(int target);
  bool decide();

  void append_reason(Literal literal, std::vector<Literal>& clause);
  bool resolve_conflict();
  void derive_clause();
  bool is_redundant(Literal literal, int depth);
  int glue_of(std::span<const Literal> clause);

  void save_phases();
  void restart_if_due();
  void forget_clauses();

  Propagator& propagator_;
  Status status_ = Status::open;
  std::vector<std::uint8_t> holds_;  // by literal
  std::vector<Variable> variables_;
  Activity activity_;
  std::vector<int> arena_{0};
  std::vector<std::vector<Watch>> watches_;  // by literal
  std::vector<Literal> trail_;
  std::vector<int> level_starts_;
  std::size_t propagated_ = 0;
  std::vector<Literal> conflict_;
  std::vector<Literal> learnt_;
  std::vector<Literal> pending_;
  std::vector<int> marked_;
  std::vector<std::int64_t> level_seen_;
  std::int64_t stamp_ = 0;
  std::int64_t work_ = 0;
  int conflicts_ = 0;
  int longest_trail_ = 0;
  int next_restart_ = 0;  // in conflicts
  int luby_index_ = 1;    // Knuth's pair, which steps through Luby's sequence
  int luby_term_ = 1;
  int next_forgetting_;  // in conflicts
  int forgettings_ = 0;
  std::size_t arena_limit_ = 1 << 24;  // on a large graph a few clauses can fill the memory
};

}  // namespace tsp12
