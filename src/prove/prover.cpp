#include "prove/prover.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <set>
#include <utility>

#include "prove/cuts.hpp"

namespace tsp12 {
namespace {

// Parity cuts yield less with each round, so after this many the prover branches instead. The root
// gets more, since its bound is the bound of the whole search.
constexpr int parity_rounds_at_root = 30;
constexpr int parity_rounds_below = 2;
// Most proofs end within this many LPs, and are spared the search for end rows.
constexpr int solves_before_end_cuts = 10;
// The search for end rows does not look at the clock, so it takes this many steps at a time.
constexpr std::int64_t most_end_steps = 10'000'000;
// Most graphs have no end row, so the thorough search gets only a fraction of the LPs' work. But a
// graph with one tends to have many, so each row found earns it more steps.
constexpr int end_search_divisor = 16;
constexpr std::int64_t steps_per_end_row = 100'000;
// The first restart comes after this many conflicts. Each later one waits for this many, plus half
// of all the conflicts so far.
constexpr int first_restart = 20;
// Each conflict counts this much more than the one before in the choice of a column. Past the
// largest bump, all activities are scaled down to avoid overflow.
constexpr double bump_growth = 1.05;
constexpr double largest_bump = 1e100;
// Every column counts as this active at least, so that without conflicts the most fractional wins.
constexpr double base_activity = 0.1;

}  // namespace

Prover::Prover(const Graph& graph, const TwoMatching& forced, Banned banned, int bound,
               LpBackend& backend)
    : program_(graph, forced, banned),
      relaxation_(program_, backend),
      end_rows_(program_),
      bound_(bound),
      activity_(program_.columns()),
      next_restart_(first_restart) {}

void Prover::guide(const TwoMatching& matching) { relaxation_.bias_towards(matching); }

void Prover::seek_standing_rows() {
  if (!std::exchange(is_thorough_, true)) relaxation_.add_cuts(few_triangle_rows(program_), false);
  if (program_.banned() == Banned::triangles) return;
  const std::int64_t earned =
      relaxation_.work() / end_search_divisor + steps_per_end_row * std::ssize(end_rows_.found());
  const std::int64_t steps = std::min(earned - end_work_, most_end_steps);
  if (steps > 0) end_work_ += end_rows_.search(EndRows::Depth::thorough, steps);
}

void Prover::step(const Deadline& deadline) {
  if (failed_) return;
  if (const Row* row = relaxation_.overfull_row()) return backjump(branches_behind(*row));
  const std::optional<LpSolution> solution = relaxation_.solve(deadline);
  failed_ = !solution;
  if (failed_ || !solution->optimal) return;
  values_ = solution->values;
  const Certificate certificate = relaxation_.certify(solution->duals);
  relaxation_.drop_idle_cuts(*solution);

  if (certificate.bound < bound_ * Certificate::unit) {
    if (!branches_.empty()) return backjump(branches_behind(certificate));
    tighten_bound(static_cast<int>(certificate.bound / Certificate::unit), Proof::cuts);
    if (program_.banned() == Banned::subtours) return;
  }
  double size = 0;
  for (const double value : values_) size += value;
  if (add_end_cuts() || add_cuts(certificate)) return;
  // Only the bias hold the certificate above the bound.
  if (size < bound_ - least_violation && relaxation_.is_biased()) {
    return relaxation_.remove_bias();
  }
  if (std::any_of(values_.begin(), values_.end(), is_fractional)) return branch();
  accept_whole_solution();
}

// Among dense clusters the LP sidesteps a cut at no cost, round after round. A cut that the recent
// solutions violate on average takes in the whole cluster, and cannot be sidestepped.
bool Prover::add_cuts(const Certificate& certificate) {
  if (average_.empty()) average_ = values_;
  for (int column = 0; column < program_.columns(); ++column) {
    average_[column] += (values_[column] - average_[column]) / averaged_solutions;
  }
  const auto deepened = [&](auto separate) {
    std::vector<Row> cuts = separate(values_);
    if (cuts.empty()) return cuts;
    std::set<std::vector<int>> known;
    for (const Row& cut : cuts) known.insert(cut.columns);
    for (Row& cut : separate(average_)) {
      if (violation(cut, values_) > least_violation && !known.contains(cut.columns)) {
        cuts.push_back(std::move(cut));
      }
    }
    return cuts;
  };
  std::vector<Row> cycles =
      deepened([&](const auto& point) { return cycle_cuts(program_, point); });
  std::vector<Row> parities;
  if (parity_rounds_ < (branches_.empty() ? parity_rounds_at_root : parity_rounds_below)) {
    parities = deepened(
        [&](const auto& point) { return relaxation_.separate_parity(point, certificate); });
    if (cycles.empty()) ++parity_rounds_;
  }
  const bool any = !cycles.empty() || !parities.empty();
  relaxation_.add_cuts(std::move(cycles), false);
  relaxation_.add_cuts(std::move(parities), true);
  return any;
}

bool Prover::add_end_cuts() {
  if (++solves_ == solves_before_end_cuts && program_.banned() != Banned::triangles) {
    end_rows_.search(EndRows::Depth::quick, most_end_steps);
  }
  std::vector<Row> cuts;
  for (const Row& row : end_rows_.found()) {
    if (violation(row, values_) > least_violation) cuts.push_back(row);
  }
  const bool any = !cuts.empty();
  relaxation_.add_cuts(std::move(cuts), true);
  return any;
}

// Columns from recent conflicts come first, which keeps the search on the part of the graph that
// is in the way.
void Prover::branch() {
  int best = -1;
  double best_score = 0;
  for (int column = 0; column < program_.columns(); ++column) {
    if (!is_fractional(values_[column])) continue;
    const double score =
        values_[column] * (1 - values_[column]) * (activity_[column] / bump_ + base_activity);
    if (score > best_score) {
      best = column;
      best_score = score;
    }
  }
  branches_.push_back({best, true, std::nullopt});
  relaxation_.fix(best, true);
  parity_rounds_ = 0;
}

// No cycle cut applies, so it is allowed. Anything else amiss is the LP library's fault.
void Prover::accept_whole_solution() {
  TwoMatching matching(program_.n());
  for (int column = 0; column < program_.columns(); ++column) {
    const auto [u, v] = program_.edge(column);
    const bool chosen = values_[column] > 0.5;
    failed_ =
        chosen ? matching.degree(u) == 2 || matching.degree(v) == 2 : program_.is_forced(column);
    if (failed_) return;
    if (chosen) matching.add(u, v);
  }
  failed_ = matching.size() != bound_;
  if (!failed_) found_ = std::move(matching);
}

// Releases, latest first, every branch that the certificate can spare.
std::vector<int> Prover::branches_behind(const Certificate& certificate) const {
  std::int64_t spare = bound_ * Certificate::unit - certificate.bound;
  std::vector<int> needed;
  for (int depth = static_cast<int>(branches_.size()) - 1; depth >= 0; --depth) {
    const std::int64_t gain = certificate.reduced_gains[branches_[depth].column];
    const std::int64_t rise = std::max<std::int64_t>(0, branches_[depth].value ? -gain : gain);
    if (rise < spare) {
      spare -= rise;
    } else {
      needed.push_back(depth);
    }
  }
  std::reverse(needed.begin(), needed.end());
  return needed;
}

std::vector<int> Prover::branches_behind(const Row& overfull) const {
  std::vector<int> needed;
  for (int depth = 0; depth < std::ssize(branches_); ++depth) {
    const Branch& branch = branches_[depth];
    if (branch.value &&
        std::count(overfull.columns.begin(), overfull.columns.end(), branch.column)) {
      needed.push_back(depth);
    }
  }
  return needed;
}

// The branches at the depths in `conflict` (increasing) together rule out bound() edges. Later
// branches played no part, so their other values need no trying.
void Prover::backjump(std::vector<int> conflict) {
  bump_ *= bump_growth;
  if (bump_ > largest_bump) {
    for (double& activity : activity_) activity /= bump_;
    bump_ = 1;
  }
  for (const int depth : conflict) activity_[branches_[depth].column] += bump_;
  parity_rounds_ = 0;
  while (!conflict.empty()) {
    for (; std::ssize(branches_) > conflict.back() + 1; branches_.pop_back()) {
      relaxation_.release(branches_.back().column);
    }
    conflict.pop_back();
    Branch& last = branches_.back();
    if (!last.reason) {
      last.value = !last.value;
      last.reason = std::move(conflict);
      relaxation_.fix(last.column, last.value);
      if (++conflicts_ >= next_restart_) restart();
      return;
    }
    std::vector<int> merged;
    std::set_union(conflict.begin(), conflict.end(), last.reason->begin(), last.reason->end(),
                   std::back_inserter(merged));
    conflict = std::move(merged);
  }
  tighten_bound(bound_ - 1, Proof::search);
}

void Prover::tighten_bound(int bound, Proof proof) {
  bound_ = bound;
  if (proof_ != Proof::search) proof_ = proof;
  for (const Branch& branch : branches_) relaxation_.release(branch.column);
  branches_.clear();
  parity_rounds_ = 0;
}

// Early branches were chosen knowing little. The cuts and activities stay, and so do the values
// refuted outright. The interval grows, so the search remains complete.
void Prover::restart() {
  next_restart_ = conflicts_ * 3 / 2 + first_restart;
  std::erase_if(branches_, [&](const Branch& branch) {
    if (branch.reason && branch.reason->empty()) return false;
    relaxation_.release(branch.column);
    return true;
  });
}

std::vector<Edge> Prover::favoured_edges() const {
  std::vector<int> columns;
  for (int column = 0; column < std::ssize(values_); ++column) {
    if (values_[column] > whole_tolerance) columns.push_back(column);
  }
  std::stable_sort(columns.begin(), columns.end(),
                   [&](int a, int b) { return values_[a] > values_[b]; });
  std::vector<Edge> edges;
  edges.reserve(columns.size());
  for (const int column : columns) edges.push_back(program_.edge(column));
  return edges;
}

}  // namespace tsp12
