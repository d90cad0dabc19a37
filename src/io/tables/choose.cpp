// Chooses how to read a table. The readings are tried from the one that shows the most structure to
// the one that shows the least: a header of edges, a matrix, adjacency lists, points, and edges.
#include "io/collect/distance_matrix.hpp"
#include "io/tables/table.hpp"

namespace tsp12::io {
namespace {

[[noreturn]] void ask_between(std::string_view first, std::string_view second, const Table& table) {
  fail(message("two readings fit this text, and give different graphs: choose the format “{0}” or "
               "“{1}”",
               first, second)
           .with_remedies({.formats = {first, second}}),
       table.sample[0].line);
}

// NumPy, pandas and Mathematica leave out the middle of what is long.
void refuse_shortened(const Row& row) {
  const auto at = index_of(row.cells, [](auto& cell) { return is_one_of(cell, "... … ⋮ ⋯"); });
  if (at == row.cells.size()) return;
  fail(message(
           "the text was shortened with “{0}” when it was printed: save the whole of it to a file",
           row[at]),
       row.line);
}

// Whether a name still holds an arrow, half a bracket or the like, which shows that the text is in
// a syntax that could not be stripped.
bool holds_syntax(std::string_view name) {
  return name.ends_with(':') || name.ends_with(';') || name == "=" || name == "&" ||
         contains(name, " = ") || contains(name, "->") || contains(name, "→") ||
         contains(name, "</") || (name.starts_with('<') && !contains(name, ">")) ||
         contains_any(name, "([{") != contains_any(name, ")]}");
}

// Refuses rows that are plainly no edges, whichever columns were taken. An edge may have a weight
// and a time, but more numbers than that are rather a matrix.
void refuse_other_shapes(const Table& table, const Header& header) {
  const Sample rows = header.rows;
  if (!header.headings.empty() && !any_of(header.headings, holds_syntax)) return;
  const auto has_syntax = [](auto& row) { return holds_syntax(row[0]) || holds_syntax(row[1]); };
  if (2 * count_of(rows, has_syntax) > rows.size() ||
      (rows.size() == 1 && header.width > 2 && header.first_row == 0))
    refuse_notation(rows[0].quoted(), rows[0].line);
  const auto is_value = [](std::string_view cell) { return to_number(cell) || is_blank(cell); };
  if ((header.width > 5 || rows.size() + 9 < 3 * header.width) && all_of(rows, [&](const Row& row) {
        return all_of(Headings(row.cells).subspan(1), is_value);
      })) {
    fail(message("this looks like a matrix, but not a square one with its names first; if it lists "
                 "edges, choose two columns, for example “1,2”")
             .with_remedies({.columns = true}),
         table.sample[0].line);
  }
}

// Also lists the `others` that the user might have meant.
std::string choose(const Table& table, const Header& header, Threshold& threshold, Cells& others) {
  const Sample rows = header.rows;
  const bool listed = table.hints.keyed || table.hints.chained;  // by their syntax, never edges
  if (headed_ends(header.headings) && !listed) return "edges";
  for (const Row& row : table.sample) refuse_shortened(row);
  const Fit matrix = fit_matrix(table);
  if (matrix == Fit::yes) return "matrix";
  if (headed_cities(header.headings) && !listed) return "edges";
  const Fit lists = fit_adjacency(table);
  others = table.hints.arrows ? Cells() : point_formats(header);
  // "1: 30 40" is a city with its neighbours, unless a threshold calls for distances.
  const bool keyed_points = table.hints.keyed && header.width == 3 && !others.empty();
  if (lists == Fit::yes && !(threshold && keyed_points)) {
    others.assign(listed ? 0 : 1, "edges");
    return "adjacency";
  }
  if (matrix == Fit::maybe) {
    if (all_of(rows, [](const Row& row) { return row.width == 3; }))
      ask_between("matrix", "edges", table);
    return "matrix";
  }
  // Whole numbers are points only if their header or a threshold says so, or if they follow keys.
  const bool headed = headed_axes(header.headings).has_value();
  const bool decimals = any_of(column_of(rows, 1), is_fraction) ||
                        (header.width == 2 && any_of(column_of(rows, 0), is_fraction));
  if (!others.empty() && (headed || decimals || threshold || keyed_points)) {
    // Named places with decimals are as often on a map as in the plane.
    if (others.size() > 1 && !headed && header.width == 3 && rows.back()[0].size() > 2 &&
        !has_digit(rows.back()[0]))
      ask_between("points", "lat-lon", table);
    if (header.width == 2 && !decimals) others.emplace_back("edges");
    std::string format = others[0];
    others.erase(others.begin());
    return format;
  }
  if (table.hints.keyed) {
    fail(message("this looks like names with their values: write a pair of cities a line, for "
                 "example “Paris,Lyon”, or choose the format “adjacency” if it lists neighbours")
             .with_remedies({.formats = {"adjacency"}}),
         table.sample[0].line);
  }
  if (lists == Fit::maybe && !threshold) ask_between("edges", "adjacency", table);
  refuse_other_shapes(table, header);
  if (header.headings.empty() && !to_number(rows[0][0]) && !table.hints.arrows &&
      !table.hints.lists)
    others.emplace_back("edges-with-header");
  return "edges";
}

// A first row that could be a header or an edge is put to the user. But where no name at all comes
// twice, it says nothing that those of the first row do not, and the row is an edge.
Instance read_edges(Table& table, Header header, const ReadOptions& options, Threshold& threshold,
                    ReadResult& result) {
  const auto [ends, sure] = find_columns(table, header, options);
  const Row& top = table.sample[header.titles];
  const bool unclear = header.kind == Header::Kind::unclear;
  const Message question =
      message(
          "“{0}” and “{1}” appear nowhere else, so this could be a header or an edge; choose the "
          "format “edges-with-header” or “edges”",
          excerpt(top[0]), excerpt(top[1]))
          .with_remedies({.columns = top.width > 2, .formats = {"edges-with-header", "edges"}});
  if (unclear && sure) fail(question, top.line);
  if (unclear) {
    header = find_header(table, {"edges", std::nullopt});
    result.other_formats = {"edges-with-header"};
  }
  if (header.kind == Header::Kind::none && (unclear || headed_ends(top.cells)))
    table.note(message("read as an edge, though it could be a header").at_line(top.line));
  result.format = "edges";
  TableView& view = result.table.emplace(view_of(header));
  view.columns = {static_cast<int>(ends.first), static_cast<int>(ends.second)};
  view.sure = sure;
  Instance instance = read_edge_list(table, header, ends, options.format.empty(), threshold);
  if (unclear && 2 * instance.graph.edge_count() > instance.graph.n()) fail(question, top.line);
  return instance;
}

}  // namespace

Instance read_table(std::string_view text, const ReadOptions& options, Threshold& threshold,
                    ReadResult& result) {
  Table table = table_in(text, options);
  std::string& format = result.format;
  if (!options.columns.empty()) format = "edges";
  if (is_one_of(format, "table adjacency") && unpack_lists(table)) format = "adjacency";
  const Header header = find_header(table, options);
  if (format == "table") format = choose(table, header, threshold, result.other_formats);
  Instance instance = format == "matrix"      ? read_matrix(table, threshold)
                      : format == "adjacency" ? read_adjacency(table, threshold)
                      : format.starts_with("edges")
                          ? read_edges(table, header, options, threshold, result)
                          : read_points(table, header, threshold, format == "lat-lon");
  instance.notices.insert(instance.notices.begin(), table.hints.notices.begin(),
                          table.hints.notices.end());
  return instance;
}

}  // namespace tsp12::io
