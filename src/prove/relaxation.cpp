#include "prove/relaxation.hpp"

#include <algorithm>
#include <cmath>

#include "prove/cuts.hpp"

namespace tsp12 {
namespace {

// The bonuses of a bias add up to at most this much of one edge, so that they only break ties.
constexpr double total_bonus = 0.2;
// A column counts as free to change if its reduced gain is under a twentieth of an edge.
constexpr std::int64_t negligible_gain = Certificate::unit / 20;
// A solve is cut short after this many iterations, so that the caller's other searches get their
// turn. It always gets a moment of time, even past the deadline.
constexpr int most_iterations = 5000;
constexpr double least_seconds = 1e-3;
// A slack cut is dropped once its dual has been zero for more than this many solves. Parity cuts
// come by the hundred, and so go sooner. Rows are removed in batches, to spare the library.
constexpr int most_idle_parity_solves = 10;
constexpr int most_idle_cycle_solves = 50;
constexpr std::size_t least_batch = 20;

// An estimate of a solve's work, in steps of about ten nanoseconds. `size` counts the columns and
// the terms of the rows. An iteration touches much of a small matrix, but little of a large one.
std::int64_t work_of_solve(std::int64_t size, int iterations) {
  constexpr int per_solve = 20'000;
  constexpr int per_term = 30;
  constexpr int per_iteration = 500;
  const std::int64_t if_small = size / 2;
  const std::int64_t if_large = 5000 + size / 50;
  return per_solve + per_term * size + iterations * (per_iteration + std::min(if_small, if_large));
}

}  // namespace

Relaxation::Relaxation(const Program& program, LpBackend& backend)
    : program_(program),
      model_(backend.create_model(program.columns())),
      lowest_(program.columns(), false),
      highest_(program.columns(), true) {
  std::vector<Row> degrees;
  for (City city = 0; city < program.n(); ++city) {
    degree_rows_.push_back(program.degree_row(city));
    if (program.columns_at(city).size() > 2) degrees.push_back(degree_rows_.back());
  }
  lasting_rows_ = static_cast<int>(degrees.size());
  add_cuts(std::move(degrees), false);
  for (int column = 0; column < program.columns(); ++column) {
    if (program.is_forced(column)) fix(column, true);
  }
  remove_bias();
}

void Relaxation::bias_towards(const TwoMatching& guide) {
  const double bonus = total_bonus / program_.n();
  std::vector<double> gains(program_.columns(), 1);
  for (int column = 0; column < program_.columns(); ++column) {
    const auto [u, v] = program_.edge(column);
    if (guide.contains(u, v)) gains[column] += bonus;
  }
  model_->set_gains(gains);
  biased_ = true;
}

void Relaxation::remove_bias() {
  model_->set_gains(std::vector<double>(program_.columns(), 1));
  biased_ = false;
}

void Relaxation::set_range(int column, bool lowest, bool highest) {
  lowest_[column] = lowest;
  highest_[column] = highest;
  model_->set_range(column, lowest, highest);
}

const Row* Relaxation::overfull_row() const {
  const std::vector<double> least(lowest_.begin(), lowest_.end());
  for (const Entry& entry : rows_) {
    if (violation(entry.row, least) > 0.5) return &entry.row;
  }
  return nullptr;
}

void Relaxation::add_cuts(std::vector<Row> cuts, bool is_parity) {
  if (cuts.empty()) return;
  PackedRows packed;
  for (Row& cut : cuts) {
    packed.add(cut);
    rows_.push_back({std::move(cut), is_parity});
  }
  model_->add_rows(packed);
}

std::vector<Row> Relaxation::separate_parity(std::span<const double> values,
                                             const Certificate& certificate) const {
  std::vector<const Row*> rows;
  rows.reserve(degree_rows_.size() + rows_.size() - lasting_rows_);
  for (const Row& row : degree_rows_) rows.push_back(&row);
  for (const Entry& entry : std::span(rows_).subspan(lasting_rows_)) {
    if (!entry.is_parity) rows.push_back(&entry.row);
  }
  std::vector<bool> is_free(program_.columns());
  for (int column = 0; column < program_.columns(); ++column) {
    is_free[column] = lowest_[column] != highest_[column] &&
                      std::abs(certificate.reduced_gains[column]) < negligible_gain;
  }
  return parity_cuts(program_, rows, values, is_free);
}

std::optional<LpSolution> Relaxation::solve(const Deadline& deadline) {
  // A library need not cope with an empty matrix.
  if (rows_.empty()) return LpSolution{true, 0, {highest_.begin(), highest_.end()}, {}};
  std::int64_t size = program_.columns();
  for (const Entry& entry : rows_) size += std::ssize(entry.row.columns);
  std::optional<LpSolution> solution =
      model_->solve(most_iterations, std::max(deadline.remaining(), least_seconds));
  if (!solution || std::ssize(solution->values) != program_.columns() ||
      solution->duals.size() != rows_.size()) {
    return std::nullopt;
  }
  for (double& value : solution->values) value = value > 0 ? std::min(value, 1.0) : 0;
  work_ += work_of_solve(size, solution->iterations);
  return solution;
}

Certificate Relaxation::certify(std::span<const double> duals) const {
  constexpr double largest_dual = 1024;  // keeps the sums far inside 64 bits
  Certificate proof{0, std::vector<std::int64_t>(program_.columns(), Certificate::unit)};
  for (std::size_t index = 0; index < rows_.size(); ++index) {
    if (!(duals[index] > 0)) continue;
    const std::int64_t dual =
        std::llround(std::min(duals[index], largest_dual) * Certificate::unit);
    const Row& row = rows_[index].row;
    proof.bound += dual * row.limit;
    for (std::size_t i = 0; i < row.columns.size(); ++i) {
      proof.reduced_gains[row.columns[i]] -= dual * row.weights[i];
    }
  }
  for (int column = 0; column < program_.columns(); ++column) {
    const std::int64_t gain = proof.reduced_gains[column];
    if (gain > 0 ? highest_[column] : lowest_[column]) proof.bound += gain;
  }
  return proof;
}

void Relaxation::drop_idle_cuts(const LpSolution& solution) {
  std::vector<int> idle;
  for (int index = lasting_rows_; index < std::ssize(solution.duals); ++index) {
    Entry& entry = rows_[index];
    // A slack row is basic, so that the basis survives its removal.
    const bool slack = violation(entry.row, solution.values) < -least_violation;
    entry.idle_solves = solution.duals[index] > zero_tolerance ? 0 : entry.idle_solves + 1;
    const int most_idle = entry.is_parity ? most_idle_parity_solves : most_idle_cycle_solves;
    if (slack && entry.idle_solves > most_idle) idle.push_back(index);
  }
  if (idle.size() < least_batch) return;
  model_->remove_rows(idle);
  for (const int index : idle) rows_[index].row.columns.clear();
  std::erase_if(rows_, [](const Entry& entry) { return entry.row.columns.empty(); });
}

}  // namespace tsp12
