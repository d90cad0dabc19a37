// Matrix Market: the non-zero entries of a coordinate file are edges; an array is a matrix.
#include "graph/limits.hpp"
#include "io/collect/distance_matrix.hpp"
#include "io/formats/readers.hpp"

namespace tsp12::io {
namespace {

struct Banner {
  bool array = false;
  bool valued = false;
  bool triangle = false;
  bool skew = false;  // its diagonal is not written
  bool complex = false;
};

bool is_banner(std::string_view line) {
  return contains(lower_case(line.substr(0, 20)), "matrixmarket");
}

// Leaves `lines` on the line of sizes.
Banner read_banner(Lines& lines) {
  Banner banner;
  for (Lines ahead = lines; ahead.next() && ahead.number() < 20;) {
    if (!is_banner(ahead.text())) continue;
    const std::string words = lower_case(ahead.text());
    banner.array = contains(words, "array");
    banner.valued = !contains(words, "pattern");
    banner.triangle = contains(words, "symmetric") || contains(words, "hermitian");
    banner.skew = contains(words, "skew");
    banner.complex = contains(words, "complex");
    lines = ahead;
    break;
  }
  while (lines.next() && lines.is_comment()) {
  }
  return banner;
}

Instance read_array(Words& words, City n, const Banner& banner, Threshold threshold) {
  if (banner.complex) fail(message("{0} “{1}” is not supported", "Matrix Market", "array complex"));
  DistanceMatrix matrix(n, DistanceMatrix::Holds::distances_or_adjacency, threshold);
  for (City column = 0; column < n; ++column) {
    for (City row = banner.skew ? column + 1 : banner.triangle ? column : 0; row < n; ++row) {
      matrix.set_from(words, row, column);
    }
  }
  if (!words.peek().empty()) fail(long_matrix(n), words.line());
  return matrix.finish();
}

Instance read_coordinates(Lines& lines, City n, std::int64_t entries, const Banner& banner,
                          Threshold threshold) {
  require_edge_count(banner.triangle ? entries : entries / 2, lines.number());
  EdgeCollector edges(threshold);
  if (!banner.triangle) edges.mark_directed();
  std::int64_t listed = 0;
  while (lines.next()) {
    if (lines.is_comment()) continue;
    const LineNumber line = lines.number();
    if (++listed > entries) {
      fail(message("there are more entries than the {0} announced", entries), line);
    }
    std::string_view rest = lines.text();
    const City u = require_city(take_word(rest), n, line);
    const City v = require_city(take_word(rest), n, line);
    const std::string_view value = take_word(rest);
    if (banner.valued && !to_number(value)) require_whole(value, line);
    if (banner.complex) {
      if (to_number(value) != 0 || to_number(take_word(rest)).value_or(0) != 0)
        edges.add(u, v, line);
    } else if (threshold || to_number(value) != 0) {
      edges.add(u, v, line, value);
    }
  }
  if (listed < entries) {
    fail(message("the file ends after {0} of its {1} edges: it is cut short", listed, entries),
         lines.number());
  }
  return edges.finish(n);
}

}  // namespace

Instance read_matrix_market(std::string_view text, Threshold threshold) {
  Lines lines(text);
  const Banner banner = read_banner(lines);
  const LineNumber line = lines.number();
  std::string_view sizes = lines.is_comment() ? "" : lines.text();
  const std::int64_t rows = require_whole(take_word(sizes), line);
  const std::int64_t columns = require_whole(take_word(sizes), line);
  if (rows != columns) {
    fail(message("the matrix is not square: it has {0} rows and {1} columns", rows, columns), line);
  }
  require_city_count(rows, line);
  const auto n = static_cast<City>(rows);
  if (!banner.array) {
    return read_coordinates(lines, n, require_whole(take_word(sizes), line), banner, threshold);
  }
  Words words(lines);
  return read_array(words, n, banner, threshold);
}

}  // namespace tsp12::io
