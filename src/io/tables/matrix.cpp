// Matrices as a spreadsheet saves them or a person types them: perhaps a title, a row of names and
// a column of names; perhaps only one triangle, whose rows grow or shrink by one cell.
#include "io/collect/distance_matrix.hpp"
#include "io/tables/table.hpp"

namespace tsp12::io {
namespace {

struct Layout {
  std::size_t first_row = 0;
  std::size_t start = 0;  // the column of the first values: 1 beside a column of names
  std::size_t titles = 0;
  std::size_t n = 0;
  Headings names{};       // above the columns
  bool mirrored = false;  // the names come again down the first column
  int slope = 0;          // in a triangle, how many more cells a row has than the one above
  bool diagonal = true;   // a triangle may lack it
  bool whole = false;     // the rows are all values, and as many as they should be
};

// Whether a cell holds a number, or a sign in its place: a blank, infinity, a tick or a cross.
bool is_value(std::string_view cell) {
  return to_number(cell) || is_blank(cell) || is_infinite(cell) || is_tick(cell) || is_cross(cell);
}

// The surest sign of a matrix, whatever its cells hold: names that come again down the first
// column. pandas puts the name of its index on a row of its own between the two.
std::optional<Layout> mirrored_under(Sample all, std::size_t top) {
  if (top + 3 >= all.size()) return std::nullopt;
  const Row& header = all[top];
  const std::size_t first =
      top + (all[top + 1].filled() == 1 && all[top + 2][0] == header[1] ? 2 : 1);
  const Sample rows = all.subspan(first);
  const bool corner = rows[0][0] != header[0];
  const Headings names = Headings(header.cells).first(header.width).subspan(corner ? 1 : 0);
  for (std::size_t i = 0; i < std::min(names.size(), rows.size()); ++i) {
    if (!same_word(rows[i][0], names[i]) || !is_value(rows[i][1])) return std::nullopt;
  }
  // The values of a symmetric matrix come again too, and then its corner is part of the diagonal.
  const bool values =
      corner ? to_number(header[0]) || (rows[0][1] == header[0] && !rows_are_numbered(rows))
             : rows[0].cells.size() != header.cells.size() + 1;
  if (names.size() < 3 || !are_distinct(names) || (values && to_number(names[0])) ||
      rows[0].width + rows[1].width < 3)
    return std::nullopt;
  return Layout{first, 1, top, names.size(), names, true};
}

// The layout that the widths of the rows imply, if the values start at the row `first`.
Layout layout_from(const Table& table, std::size_t first) {
  const Sample rows = table.sample_from(first);
  const Row& above = table.sample[first > 0 ? first - 1 : 0];
  const bool headed = first > 0 && above.filled() > 2;
  const auto is_named = [](const Row& row) { return !is_value(row[0]); };
  Layout layout{first, count_of(rows, is_named) > (rows.size() > 1 ? 1 : 0) ? 1U : 0U, first};
  std::size_t width = std::max(rows[0].width, rows[rows.size() > 1 ? 1 : 0].width);
  const int slope = rows.back().width > rows[0].width ? 1 : -1;
  const auto is_step = [&](const Row& row) {
    return row.width == rows[0].width + slope * (&row - rows.data()) &&
           row.cells.size() <= row.width + 1 && !row[0].empty() && !is_tick(row[layout.start]);
  };
  if (rows.size() > 2 && !table.hints.keyed && all_of(rows, is_step)) {
    layout.slope = slope;
    layout.diagonal = all_of(rows, [&](const Row& row) {
      const std::string_view end = row[slope > 0 ? row.width - 1 : layout.start];
      return to_number(end) == 0 || end == "-";
    });
    for (Rows each = table.rows_from(first); slope > 0 && each.next();) width = each.width();
    width += layout.diagonal ? 0 : 1;
  } else {
    // Rows may be numbered, or end in empty cells.
    if (headed && (above[0].empty() || above.width + 1 == width || rows[0][0] == above[1]))
      layout.start = 1;
    if (rows[0].cells.size() == layout.start + rows.size() &&
        any_of(rows, [&](auto& row) { return row.width != width; }))
      width = rows[0].cells.size();
  }
  layout.n = width - layout.start;
  // The row above holds the names if it is about as wide. R's dist names all but the last column.
  const std::size_t count =
      layout.n - (!layout.diagonal && layout.start == 1 && above[1] == rows[0][0] ? 1 : 0);
  const bool corner = above.width == count + 1 && (layout.start == 1 || layout.slope != 0 ||
                                                   table.hints.separator != any_spaces);
  if (headed && (corner || above.width == count)) {
    layout.names = Headings(above.cells).subspan(above.width - count, count);
    --layout.titles;
  }
  const auto holds_values = [&](const Row& row) {
    return all_of(Headings(row.cells).subspan(layout.start), is_value) &&
           (layout.slope != 0 || (row.cells.size() + 1 >= width && row.width <= width));
  };
  // A row of the matrix must not pass for a title, nor for the names of the columns.
  const auto is_data = [&](const Row& row) {
    return row.filled() > 2 && (all_of(row.cells, is_value) ||
                                (row.width == width && !row[0].empty() && holds_values(row)));
  };
  const std::size_t height = rows.size() + (layout.diagonal || rows.size() == layout.n ? 0 : 1);
  layout.whole = layout.n > 2 && (table.complete ? height == layout.n : height < layout.n) &&
                 all_of(rows, holds_values) && (are_distinct(layout.names) || !is_data(above)) &&
                 !any_of(Sample(table.sample).first(layout.titles), is_data);
  return layout;
}

bool holds_numbers(const Row& row) {
  const Headings cells = Headings(row.cells).subspan(1);
  return cells.size() > 1 &&
         count_of(cells, to_number) + count_of(cells, is_cross) + count_of(cells, is_value) >
             cells.size();
}

// A matrix that is not whole starts at the first row that holds mostly numbers. It is then read up
// to its fault, which is named.
std::optional<Layout> find_layout(const Table& table) {
  const std::size_t end = top_of(table.sample).size();
  const std::size_t numbers = index_of(top_of(table.sample), holds_numbers);
  for (std::size_t first = 0; first < std::min(end, numbers + 2); ++first) {
    if (const auto layout = mirrored_under(table.sample, first)) return layout;
    const Layout layout = layout_from(table, first);
    if (layout.whole && (first == 0 || numbers < end)) return layout;
  }
  return numbers < end ? std::optional(layout_from(table, numbers)) : std::nullopt;
}

// The rows' names, unless a program has numbered the rows under the names of the columns.
Cells read_labels(const Table& table, const Layout& layout) {
  Names columns;
  Cells labels;
  for (const std::string& name : layout.names) columns.add(name);
  if (!layout.diagonal && !layout.names.empty()) labels.push_back(layout.names[0]);  // R's dist
  for (Rows rows = table.rows_from(layout.first_row);
       layout.start > 0 && labels.size() < layout.n && rows.next();) {
    const City column = columns.find(rows.cell(0));
    if (column != no_city && labels.size() < layout.names.size() && column != std::ssize(labels)) {
      fail(message("the row “{0}” stands where the columns have “{1}”", excerpt(rows.cell(0)),
                   excerpt(layout.names[labels.size()])),
           rows.line());
    }
    labels.emplace_back(rows.cell(0));
  }
  if (layout.names.size() == layout.n &&
      (layout.start == 0 || labels[0].empty() || to_number(labels[0])))
    labels.assign(layout.names.begin(), layout.names.end());
  for (std::string& label : labels) label = clean_name(label);
  return labels;
}

}  // namespace

Fit fit_matrix(const Table& table) {
  const auto layout = table.hints.arrows ? std::nullopt : find_layout(table);
  if (!layout || layout->n < 3) return Fit::no;
  if (layout->mirrored || (layout->slope != 0 && layout->diagonal)) return Fit::yes;
  const Sample rows = table.sample_from(layout->first_row);
  const std::size_t n = layout->n, start = layout->start;
  // The signs of a matrix: a diagonal of nothing or of one value, small values, and symmetry.
  const bool blank = to_number(rows[0][start]).value_or(0) == 0;
  bool even = true, small = true, symmetric = true;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (std::size_t column = 0; column < n; ++column) {
      const std::string_view cell = rows[row][start + column];
      const bool nothing = is_value(cell) && to_number(cell).value_or(0) == 0;
      if (row == column)
        even = even && (blank ? nothing : rows.size() > 3 && cell == rows[0][start]);
      if (row != column) small = small && (nothing || to_number(cell) == 1 || to_number(cell) == 2);
      if (row < n && column < rows.size() && cell != rows[column][start + row]) symmetric = false;
    }
  }
  if (layout->slope != 0) return small ? Fit::yes : Fit::maybe;
  // Three columns could be edges with distances, and "a: 0 1 1" a list of neighbours. Both must be
  // a whole square.
  if (start + n == 3 || table.hints.keyed) {
    if (!layout->whole || (table.hints.keyed && start == 0)) return Fit::no;
    if (even && (symmetric || small || table.hints.keyed)) return Fit::yes;
    return symmetric && small && layout->names.empty() ? Fit::maybe : Fit::no;
  }
  const bool square = rows.size() <= n + 1;
  if (!(small && (start == 0 || square)) &&
      !(rows.size() > 1 && (even || symmetric) && (square || n > 8)))
    return Fit::no;
  return layout->whole ? Fit::yes : Fit::maybe;
}

