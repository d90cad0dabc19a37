// A table is rows of cells with no mark of a format. It may hold edges, adjacency lists, a matrix
// or points. That is judged on a sample of its first rows; the reader that is chosen then reads
// every row, or refuses and names the line.
#pragma once

#include <memory>

#include "io/collect/edge_collector.hpp"
#include "io/syntax/syntax.hpp"
#include "io/tables/headings.hpp"
#include "io/text/names.hpp"

namespace tsp12::io {

struct Row {
  explicit Row(const Rows& rows)
      : cells(rows.cells().begin(), rows.cells().end()), width(rows.width()), line(rows.line()) {}
  std::string_view operator[](std::size_t column) const {
    return column < cells.size() ? cells[column] : std::string_view();
  }
  std::size_t filled() const { return cells.size() - std::count(cells.begin(), cells.end(), ""); }
  std::string quoted() const;  // for a message

  Cells cells;
  std::size_t width;
  LineNumber line;
};
using Sample = std::span<const Row>;

// Titles and the like are looked for this far down.
constexpr std::size_t most_title_rows = 12;
inline Sample top_of(Sample rows) { return rows.first(std::min(rows.size(), most_title_rows + 1)); }

struct Table {
  explicit Table(std::string_view whole_text, SyntaxHints syntax_hints = {});
  // A new reader of the rows, whose next() gives the row with this index.
  Rows rows_from(std::size_t row) const;
  Sample sample_from(std::size_t row) const { return Sample(sample).subspan(row); }
  void note(const Message& notice) { hints.notices.push_back(notice); }
  void note_titles(std::size_t count);
  // Quotes the last comment that `rows` has passed, unless all stand above the row `first`.
  void note_comments(const Rows& rows, std::size_t first);

  std::unique_ptr<std::string> rewritten;  // holds the text, unless that is the user's own
  std::string_view text;
  SyntaxHints hints;
  std::vector<Row> sample;  // never empty
  bool complete = true;     // the sample is the whole table
};

Table table_of(PlainRows plain);
// The cells of a text. Only one that is neither a sheet nor under a header has its syntax stripped.
Table table_in(std::string_view text, const ReadOptions& options);
// The cells of one column, without those of the rows that hold only one.
std::vector<std::string_view> column_of(Sample rows, std::size_t column);
// Whether the first cells are 0, 1, 2, … or 1, 2, 3, …
bool rows_are_numbered(Sample rows);
// Whether one of the words stands in the rows below `index`: in the sample, or else `anywhere`.
bool comes_back(const Table& table, std::size_t index, Headings words, bool anywhere = false);

// What stands above the rows of edges or points.
struct Header {
  // A first row is a `known` header by its words, and a `likely` one by the rows below it.
  enum class Kind { none, known, likely, unclear };
  std::string_view heading(std::size_t column) const {
    return column < headings.size() ? headings[column] : std::string_view();
  }

  Kind kind;
  std::size_t titles;
  std::size_t first_row;
  Sample rows;        // from the first row on
  std::size_t width;  // of those rows
  Cells headings{};
};
Header find_header(const Table& table, const ReadOptions& options);
// Quotes what was skipped above the first row, unless it is surely a header.
void note_header(Table& table, const Header& header);
TableView view_of(const Header& header);

struct Columns {
  ColumnPair ends{0, 1};
  bool sure = true;  // as in TableView
};
// The columns of an edge list. Where they are in doubt it asks, unless a format was chosen.
Columns find_columns(const Table& table, const Header& header, const ReadOptions& options);

// Reads the text in the way that `result.format` names, or finds the way if that is "table". Sets
// `result.format` to the reading used, and lists the other possible ones.
Instance read_table(std::string_view text, const ReadOptions& options, Threshold& threshold,
                    ReadResult& result);
// The graphs that nauty's listg prints, each under a line "Graph 1, order 10."; or nothing.
std::optional<ReadResult> read_listing(std::string_view text, const ReadOptions& options,
                                       Threshold& threshold);

// Whether a table holds a matrix, or adjacency lists. `maybe` says that edges fit it as well.
enum class Fit { no, maybe, yes };

Fit fit_matrix(const Table& table);
Instance read_matrix(Table& table, Threshold& threshold);

Fit fit_adjacency(const Table& table);
Instance read_adjacency(Table& table, Threshold& threshold);
// If the table holds all of a city's neighbours in one cell, gives each a cell, and returns true.
bool unpack_lists(Table& table);

// The readings as points that the table allows, the likelier first.
std::vector<std::string> point_formats(const Header& header);
Instance read_points(Table& table, const Header& header, Threshold& threshold, bool on_earth);

// With `counts`, numbers above the edges may give the size of the graph.
Instance read_edge_list(Table& table, const Header& header, ColumnPair ends, bool counts,
                        Threshold& threshold);
// The number of first rows that give the size of the graph. Adds to `names` the cities declared.
std::size_t read_counts(Table& table, const Header& header, ColumnPair ends, Names& names);
// The cell, or else the value among NetworkX's attributes in it, whose name `edges` is then told.
std::string_view value_in(std::string_view cell, EdgeCollector& edges);
// With `sort`, cities that are all whole numbers are put in increasing order.
Instance finish_named(Table& table, const Names& names, EdgeCollector& edges, bool sort);

}  // namespace tsp12::io
