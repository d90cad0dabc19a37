// One triangle of a matrix, typed with no blank cells: each row is one longer, or one shorter.
#include "io/collect/distance_matrix.hpp"
#include "io/tables/table.hpp"
#include "io/text/names.hpp"

namespace tsp12::io {
namespace {

struct Triangle {
  std::size_t titles;
  std::size_t first_column;  // 1 beside a column of names
  bool lower;
  bool diagonal;
  bool small_values;
  bool first_name_above = false;
};

bool is_value(std::string_view cell) { return to_number(cell) || is_infinite(cell) || cell == "-"; }

std::optional<Triangle> find_triangle(const Table& table, std::size_t titles) {
  const Sample rows = Sample(table.sample).subspan(titles);
  if (rows.size() < 3 || table.hints.keyed) return std::nullopt;
  const std::size_t start = is_value(rows[1][0]) ? 0 : 1;
  Triangle triangle{titles, start, rows[1].width > rows[0].width, true, true};
  const std::size_t shortest = (triangle.lower ? rows[0] : rows.back()).width;
  if ((triangle.lower || table.complete) && shortest != 1 && shortest != start + 1)
    return std::nullopt;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Row& row = rows[i];
    if (row.width != (triangle.lower ? rows[0].width + i : rows[0].width - i) ||
        row.cells.size() > row.width + 1)
      return std::nullopt;
    for (std::size_t column = start; column < row.width; ++column) {
      if (!is_value(row[column])) return std::nullopt;
      triangle.small_values = triangle.small_values && to_number(row[column]).value_or(0) <= 2;
    }
    const std::string_view end = row[triangle.lower ? row.width - 1 : start];
    triangle.diagonal =
        triangle.diagonal && row.width > start && (to_number(end) == 0 || end == "-");
  }
  // With names but no diagonal, one city has no value on its row, which holds only its name. R's
  // dist leaves that row out, and gives the name above the first column instead.
  triangle.first_name_above = start == 1 && !triangle.diagonal && shortest != 1;
  if (triangle.first_name_above &&
      (!triangle.lower || titles == 0 || table.sample[titles - 1][1] != rows[0][0]))
    return std::nullopt;
  return triangle;
}

std::optional<Triangle> find_triangle(const Table& table) {
  for (std::size_t titles = 0; titles < std::min(most_title_rows, table.sample.size()); ++titles) {
    if (const auto triangle = find_triangle(table, titles)) return triangle;
    const Row& row = table.sample[titles];
    const bool size = titles == 0 && row.width == 1;
    if (!size && is_value(row[0]) && is_value(row[row.width - 1])) break;
  }
  return std::nullopt;
}

}  // namespace

Fit fit_triangle(const Table& table) {
  const auto triangle = find_triangle(table);
  if (!triangle) return Fit::none;
  return triangle->diagonal || triangle->small_values ? Fit::certain : Fit::likely;
}

std::optional<Instance> read_triangle(const Table& table, Threshold threshold) {
  const auto triangle = find_triangle(table);
  if (!triangle) return std::nullopt;
  const std::size_t start = triangle->first_column;
  std::vector<std::string> labels;
  // Without names or a diagonal, one city has no row.
  const City unlisted = triangle->first_name_above || (start == 0 && !triangle->diagonal) ? 1 : 0;
  if (triangle->first_name_above)
    labels.push_back(clean_name(table.sample[triangle->titles - 1][0]));
  City n = unlisted;
  for (Rows rows = table.rows_from(triangle->titles); rows.next() && n <= max_cities; ++n) {
    if (start == 1) labels.push_back(clean_name(rows.cell(0)));
  }
  require_city_count(n);
  if (triangle->titles > 0 && start == 0) {
    const Row& above = table.sample[triangle->titles - 1];
    if (std::ssize(above.cells) == n) labels = above.cells;
  }
  const std::size_t titles =
      triangle->titles - (triangle->first_name_above || (start == 0 && !labels.empty()) ? 1 : 0);
  if (!are_distinct(labels)) labels.clear();
  DistanceMatrix matrix(n, DistanceMatrix::Holds::distances_or_adjacency, threshold, labels);
  const City diagonal = triangle->diagonal ? 1 : 0;
  Rows rows = table.rows_from(triangle->titles);
  for (City row = triangle->lower ? unlisted : 0; rows.next(); ++row) {
    const City first = triangle->lower ? 0 : row + 1 - diagonal;
    const City count = (triangle->lower ? row + diagonal : n) - first;
    if (rows.width() != start + count) {
      fail(message("this row of the matrix has {0} values instead of {1}", rows.width() - start,
                   count),
           rows.line());
    }
    for (City i = 0; i < count; ++i) matrix.set(row, first + i, rows.cell(start + i), rows.line());
  }
  Instance instance = matrix.finish();
  if (titles > 0) instance.notices.push_back(titles_notice(table, titles));
  if (unlisted == 1)
    instance.notices.push_back(message("read as one triangle of a matrix, without its diagonal"));
  return instance;
}

}  // namespace tsp12::io