Instance read_matrix(Table& table, Threshold& threshold) {
  const auto layout = find_layout(table);
  if (!layout) fail(message("there is no matrix of numbers here"));
  const auto n = static_cast<City>(layout->n), start = static_cast<City>(layout->start);
  require_city_count(n);
  table.note_titles(layout->titles);
  Cells labels = read_labels(table, *layout);
  if (!are_distinct(labels)) {
    labels.clear();
    table.note(message("the names were dropped: they are not distinct"));
  }
  DistanceMatrix matrix(n, DistanceMatrix::Holds::distances_or_adjacency, threshold, labels);
  Rows rows = table.rows_from(layout->first_row);
  // Without its diagonal, a triangle has a row with no value, which is there only if it has a name.
  const City gap = layout->diagonal ? 0 : 1;
  const City missing = start == 0 || !layout->names.empty() ? gap : 0;
  if (missing > 0) table.note(message("read as one triangle of a matrix, without its diagonal"));
  for (City row = layout->slope > 0 ? missing : 0; row < n - (layout->slope < 0 ? missing : 0);
       ++row) {
    if (!rows.next())
      fail(message("the matrix has {0} columns, but ends after {1} rows", n, row), rows.line());
    const City first = layout->slope < 0 ? row + gap : 0;
    const City count = (layout->slope > 0 ? row + 1 - gap : n) - first;
    const auto filled = static_cast<City>(rows.width()) - start;
    // Under its names a row may stop at the diagonal, and a spreadsheet drops the empty cells after
    // its last tick. The blank end of the diagonal is lost when the text is trimmed.
    const bool may_stop =
        layout->mirrored
            ? filled == row || filled == row + 1 ||
                  (table.hints.separator != any_spaces &&
                   !any_of(std::span(rows.cells()).subspan(1), to_number))
            : row == n - 1 && filled == row && table.sample[layout->first_row][start].empty();
    if (filled > count || (!may_stop && std::ssize(rows.cells()) < start + count))
      fail(uneven_row(filled, count), rows.line());
    for (City i = 0; i < count; ++i) matrix.set(row, first + i, rows.cell(start + i), rows.line());
  }
  if (rows.next()) fail(long_matrix(n), rows.line());
  return matrix.finish();
}

}  // namespace tsp12::io
