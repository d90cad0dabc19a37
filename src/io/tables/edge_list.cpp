// Edge lists and CSV: a pair of cities a row, by number or by name. A city alone on its row is
// kept, which is how a list holds cities with no edge, or fixes their order.
#include "io/collect/distance_matrix.hpp"
#include "io/tables/table.hpp"

namespace tsp12::io {
namespace {

// The column headed as a distance, or else as a weight, or else the first of numbers or flags after
// the cities; or else one past them all.
std::size_t find_value(const Header& header, ColumnPair ends) {
  const auto is_value = [](auto cell) {
    return to_number(cell) || cell.starts_with('{') || is_cross(cell);
  };
  std::pair best{0, std::string::npos};
  for (std::size_t column = 0; column < header.width; ++column) {
    const std::string_view heading = header.heading(column);
    const int rank =
        names_distance(heading)                                                             ? 3
        : names_value(heading) || (names_flag(heading) && !is_one_of(heading, "edge link")) ? 2
        : column > ends.second && any_of(column_of(header.rows, column), is_value)          ? 1
                                                                                            : 0;
    if (rank > best.first && column != ends.first && column != ends.second) best = {rank, column};
  }
  return best.second;
}

// Whether the row is a "-1" or "EOF" with nothing but another below it, as in TSPLIB.
bool is_end_mark(const Rows& row) {
  const auto is_mark = [](const Rows& rows) {
    const std::string_view last = rows.cell(rows.width() - 1);
    return rows.width() <= 2 && last == rows.cell(0) && is_one_of(last, "-1 eof");
  };
  if (!is_mark(row)) return false;
  Rows below = row;
  return !below.next() || (is_mark(below) && !below.next());
}

// Quotes each by its heading, or without a header by one of its cells.
void note_unread_columns(Table& table, const Cells& row, ColumnPair ends, std::size_t value) {
  std::string unread;
  for (std::size_t column = 0; column < row.size() && unread.size() < 200; ++column) {
    if (column != ends.first && column != ends.second && column != value && !row[column].empty())
      unread += (unread.empty() ? "" : ", ") + excerpt(row[column]);
  }
  if (!unread.empty()) table.note(message("columns ignored: “{0}”", unread));
}

}  // namespace

Instance read_edge_list(Table& table, const Header& header, ColumnPair ends, bool counts,
                        Threshold& threshold) {
  const bool headed = !header.headings.empty();
  const std::pair headings{header.heading(ends.first), header.heading(ends.second)};
  const std::size_t place = find_value(header, ends);
  // A row of another width suggests a separator inside a name, or a file that was cut short.
  const std::size_t most = headed ? header.headings.size() : header.width;
  const std::size_t least = !headed ? most : names_value(header.heading(place)) ? place + 1 : 0;
  Names names;
  EdgeCollector edges(threshold);
  edges.name_values(header.heading(place));
  if (table.hints.directed) edges.mark_directed();
  note_header(table, header);
  const std::size_t skipped = counts && !headed ? read_counts(table, header, ends, names) : 0;
  City declared = 0;                              // cities listed alone above the first edge
  std::vector<std::pair<City, LineNumber>> lone;  // and below it, where they must have no edge
  const auto among_numbers = [&] { return edges.listed() > 0 && to_number(names.spellings()[0]); };
  Rows rows = table.rows_from(header.first_row + skipped);
  while (rows.next()) {
    const std::pair pair{rows.cell(ends.first), rows.cell(ends.second)};
    if ((pair.first.empty() || !is_digit(pair.first[0])) && is_end_mark(rows) && among_numbers()) {
      table.note(message("read as the end of the list").at_line(rows.line()));
    } else if (pair.first.empty() || pair.second.empty()) {
      const City next = names.count();
      const bool cut =
          rows.unterminated() && rows.cells().size() == 1 && table.hints.separator != any_spaces;
      if (pair.first.empty() || Row(rows).filled() > 1 ||
          names.add(pair.first, rows.line()) != next || (cut && edges.listed() > 0) ||
          (among_numbers() && to_number(names.spellings()[next - 1]) && !to_number(pair.first)))
        refuse_half_edge(rows.line());
      if (edges.listed() == 0) ++declared;
      if (edges.listed() > 0) lone.emplace_back(next, rows.line());
    } else if (pair != headings || declared > 0 || to_number(pair.first)) {  // no repeated header
      if (rows.width() > most || rows.cells().size() < least)
        fail(message("expected an edge in {0} columns, and found {1}", header.width, rows.width()),
             rows.line());
      for (std::size_t column = 2; headed && column < rows.width(); ++column) {
        if (is_one_of(rows.cell(column), "directed")) edges.mark_directed();
      }
      const City u = names.add(pair.first, rows.line());
      edges.add(u, names.add(pair.second, rows.line()), rows.line(),
                value_in(rows.cell(place), edges));
    }
  }
  if (edges.listed() == 0 && !headed_cities(header.headings)) refuse_unknown_format();
  table.note_comments(rows, header.titles + skipped);
  note_unread_columns(table, headed ? header.headings : header.rows[skipped].cells, ends, place);
  if (!lone.empty()) {
    table.note(message("cities listed alone, with no edge: {0}, from “{1}”", lone.size(),
                       excerpt(names.spellings()[lone[0].first]))
                   .at_line(lone[0].second));
    const Graph graph(names.count(), edges.edges());
    for (const auto& [city, line] : lone) {
      if (graph.degree(city) > 0) refuse_half_edge(line);
    }
  }
  return finish_named(table, names, edges, declared < names.count());
}

}  // namespace tsp12::io
