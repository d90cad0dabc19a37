// Square matrices as a spreadsheet saves them: perhaps a title, a row of names, a column of names.
#include "graph/limits.hpp"
#include "io/collect/distance_matrix.hpp"
#include "io/tables/table.hpp"
#include "io/text/names.hpp"

namespace tsp12::io {
namespace {

using Sample = std::span<const Row>;

struct MatrixLayout {
  std::size_t titles = 0;
  const Row* header = nullptr;
  std::size_t header_start = 0;  // the column of its first name
  std::size_t first_row = 0;
  std::size_t first_column = 0;  // 1 beside a column of names
  std::size_t n = 0;
};

bool is_blank(std::string_view cell) {
  return is_one_of(cell, "- – — x inf ∞ na nan") || cell.empty();
}

// By a majority, so that one bad cell is reported rather than taken for a name.
bool is_row_of_values(const Row& row) {
  int balance = 0;
  for (std::size_t column = 1; column < row.width; ++column) {
    if (!is_blank(row[column])) balance += to_number(row[column]) ? 1 : -1;
  }
  return row.cells.size() >= 3 && balance > 0;
}

bool counts_up(const Row& row, std::size_t start) {
  const auto first = to_whole(row[start]);
  for (std::size_t column = start; first && column < row.width; ++column) {
    if (to_whole(row[column]) != *first + static_cast<std::int64_t>(column - start)) return false;
  }
  return first && row.width >= start + 3;
}

// Whether the first row of numbers is really the names of the columns.
bool is_numbered_header(const Table& table, Sample rows) {
  const Row& top = rows[0];
  if (rows.size() < 2) return false;
  const bool corner = !to_number(top[0]);
  if (corner || top.cells.size() + 1 == rows[1].cells.size()) {
    const std::size_t start = corner ? 1 : 0;
    for (std::size_t i = 1; i < rows.size() && start + i <= top.width; ++i) {
      if (rows[i][0] != top[start + i - 1]) return false;
    }
    // A symmetric matrix with a blank diagonal also starts its rows with its first row.
    return counts_up(top, start) ||
           (top.width >= start + 3 && !is_blank(rows[1][1]) &&
            are_distinct({top.cells.begin() + start, top.cells.begin() + top.width}));
  }
  if (!counts_up(top, 0)) return false;
  std::size_t count = 0;
  for (Rows below = table.rows_from(&top - table.sample.data() + 1); below.next();) ++count;
  return count == top.width;
}

std::optional<MatrixLayout> find_layout(const Table& table) {
  const Sample all = table.sample;
  MatrixLayout layout;
  std::size_t first = std::find_if(all.begin(), all.end(), is_row_of_values) - all.begin();
  if (first == all.size() || first > most_title_rows) return std::nullopt;
  const bool numbered = is_numbered_header(table, all.subspan(first));
  if (numbered) ++first;
  // The first row of a lower triangle has only its name.
  if (!numbered && first > 1 && all[first - 1].filled() == 1 && all[first - 2].filled() > 2)
    --first;
  const Sample rows = all.subspan(first);
  std::size_t width = 0;
  for (const Row& row : rows.first(std::min<std::size_t>(rows.size(), 2))) {
    width = std::max(width, row.width);
  }
  const auto is_named = [](const Row& row) { return !to_number(row[0]) && !is_blank(row[0]); };
  const bool named_rows =
      std::count_if(rows.begin(), rows.end(), is_named) > (rows.size() > 1 ? 1 : 0);
  layout.first_row = layout.titles = first;
  layout.first_column = named_rows ? 1 : 0;
  layout.n = width - layout.first_column;
  if (first == 0) return layout;

  const Row& above = all[first - 1];
  const bool spaced = table.separator == any_spaces;
  if (above.filled() < 3 || (spaced && (above.width > width || above.width + 1 < width))) {
    return layout;
  }
  layout.header = &above;
  --layout.titles;
  const bool no_corner = !above[0].empty() && above.width + 1 == width;
  if (no_corner || above[0].empty() || rows[0][0] == above[1]) layout.first_column = 1;
  layout.header_start = no_corner ? 0 : layout.first_column;
  layout.n = above.width - layout.header_start;
  return layout;
}

std::vector<std::string> read_labels(const Table& table, const MatrixLayout& layout) {
  std::vector<std::string> columns;
  for (std::size_t i = 0; layout.header != nullptr && i < layout.n; ++i) {
    columns.push_back(clean_name((*layout.header)[layout.header_start + i]));
  }
  if (layout.first_column == 0) return columns;
  Names column_names;
  for (const std::string& name : columns) column_names.add(name);
  std::vector<std::string> labels;
  for (Rows rows = table.rows_from(layout.first_row); labels.size() < layout.n && rows.next();) {
    const City column = column_names.find(rows.cell(0));
    if (column != no_city && static_cast<std::size_t>(column) != labels.size()) {
      fail(message("the row “{0}” stands where the columns have “{1}”", excerpt(rows.cell(0)),
                   excerpt(columns[labels.size()])),
           rows.line());
    }
    labels.push_back(clean_name(rows.cell(0)));
  }
  // Programs that name only one side number the other.
  const bool unnamed = labels[0].empty() || to_number(labels[0]);
  return !columns.empty() && unnamed ? columns : labels;
}

}  // namespace

bool is_matrix(const Table& table) {
  const auto layout = find_layout(table);
  if (!layout || layout->n < 3) return false;
  for (std::size_t i = 0; i < layout->first_row; ++i) {
    if (headed_ends(table.sample[i])) return false;
  }
  const Sample rows = Sample(table.sample).subspan(layout->first_row);
  const std::size_t n = layout->n;
  const auto at = [&](std::size_t row, std::size_t column) {
    return rows[row][layout->first_column + column];
  };
  bool empty_diagonal = true;
  bool even_diagonal = rows.size() > 3;
  bool small_values = true;
  bool symmetric = true;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (std::size_t column = 0; column < n; ++column) {
      const std::string_view cell = at(row, column);
      const bool nothing = is_blank(cell) || to_number(cell) == 0;
      if (row == column) {
        empty_diagonal = empty_diagonal && nothing;
        even_diagonal = even_diagonal && cell == at(0, 0);
      } else if (!nothing && to_number(cell) != 1 && to_number(cell) != 2) {
        small_values = false;
      }
      if (row < n && column < rows.size() && cell != at(column, row)) symmetric = false;
    }
  }
  const bool square = rows.size() == n;
  // Three columns are also an edge list with its distances, and more one with other values.
  if (n + layout->first_column == 3) {
    if (square && !empty_diagonal && symmetric && small_values && layout->header == nullptr) {
      fail(message("these three rows could be a matrix or an edge list; choose the format "
                   "“matrix” or “edges”"),
           rows[0].line);
    }
    return square && empty_diagonal && (symmetric || small_values);
  }
  if (small_values && (layout->first_column == 0 || rows.size() <= n + 1)) return true;
  return rows.size() > 1 && (empty_diagonal || even_diagonal || symmetric) &&
         (rows.size() <= n + 1 || n > 8);
}

