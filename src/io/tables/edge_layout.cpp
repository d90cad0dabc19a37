// Finds an edge list's titles, header and columns. The test throughout: the words of a title or a
// header do not come back as cities.
#include <map>

#include "io/tables/table.hpp"

namespace tsp12::io {
namespace {

std::size_t commonest_width(Sample rows) {
  std::map<std::size_t, int> counts;
  std::size_t best = 2;
  for (const Row& row : rows) {
    if (row.filled() > 1 && ++counts[row.width] >= counts[best]) best = row.width;
  }
  return best;
}

bool comes_back(const Row& row, Ends ends, Sample below) {
  return std::any_of(below.begin(), below.end(), [&](const Row& other) {
    if (other.cells == row.cells) return false;  // joined files repeat their header
    const auto is_end = [&](std::string_view name) {
      return !name.empty() && (name == other[ends.source] || name == other[ends.target]);
    };
    return is_end(row[ends.source]) || is_end(row[ends.target]);
  });
}

// Whether every row starts with the same tag, as in "e 1 2" or "edge a b".
bool are_tagged(Sample rows, std::size_t width) {
  if (width < 3 || rows.size() < 2 || to_number(rows.back()[0])) return false;
  const std::string_view tag = rows.back()[0];
  const bool usual = is_one_of(tag, "e edge arc link");
  return !tag.empty() && std::all_of(rows.begin(), rows.end(), [&](const Row& row) {
    return row[0] == tag &&
           ((to_whole(row[1]) && to_whole(row[2])) || (usual && !to_number(row[2])));
  });
}

// The first two columns that hold something other than an arrow or a tag.
Ends filled_columns(Sample rows, std::size_t width) {
  std::vector<std::size_t> columns;
  for (std::size_t column = are_tagged(rows, width) ? 1 : 0; column < width && columns.size() < 2;
       ++column) {
    const auto is_name = [&](const Row& row) {
      return !row[column].empty() && !is_one_of(row[column], "- -- -> <-> --> → –");
    };
    if (std::any_of(rows.begin(), rows.end(), is_name)) columns.push_back(column);
  }
  return columns.size() == 2 ? Ends{columns[0], columns[1]} : Ends{0, 1};
}

// The columns of the two cities under a header whose words are not known: the first two that are
// not headed as an index or a value.
Ends unlabelled_ends(const Row& header, Ends fallback) {
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < header.width; ++column) {
    const std::string_view heading = header[column];
    if (!heading.empty() && !names_value(heading) &&
        !is_one_of(heading, "id index edge edge_id edgeid no # row")) {
      columns.push_back(column);
    }
  }
  return columns.size() >= 2 ? Ends{columns[0], columns[1]} : fallback;
}

// Whether two cells are a pair of headings such as u and v, node1 and node2, or "City A" and "City
// B". They are not if some city below is named in the same style.
bool are_numbered_headings(std::string_view first, std::string_view second, Sample below) {
  if (first.empty() || first.size() != second.size()) return false;
  if (first.size() == 1) {
    return is_one_of(std::string{first[0], second[0]}, "uv ij") &&
           std::none_of(below.begin(), below.end(),
                        [](const Row& row) { return row[0].size() == 1; });
  }
  const std::string_view stem = first.substr(0, first.size() - 1);
  const auto has_stem = [&](const Row& row) {
    return std::any_of(row.cells.begin(), row.cells.end(),
                       [&](std::string_view cell) { return cell.starts_with(stem); });
  };
  return second.starts_with(stem) && is_one_of(std::string{first.back(), second.back()}, "12 ab") &&
         std::none_of(below.begin(), below.end(), has_stem);
}

bool is_header(const Row& row, Ends ends, Sample below) {
  if (below.empty()) return false;
  const Ends own = unlabelled_ends(row, ends);
  const std::string_view source = row[own.source];
  const std::string_view target = row[own.target];
  if (row.filled() < 2) return false;
  // A header has an empty first cell above a column that numbers or names the rows.
  if (row[0].empty() && !below[0][0].empty() &&
      (rows_are_numbered(below) || !comes_back(row, own, below)))
    return true;
  if (comes_back(row, own, below)) return false;
  if (to_number(source) || to_number(target)) return false;
  for (std::size_t column = 0; column < row.width; ++column) {
    const auto has_number = [&](const Row& other) {
      return to_number(other[column]) || other.filled() == 1;
    };
    if (!row[column].empty() && !to_number(row[column]) &&
        (names_value(row[column]) || std::all_of(below.begin(), below.end(), has_number))) {
      return true;
    }
  }
  return are_numbered_headings(source, target, below);
}

bool is_numbered(const Row& row, Ends ends) {
  return to_number(row[ends.source]) && to_number(row[ends.target]);
}

bool are_numbered(Sample rows, Ends ends) {
  return std::all_of(rows.begin(), rows.end(),
                     [&](const Row& row) { return is_numbered(row, ends) || row.filled() == 1; });
}

bool is_title(const Row& row, Ends ends, std::size_t width, Sample below) {
  if (!below.empty() && row[0] != below[0][0] && row.width != width && are_tagged(below, width))
    return true;
  if (below.empty() || is_numbered(row, ends) || (row.filled() == 1 && to_number(row[0])))
    return false;
  const bool half_numbered = to_number(row[ends.source]) || to_number(row[ends.target]);
  if (half_numbered && below.size() > 1 && is_numbered(below[0], ends) &&
      are_numbered(below, ends) && !row[0].empty())
    return true;  // "Graph 1"
  if (comes_back(row, ends, below)) return false;
  if (row.filled() == 1 || row[0].ends_with(':')) return true;
  // It is a title if another line of words lies between it and the numbered edges, or else if it
  // has the wrong width for an edge.
  const Sample later = below.subspan(std::min(below.size() - 1, most_title_rows));
  if (is_numbered(later[0], ends) && are_numbered(later, ends) && !is_numbered(below[0], ends) &&
      !comes_back(below[0], ends, below.subspan(1))) {
    return true;
  }
  return row.width != width && !(row.width < width && row.cells.size() >= width);
}

bool find_known_header(const Table& table, EdgeLayout& layout) {
  const Sample rows = table.sample;
  for (std::size_t i = 0; i < std::min(rows.size(), most_title_rows); ++i) {
    if (to_number(rows[i][0]) && to_number(rows[i][1])) break;
    const auto ends = headed_ends(rows[i]);
    if (!ends) continue;
    // Known headings can mislead: "From A to B" is a title, and "start,end" may be an edge of a
    // maze.
    const bool standard =
        is_one_of(rows[i][ends->source], "source") && is_one_of(rows[i][ends->target], "target");
    if (!standard && comes_back(rows[i], *ends, rows.subspan(i + 1))) continue;
    if (table.separator == any_spaces && rows[i].width > commonest_width(rows)) continue;
    layout.ends = *ends;
    layout.titles = i;
    layout.header = rows[i];
    layout.first_edge = i + 1;
    return true;
  }
  return false;
}

// SNAP and NumPy write the header as the last comment above the edges.
void find_commented_header(const Table& table, EdgeLayout& layout) {
  const std::string_view comment = table.rows_from(layout.first_edge + 1).last_comment();
  if (contains(comment, "\"") || comment.size() > 1000) return;
  Rows rows(comment, table.separator);
  if (!rows.next() || rows.width() != layout.width) return;
  const Row row(rows);
  const auto ends = headed_ends(row);
  if (!ends && (row.width != 3 || !names_value(row[2]))) return;
  layout.header = row;
  if (ends) layout.ends = *ends;
}

void find_other_header(const Table& table, FirstRow first_row, EdgeLayout& layout) {
  Sample rows = table.sample;
  layout.width = commonest_width(rows);
  layout.ends = filled_columns(rows.subspan(rows.size() / 2), layout.width);
  while (layout.titles < most_title_rows &&
         is_title(rows[0], layout.ends, layout.width, rows.subspan(1))) {
    ++layout.titles;
    rows = rows.subspan(1);
  }
  layout.first_edge = layout.titles;
  if (first_row == FirstRow::header || is_header(rows[0], layout.ends, rows.subspan(1))) {
    layout.header = rows[0];
    layout.ends = unlabelled_ends(rows[0], layout.ends);
    ++layout.first_edge;
  } else {
    layout.ends = filled_columns(rows, layout.width);
    layout.tagged = are_tagged(rows, layout.width);
    find_commented_header(table, layout);
  }
}

// A row such as "id,id" or "(from),(to)" between a header and numbered cities.
bool has_units(Sample rows, Ends ends) {
  if (rows.size() <= 2) return false;
  const std::string_view source = rows[0][ends.source];
  const std::string_view target = rows[0][ends.target];
  const auto is_bracketed = [](std::string_view cell) {
    return cell.starts_with('(') || cell.starts_with('[');
  };
  const bool looks_like_units = source == target || (is_bracketed(source) && is_bracketed(target));
  return looks_like_units && !source.empty() && !to_number(source) &&
         !comes_back(rows[0], ends, rows.subspan(1)) && is_numbered(rows[1], ends) &&
         are_numbered(rows.subspan(1), ends);
}

// The column headed as a distance, or else as a weight, or else the third.
std::optional<std::size_t> find_value(const EdgeLayout& layout) {
  std::optional<std::size_t> best;
  int best_rank = 0;
  for (std::size_t column = 0; column < layout.width; ++column) {
    if (column == layout.ends.source || column == layout.ends.target) continue;
    const std::string_view heading = layout.header ? (*layout.header)[column] : "";
    const int rank =
        names_distance(heading)                                                             ? 3
        : names_value(heading) || (names_flag(heading) && !is_one_of(heading, "edge link")) ? 2
        : column > layout.ends.target                                                       ? 1
                                                                                            : 0;
    if (rank > best_rank) {
      best = column;
      best_rank = rank;
    }
  }
  return best;
}

}  // namespace

EdgeLayout find_edge_layout(const Table& table, FirstRow first_row) {
  EdgeLayout layout;
  if (!find_known_header(table, layout)) find_other_header(table, first_row, layout);
  if (layout.header) {
    layout.width = layout.header->width;
    layout.units = has_units(Sample(table.sample).subspan(layout.first_edge), layout.ends);
    if (layout.units) ++layout.first_edge;
  }
  layout.value = find_value(layout);
  return layout;
}

}  // namespace tsp12::io
