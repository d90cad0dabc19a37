// Matrix Market: the non-zero entries of a coordinate file are edges; an array is a matrix.
#include "io/collect/distance_matrix.hpp"
#include "io/formats/readers.hpp"

namespace tsp12::io {
namespace {

bool is_triangle(std::string_view banner) {
  return contains(banner, "symmetric") || contains(banner, "hermitian");
}

Instance read_array(Words words, City n, std::string_view banner, Threshold& threshold) {
  if (contains(banner, "complex"))
    fail(message("{0} “{1}” is not supported", "Matrix Market", "array complex"));
  DistanceMatrix matrix(n, DistanceMatrix::Holds::distances_or_adjacency, threshold);
  const City gap = contains(banner, "skew") ? 1 : 0;  // the diagonal is not written
  for (City column = 0; column < n; ++column) {
    for (City row = is_triangle(banner) ? column + gap : 0; row < n; ++row)
      matrix.set_from(words, row, column);
  }
  if (!words.peek().empty()) fail(long_matrix(n), words.line());
  return matrix.finish();
}

Instance read_coordinates(Lines lines, City n, std::int64_t entries, std::string_view banner,
                          Threshold& threshold) {
  const bool valued = !banner.empty() && !contains(banner, "pattern");
  const bool complex = contains(banner, "complex");
  require_edge_count(is_triangle(banner) ? entries : entries / 2, lines.number());
  EdgeCollector edges(threshold);
  if (!is_triangle(banner)) edges.mark_directed();
  std::int64_t listed = 0;
  while (lines.next()) {
    if (lines.is_comment()) continue;
    const LineNumber line = lines.number();
    if (++listed > entries)
      fail(message("there are more entries than the {0} announced", entries), line);
    std::string_view rest = lines.text();
    const City u = require_city(take_word(rest), n, line);
    const City v = require_city(take_word(rest), n, line);
    const std::string_view value = take_word(rest);
    if (valued && !to_number(value)) require_whole(value, line);
    if (to_number(value) != 0 ||
        (complex ? to_number(take_word(rest)).value_or(0) != 0 : bool(threshold)))
      edges.add(u, v, line, complex ? "" : value);
  }
  if (listed < entries) fail(missing_edges(listed, entries), lines.number());
  return edges.finish(n);
}

}  // namespace

Lines matrix_market_banner(std::string_view text) {
  for (Lines lines(text); lines.next() && lines.number() < 20;) {
    const std::string_view line = lines.text().substr(0, 20);
    if (line.starts_with('%') &&
        starts_with_any_case(trim(line.substr(line.rfind('%') + 1)), "matrixmarket"))
      return lines;
  }
  return Lines(text);
}

Instance read_matrix_market(std::string_view text, Threshold& threshold) {
  Lines lines = matrix_market_banner(text);
  const std::string banner = lower_case(lines.text());
  while (lines.next() && lines.is_comment()) {
  }
  const LineNumber line = lines.number();
  std::string_view sizes = lines.text();
  const std::int64_t rows = require_whole(take_word(sizes), line);
  const std::int64_t columns = require_whole(take_word(sizes), line);
  if (rows != columns)
    fail(message("the matrix is not square: it has {0} rows and {1} columns", rows, columns), line);
  require_city_count(rows, line);
  const auto n = static_cast<City>(rows);
  if (contains(banner, "array")) return read_array(Words(lines), n, banner, threshold);
  return read_coordinates(lines, n, require_whole(take_word(sizes), line), banner, threshold);
}

}  // namespace tsp12::io