Instance read_matrix(const Table& table, Threshold threshold) {
  const auto layout = find_layout(table);
  if (!layout) fail(message("there is no matrix of numbers here"));
  const auto n = static_cast<City>(layout->n);
  require_city_count(n);
  const std::size_t width = layout->first_column + n;
  std::vector<std::string> labels = read_labels(table, *layout);
  const bool distinct = are_distinct(labels);
  if (!distinct) labels.clear();
  DistanceMatrix matrix(n, DistanceMatrix::Holds::distances_or_adjacency, threshold, labels);
  Rows rows = table.rows_from(layout->first_row);
  for (City row = 0; row < n; ++row) {
    if (!rows.next()) {
      fail(message("the matrix has {0} columns, but ends after {1} rows", n, row), rows.line());
    }
    // A blank last cell of the diagonal is lost when the text is trimmed.
    const bool trimmed =
        row == n - 1 && table.sample[layout->first_row][layout->first_column].empty();
    if (rows.width() > width || rows.cells().size() + (trimmed ? 1 : 0) < width) {
      fail(message("this row of the matrix has {0} values instead of {1}",
                   rows.width() - layout->first_column, n),
           rows.line());
    }
    for (City column = 0; column < n; ++column) {
      matrix.set(row, column, rows.cell(layout->first_column + column), rows.line());
    }
  }
  if (rows.next()) fail(long_matrix(n), rows.line());
  Instance instance = matrix.finish();
  if (layout->titles > 0) instance.notices.push_back(titles_notice(table, layout->titles));
  if (!distinct)
    instance.notices.push_back(message("the names were dropped: they are not distinct"));
  return instance;
}

}  // namespace tsp12::io
