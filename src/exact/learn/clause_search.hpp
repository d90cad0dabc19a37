// Conflict-driven clause learning, as in MiniSat and Glucose. Besides clauses it takes a
// propagator, which implies literals by rules of its own and gives a reason as a clause only when a
// conflict needs it. The search is complete, and can be paused after any conflict.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "exact/learn/activity.hpp"
#include "exact/learn/literal.hpp"

namespace tsp12 {

class ClauseSearch {
 public:
  // Enforces constraints that are too many to write as clauses.
  class Propagator {
   public:
    virtual ~Propagator() = default;
    // Is told that a literal holds, and may call `imply` in turn. Returns false if such a call
    // fails.
    virtual bool assume(Literal literal) = 0;
    // Undoes the latest `assume`, even one that failed.
    virtual void retract(Literal literal) = 0;
    // Explains the call of `imply` that gave this `reason`: appends the literals that, with the
    // implied one, make a valid clause. All of them must have been false at the time of that call.
    virtual void explain(int reason, std::vector<Literal>& clause) = 0;
    // A costlier test, made when propagation has nothing more to imply. If it returns false,
    // `clause` is a valid clause whose literals are all false.
    virtual bool check(std::vector<Literal>& clause) = 0;
  };
  enum class Status : std::uint8_t { open, satisfied, refuted };

  ClauseSearch(int variables, Propagator& propagator);

  // Requires that the search has not run yet.
  void add_clause(std::vector<Literal> clause);
  // Searches until it has an answer, or has done about `work` more.
  Status run(std::int64_t work);

  bool holds(Literal literal) const { return holds_[literal] != 0; }
  bool fails(Literal literal) const { return holds(negation(literal)); }
  // Lets the propagator set a literal. `reason` is any number from 0, which `explain` gets back.
  // Returns false, having recorded the conflict, if the literal is already false.
  bool imply(Literal literal, int reason);
  void add_work(std::int64_t work) { work_ += work; }
  std::int64_t work() const { return work_; }

 private:
  // A variable's reason is positive for a clause (its place in the arena), negative for the
  // propagator (the complement of its number), and this for a decision or a unit clause.
  static constexpr int decided = 0;
  // All clauses lie end to end in one array, the arena. Each is these fields followed by its
  // literals, of which the first two are watched. Place 0 is unused, since it would mean `decided`.
  enum Field : std::uint8_t { size_field, glue_field, last_used_field, header_size };
  static constexpr int first_clause = 1;
  // On a large graph a few long clauses can fill the memory, so an arena that passes its limit is
  // cleaned at once. The limit is then raised if need be.
  static constexpr std::size_t first_arena_limit = 1 << 24;

  struct Watch {
    int clause;
    Literal blocker;  // one of its literals: if that holds, the clause need not be read
  };
  struct Variable {
    int level = 0;
    int reason = decided;
    std::uint8_t mark = 0;
    std::uint8_t phase = 0;  // 1 if it was false on the longest trail; decisions follow this
  };

  int level() const { return static_cast<int>(level_starts_.size()); }
  Variable& variable(Literal literal) { return variables_[variable_of(literal)]; }
  int size_of(int clause) const { return arena_[clause + size_field]; }
  // The fewest decision levels that its literals were seen to span; 0 if it was given, not learnt.
  int& glue_of(int clause) { return arena_[clause + glue_field]; }
  // The number of conflicts so far when it last took part in one.
  int& last_used(int clause) { return arena_[clause + last_used_field]; }
  int clause_after(int clause) const { return clause + header_size + size_of(clause); }
  std::span<Literal> literals(int clause) {
    return {&arena_[clause + header_size], static_cast<std::size_t>(size_of(clause))};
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
  int count_glue(std::span<const Literal> clause);

  void save_phases();
  void restart_if_due();
  void start_afresh();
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
  std::vector<std::int64_t> level_seen_;  // by level: the stamp of the last clause seen to hold it
  std::int64_t stamp_ = 0;
  std::int64_t work_ = 0;
  int conflicts_ = 0;
  int longest_trail_ = 0;
  int next_restart_ = 0;  // in conflicts
  int luby_index_ = 1;    // Knuth's pair, which steps through Luby's sequence
  int luby_term_ = 1;
  Random random_{1};
  int next_fresh_start_;  // in conflicts
  int next_forgetting_;   // in conflicts
  int forgettings_ = 0;
  std::size_t arena_limit_ = first_arena_limit;
};

}  // namespace tsp12
