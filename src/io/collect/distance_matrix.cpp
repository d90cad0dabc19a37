#include "io/collect/distance_matrix.hpp"

#include "graph/limits.hpp"
#include "io/text/names.hpp"

namespace tsp12::io {

Message odd_distance(std::string_view from, std::string_view to, std::string_view value) {
  return message(
      "the distance between {0} and {1} is {2}, not 1 or 2; give a threshold, up to which a "
      "distance counts as 1",
      excerpt(from), excerpt(to), excerpt(value));
}

Message long_matrix(City n) { return message("the matrix goes on past its {0} cities", n); }

DistanceMatrix::DistanceMatrix(City n, Holds holds, Threshold threshold,
                               std::vector<std::string> labels)
    : n_(n), holds_(holds), threshold_(threshold), labels_(std::move(labels)) {}

std::string DistanceMatrix::name(City city) const { return city_name(labels_, city); }

DistanceMatrix::Cell DistanceMatrix::classify(City row, City column, std::string_view value,
                                              LineNumber line) {
  if (value.empty()) return Cell::blank;
  const auto number = to_number(value);
  if (!number) fail(message("expected a distance, and found “{0}”", excerpt(value)), line);
  if (threshold_) return *number <= *threshold_ ? Cell::near : Cell::far;
  if (*number == 1) return Cell::near;
  if (*number == 0 && holds_ == Holds::distances_or_adjacency && !any_far_) {
    if (!first_zero_) first_zero_ = odd_distance(name(row), name(column), value).at_line(line);
    return Cell::zero;
  }
  if (first_zero_) refuse(*first_zero_);
  if (*number != 2) fail(odd_distance(name(row), name(column), value), line);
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
  if (cell == Cell::blank && given == Cell::blank && !first_blank_) {
    first_blank_ =
        message("the distance between {0} and {1} is missing", excerpt(name(u)), excerpt(name(v)))
            .at_line(line);
  }
  if (cell == Cell::unset || cell == Cell::blank) cell = given;
  if (given == cell || given == Cell::blank) return;
  if (given == Cell::far) fail(asymmetry(name(column), name(row)), line);
  if (cell == Cell::far) fail(asymmetry(name(row), name(column)), line);
  directed_ = true;
  cell = Cell::near;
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

Instance DistanceMatrix::finish() {
  const bool distances = any_far_ || threshold_;
  if (first_blank_ && distances) refuse(*first_blank_);
  std::int64_t count = 0;
  for (const auto& row : cells_) count += std::count(row.begin(), row.end(), Cell::near);
  require_edge_count(count);
  std::vector<Edge> edges;
  edges.reserve(count);
  City u = 0;
  for (const auto& row : cells_) {
    City v = u;
    for (const Cell cell : row) {
      ++v;
      if (cell == Cell::near) edges.push_back({u, v});
    }
    ++u;
  }

  Instance instance;
  instance.graph = Graph(n_, edges);
  instance.labels = std::move(labels_);
  if (threshold_) instance.notices.push_back(threshold_notice());
  if (first_zero_ || first_blank_) {
    instance.notices.push_back(message("read as an adjacency matrix: the 1s are the 1-edges"));
    if (loops_ > 0) instance.notices.push_back(loops_notice(loops_));
  }
  if (directed_) instance.notices.push_back(directed_notice());
  return instance;
}

}  // namespace tsp12::io
