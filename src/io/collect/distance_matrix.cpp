#include "io/collect/distance_matrix.hpp"

#include <cmath>

namespace tsp12::io {

bool is_blank(std::string_view cell) {
  return cell.empty() ||
         (!is_digit(cell[0]) && is_one_of(cell, "- -- – — . · na n/a nan np.nan none null"));
}

bool is_tick(std::string_view cell) {
  return !cell.empty() && !is_digit(cell[0]) &&
         is_one_of(cell, "x × ✓ ✔ ✔️ ✅ ☑ • ● * yes y true oui vrai");
}

bool is_cross(std::string_view cell) {
  return !cell.empty() && !is_digit(cell[0]) && is_one_of(cell, "no false non faux ✗ ✘ ❌ ☐");
}

DistanceMatrix::Cell DistanceMatrix::classify(City row, City column, std::string_view value,
                                              LineNumber line) {
  if (value.empty()) return Cell::blank;
  auto number = to_number(value);
  const bool plain = holds_ == Holds::distances_or_adjacency;
  if (!number) {
    if (is_infinite(value)) return Cell::far;
    if (plain && is_blank(value)) return Cell::blank;
    any_tick_ = any_tick_ || is_tick(value);
    if (plain && !threshold_ && is_tick(value)) number = 1;
    if (plain && !threshold_ && (is_cross(value) || is_one_of(value, "n"))) number = 0;
    if (!number) fail(message("expected a distance, and found “{0}”", excerpt(value)), line);
  } else if (*number == 1) {
    any_one_ = true;
  }
  // In a matrix that marks its edges with 1, a cross could just as well mean that there is no edge.
  if (any_tick_ && any_one_) fail(message("the matrix mixes ticks with numbers"), line);
  if (threshold_) {
    if (plain && *number == 0) return Cell::zero;
    sums_.resize(std::max<std::size_t>(sums_.size(), std::max(row, column) + 1));
    sums_[row] += *number;
    sums_[column] += *number;
    if (!first_length_) first_length_ = number;
    lengths_differ_ = lengths_differ_ || number != first_length_;
    return threshold_.admits(*number) ? Cell::near : Cell::far;
  }
  if (*number == 1) return Cell::near;
  if (*number == 0 && plain && !any_far_) {
    if (!first_zero_) first_zero_ = bad_distance(name(row), name(column), value).at_line(line);
    return Cell::zero;
  }
  if (first_zero_) refuse(*first_zero_);
  if (*number != 2) fail(bad_distance(name(row), name(column), value), line);
  any_far_ = true;
  return Cell::far;
}

void DistanceMatrix::set(City row, City column, std::string_view value, LineNumber line) {
  if (row == column) {
    if (to_number(value) == 1) ++loops_;
    return;
  }
  const Cell given = classify(row, column, value, line);
  const auto [u, v] = Edge{row, column}.sorted();
  if (cells_.size() <= static_cast<std::size_t>(u)) cells_.resize(u + 1);
  if (cells_[u].size() < static_cast<std::size_t>(v - u)) cells_[u].resize(v - u);
  Cell& cell = cells_[u][v - u - 1];
  if (cell == Cell::blank && value.empty() && !first_blank_) {
    first_blank_ =
        message("the distance between {0} and {1} is missing", excerpt(name(u)), excerpt(name(v)))
            .at_line(line);
  }
  if (cell == Cell::near && given == Cell::far) fail(asymmetry(name(column), name(row)), line);
  if (cell == Cell::far && given == Cell::near) fail(asymmetry(name(row), name(column)), line);
  if (std::min(cell, given) == Cell::zero && std::max(cell, given) == Cell::near) directed_ = true;
  cell = std::max(cell, given);
}

void DistanceMatrix::set_from(Words& words, City row, City column) {
  const std::string_view value = words.take();
  if (value.empty() || (is_letter(value[0]) && (is_one_of(value, "eof") || contains(value, "_")))) {
    fail(message("the matrix of {0} cities is cut short at row {1}, column {2}", n_, row + 1,
                 column + 1),
         words.line());
  }
  set(row, column, value, words.line());
}

void DistanceMatrix::for_each_pair(Cell kind, auto visit) const {
  for (City u = 0; u < std::ssize(cells_); ++u) {
    for (City after = 0; after < std::ssize(cells_[u]); ++after) {
      if (cells_[u][after] == kind) visit(u, u + 1 + after);
    }
  }
}

// Whether a 0 off the diagonal is a distance, although many programs write 0 for no edge. It is if
// the other distances vary, and either the zeros are under 5% of the pairs or each is between two
// cities in one place. Such cities have the same sum of distances to the others.
bool DistanceMatrix::zeros_are_distances(std::int64_t zeros) {
  sums_.resize(n_);
  bool twins = true;
  for_each_pair(Cell::zero, [&](City u, City v) {
    twins = twins && std::abs(sums_[u] - sums_[v]) <= 1e-9 * std::abs(sums_[u]);
  });
  return lengths_differ_ && (twins || 20 * zeros < std::int64_t{n_} * (n_ - 1) / 2);
}

Instance DistanceMatrix::finish() {
  if (first_blank_ && (any_far_ || threshold_)) refuse(*first_blank_);
  std::int64_t near = 0, zeros = 0;
  for_each_pair(Cell::near, [&](City, City) { ++near; });
  if (threshold_) for_each_pair(Cell::zero, [&](City, City) { ++zeros; });
  const bool near_zeros = zeros > 0 && zeros_are_distances(zeros);
  require_edge_count(near + (near_zeros ? zeros : 0));
  std::vector<Edge> edges;
  edges.reserve(near);
  const auto add = [&](City u, City v) { edges.push_back({u, v}); };
  for_each_pair(Cell::near, add);
  if (near_zeros) for_each_pair(Cell::zero, add);

  Instance instance;
  instance.graph = Graph(n_, edges);
  instance.labels = std::move(labels_);
  auto& notices = instance.notices;
  if (threshold_) notices.push_back(threshold_notice());
  if (zeros > 0) {
    notices.push_back(
        near_zeros ? message("a 0 between two cities was read as a distance, which counts as 1")
                   : message("a 0 between two cities was read as no edge, not as a distance"));
  }
  if (first_zero_ || first_blank_) {
    notices.push_back(message("read as an adjacency matrix: the 1s are the 1-edges"));
    if (loops_ > 0) notices.push_back(loops_notice(loops_));
  }
  if (directed_) notices.push_back(directed_notice());
  return instance;
}

}  // namespace tsp12::io
