#include "io/table.hpp"

namespace tsp12::io {
namespace {

// "(1, 2)" or "1: 2 3".
bool starts_other_notation(const Row& row) {
  const std::string_view cell = row[0];
  return cell.ends_with(':') || (cell.starts_with('(') && !contains(cell, ")")) ||
         (cell.starts_with('[') && !contains(cell, "]"));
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
  if (!layout.header || !is_one_of((*layout.header)[0], "id")) return;
  if (is_one_of((*layout.header)[1], "label name")) {
    fail(message("this looks like a table of cities; if it lists edges, choose the format “edges”"),
         layout.header->line);
  }
}

}  // namespace tsp12::io
