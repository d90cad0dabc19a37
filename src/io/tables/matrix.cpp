// Square matrices as a spreadsheet saves them: perhaps a title, a row of names, a column of names.
#include "graph/limits.hpp"
#include "io/collect/distance_matrix.hpp"
#include "io/tables/table.hpp"
#include "io/text/names.hpp"

namespace tsp12::io {
namespace {

struct MatrixLayout {
  std::size_t titles = 0;
  const Row* header = nullptr;
  std::size_t header_start = 0;  // the column of its first name
  std::size_t first_row = 0;
  std::size_t first_column = 0;  // 1 beside a column of names
  std::size_t n = 0;
  bool mirrored = false;  // the names of the columns come again down the first column
  bool ticked = false;    // the cells hold ticks, and no numbers
};

// Whether a cell is one of the signs that fill a diagonal in place of 0: a blank, infinity or "x".
bool is_diagonal_filler(std::string_view cell) {
  return is_blank(cell) || (!is_digit(cell[0]) && (is_infinite(cell) || is_one_of(cell, "x")));
}

bool is_tick_or_cross(std::string_view cell) {
  return is_tick(cell) || is_one_of(cell, "no false non faux ✗ ✘ ❌ ☐");
}

// Whether a row holds values rather than names. The majority of its cells decides, so that one bad
// cell is reported as such instead of making the row a header.
bool is_row_of_values(const Row& row) {
  int balance = 0;
  for (std::size_t column = 1; column < row.width; ++column) {
    if (!is_diagonal_filler(row[column]))
      balance += to_number(row[column]) || is_one_of(row[column], "true false") ? 1 : -1;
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
    // The first column repeats the top row. That is also true of a symmetric matrix with a blank
    // diagonal, so the numbers must count up, or be distinct above a diagonal that is not blank.
    return counts_up(top, start) ||
           (top.width >= start + 3 && !is_diagonal_filler(rows[1][1]) &&
            are_distinct({top.cells.begin() + start, top.cells.begin() + top.width}));
  }
  // Numbers that do not count up are still names if a diagonal of zeros starts in the row below
  // them.
  bool diagonal = are_distinct(top.cells) && to_number(top[0]) != 0;
  for (std::size_t i = 1; i < rows.size(); ++i)
    diagonal = diagonal && (to_number(rows[i][i - 1]) == 0 || rows[i][i - 1] == "-");
  if (!counts_up(top, 0) && !diagonal) return false;
  std::size_t count = 0;
  for (Rows below = table.rows_from(&top - table.sample.data() + 1); below.next();) ++count;
  return count == top.width;
}

// Looks for the surest sign of a matrix, whatever its cells hold: a row of names that come again
// down the first column.
std::optional<MatrixLayout> find_mirrored_names(Sample all) {
  for (std::size_t top = 0; top < most_title_rows && top + 3 < all.size(); ++top) {
    const Row& header = all[top];
    // pandas puts the name of its index on a row of its own.
    const std::size_t first_row =
        top + (all[top + 1].filled() == 1 && all[top + 2][0] == header[1] ? 2 : 1);
    const Sample rows = all.subspan(first_row);
    const std::size_t start = rows[0][0] == header[0] ? 0 : 1;
    if (header.width < start + 3 || headed_ends(header)) continue;
    const std::size_t n = header.width - start;
    // Unless the corner cell is empty, numbers that come again may just be the values of a
    // symmetric matrix, and so do not count as names.
    bool mirrored = header[0].empty() ? !to_number(header[1]) || counts_up(header, 1)
                                      : !to_number(header[start]);
    for (std::size_t i = 0; mirrored && i < std::min(n, rows.size()); ++i) {
      const std::string_view cell = rows[i][1];
      mirrored = !rows[i][0].empty() && lower_case(rows[i][0]) == lower_case(header[start + i]) &&
                 (is_diagonal_filler(cell) || to_number(cell) || is_tick_or_cross(cell));
    }
    if (mirrored &&
        are_distinct({header.cells.begin() + start, header.cells.begin() + header.width})) {
      const bool ticked = std::none_of(rows.begin(), rows.end(), [](const Row& row) {
        return std::any_of(row.cells.begin() + 1, row.cells.end(), to_number);
      });
      return MatrixLayout{top, &header, start, first_row, 1, n, true, ticked};
    }
  }
  return std::nullopt;
}

std::optional<MatrixLayout> find_layout(const Table& table) {
  const Sample all = table.sample;
  MatrixLayout layout;
  if (const auto mirrored = find_mirrored_names(all)) return mirrored;
  const auto holds_ticks = [&](const Row& row) {
    return row.cells.size() == all.size() &&
           std::all_of(row.cells.begin(), row.cells.end(),
                       [](std::string_view cell) { return is_blank(cell) || is_tick(cell); });
  };
  if (all.size() > 3 && std::all_of(all.begin(), all.end(), holds_ticks))
    return MatrixLayout{0, nullptr, 0, 0, 0, all.size(), true, true};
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
  const auto is_named = [](const Row& row) {
    return !to_number(row[0]) && !is_diagonal_filler(row[0]) && !is_one_of(row[0], "true false");
  };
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
  // A program that names only the columns numbers the rows, so the columns' names are then the
  // better.
  const bool unnamed = labels[0].empty() || to_number(labels[0]);
  return !columns.empty() && unnamed ? columns : labels;
}

}  // namespace

Fit fit_matrix(const Table& table) {
  if (table.hints.arrows) return Fit::none;
  const auto layout = find_layout(table);
  if (layout && layout->mirrored) return Fit::certain;
  if (const Fit triangle = fit_triangle(table); triangle != Fit::none) return triangle;
  if (!layout || layout->n < 3) return Fit::none;
  for (std::size_t i = 0; i < layout->first_row; ++i) {
    if (headed_ends(table.sample[i])) return Fit::none;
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
      const bool nothing =
          is_diagonal_filler(cell) || to_number(cell) == 0 || is_tick_or_cross(cell);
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
  const auto is_short = [&](const Row& row) {
    return row.cells.size() + 1 < layout->first_column + n || row.width > layout->first_column + n;
  };
  const bool ragged = std::any_of(rows.begin(), rows.end(), is_short);
  // A table of three columns could also be an edge list with distances, so it needs stronger
  // evidence.
  if (n + layout->first_column == 3) {
    if (!square || table.hints.keyed) return Fit::none;
    if (empty_diagonal && (symmetric || small_values))
      return rows[1].cells.size() == 3 && rows[2].cells.size() + 1 >= 3 ? Fit::certain
                                                                        : Fit::likely;
    return symmetric && small_values && layout->header == nullptr ? Fit::likely : Fit::possible;
  }
  const bool fits = (small_values && (layout->first_column == 0 || rows.size() <= n + 1)) ||
                    (rows.size() > 1 && (empty_diagonal || even_diagonal || symmetric) &&
                     (rows.size() <= n + 1 || n > 8));
  if (!fits) return square && !ragged ? Fit::possible : Fit::none;
  // Rows such as "a: 0 1 1" are lists of neighbours, unless they form a whole square with an empty
  // diagonal.
  if (table.hints.keyed) return square && !ragged && empty_diagonal ? Fit::certain : Fit::none;
  return ragged ? Fit::likely : Fit::certain;
}

Instance read_matrix(const Table& table, Threshold threshold) {
  const auto layout = find_layout(table);
  if (auto triangle = layout && layout->mirrored ? std::nullopt : read_triangle(table, threshold))
    return std::move(*triangle);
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
    // Under its names, a row may stop at the diagonal; and a spreadsheet drops empty cells at its
    // end.
    const bool may_stop = layout->mirrored && ((table.separator != any_spaces && layout->ticked) ||
                                               rows.width() == layout->first_column + row + 1 ||
                                               rows.width() == layout->first_column + row);
    if (rows.width() > width || (!may_stop && rows.cells().size() + (trimmed ? 1 : 0) < width)) {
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
