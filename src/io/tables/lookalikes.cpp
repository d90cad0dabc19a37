#include "io/tables/table.hpp"

namespace tsp12::io {
namespace {

// "(1, 2)" or "1: 2 3".
bool starts_other_notation(const Row& row) {
  const std::string_view cell = row[0];
  return cell.ends_with(':') || (cell.starts_with('(') && !contains(cell, ")")) ||
         (cell.starts_with('[') && !contains(cell, "]"));
}

// Of adjacency lists, of "a knows b", or of names that were split at their spaces.
bool has_cities_past_the_pair(std::span<const Row> rows, Ends ends) {
  const auto is_city = [&](const std::string& cell) {
    return !cell.empty() && !to_number(cell) &&
           std::any_of(rows.begin(), rows.end(),
                       [&](const Row& row) { return row[ends.source] == cell; });
  };
  const auto has_one = [&](const Row& row) {
    for (std::size_t column = ends.target + 1; column < row.width; ++column) {
      if (is_city(row.cells[column])) return true;
    }
    return false;
  };
  return 3 * std::count_if(rows.begin(), rows.end(), has_one) > std::ssize(rows);
}

}  // namespace

void refuse_lookalike(const Table& table, const EdgeLayout& layout) {
  const auto rows = std::span(table.sample).subspan(layout.first_edge);
  if (rows.empty() || (layout.header && headed_ends(*layout.header))) return;
  const auto has_matrix_value = [&](const Row& row) {
    return is_one_of(row[layout.ends.target], "0 1 2");
  };
  if (rows.back().width >= 4 && std::all_of(rows.begin(), rows.end(), has_matrix_value)) {
    fail(message("this looks like a matrix, but not a square one with its names first; if it is an "
                 "edge list, choose the format “edges”"),
         table.sample[0].line);
  }
  if (std::all_of(rows.begin(), rows.end(), starts_other_notation)) {
    fail(message("write a pair of cities a line, without brackets or colons; if “{0}” is a name, "
                 "choose the format “edges”",
                 excerpt(rows[0][0])),
         rows[0].line);
  }
  if (!layout.header && has_cities_past_the_pair(rows, layout.ends)) {
    fail(message("cities also stand after the first two columns: write one pair a line, with a "
                 "comma between, or choose the format “edges” to ignore the rest"),
         rows[0].line);
  }
  if (!layout.header || !is_one_of((*layout.header)[0], "id")) return;
  if (is_one_of((*layout.header)[1], "label name")) {
    fail(message("this looks like a table of cities; if it lists edges, choose the format “edges”"),
         layout.header->line);
  }
}

void refuse_coordinates(const EdgeLayout& layout, const std::vector<std::string>& names) {
  const auto is_fraction = [](const std::string& name) {
    return to_number(name) && !to_whole(name.substr(name[0] == '-' ? 1 : 0));
  };
  if (layout.header && headed_ends(*layout.header)) return;
  if (2 * std::count_if(names.begin(), names.end(), is_fraction) > std::ssize(names)) {
    fail(message(
        "these look like coordinates, not cities; if they are names, choose the format “edges”"));
  }
}

}  // namespace tsp12::io
