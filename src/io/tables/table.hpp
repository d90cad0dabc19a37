// Rows of cells, with no mark of a format. Each reading judges a sample of the first rows and says
// how well it fits; the one that is chosen then reads every row, or refuses at the line.
#pragma once

#include "io/collect/edge_collector.hpp"
#include "io/syntax/syntax.hpp"

namespace tsp12::io {

struct Row {
  explicit Row(const Rows& rows)
      : cells(rows.cells().begin(), rows.cells().end()), width(rows.width()), line(rows.line()) {}
  std::string_view operator[](std::size_t column) const {
    return column < cells.size() ? cells[column] : std::string_view();
  }
  std::size_t filled() const;

  std::vector<std::string> cells;
  std::size_t width;
  LineNumber line;
};
using Sample = std::span<const Row>;

struct Table {
  explicit Table(std::string_view whole_text, SyntaxHints syntax_hints = {});
  // Reads from the start, and stands before the given row.
  Rows rows_from(std::size_t row) const;

  std::string_view text;
  SyntaxHints hints;
  char separator;
  std::vector<Row> sample;  // never empty
  bool complete;            // the sample is the whole table
};

// Titles and the like are looked for this far down.
constexpr std::size_t most_title_rows = 12;
Message titles_notice(const Table& table, std::size_t count);
// In lower case, without spaces or punctuation.
std::string heading_key(std::string_view heading);
// Whether the first cells are 0, 1, 2, … or 1, 2, 3, …
bool rows_are_numbered(Sample rows);

struct Ends {
  std::size_t source;
  std::size_t target;
};
// The columns of a header such as "Source, Target".
std::optional<Ends> headed_ends(const Row& row);

// A reading that is only `possible` is never chosen, but is offered.
enum class Fit { none, possible, likely, certain };

// The best reading, or the one that `format` names; `result` gets its name and its rivals'.
Instance read_table(std::string_view text, Threshold threshold, ReadResult& result);
// The graphs that nauty's listg prints, each under a line "Graph 1, order 10."; or nothing.
std::optional<ReadResult> read_listing(std::string_view text, const ReadOptions& options,
                                       Threshold threshold);

Fit fit_matrix(const Table& table);
Instance read_matrix(const Table& table, Threshold threshold);
// A matrix whose rows grow or shrink by one cell.
Fit fit_triangle(const Table& table);
std::optional<Instance> read_triangle(const Table& table, Threshold threshold);

Fit fit_adjacency(const Table& table, Threshold threshold);
Instance read_adjacency(const Table& table, Threshold threshold);

// The table with a cell for each neighbour, if it held them all in one.
std::optional<PlainRows> unpack_lists(const Table& table);

Fit fit_points(const Table& table, Threshold threshold, bool on_earth);
Instance read_points(const Table& table, Threshold threshold, bool on_earth);

enum class FirstRow { unknown, edge_if_in_doubt, header };

struct EdgeLayout {
  Ends ends{0, 1};
  std::optional<std::size_t> value;
  std::size_t width = 2;
  std::size_t titles = 0;  // rows above the header, or above the edges
  std::size_t first_edge = 0;
  std::optional<Row> header;
  bool tagged = false;  // every row starts with the same word, such as "e"
  bool units = false;   // the header has a second row
};
EdgeLayout find_edge_layout(const Table& table, FirstRow first_row);
enum class FirstPair { header, edge, unclear };
// Of at least three names in order of appearance, the first two being listed only together.
FirstPair judge_first_pair(std::span<const std::string> names);
// What else the table looks like, if it should not pass for an edge list.
std::optional<Message> doubt_edges(const Table& table, const EdgeLayout& layout);
// Where every label is a whole number, puts the cities in increasing order.
void sort_numbered_cities(std::vector<std::string>& labels, EdgeCollector& edges,
                          std::vector<Message>& notices);
Instance read_edge_list(const Table& table, FirstRow first_row, Threshold threshold);

}  // namespace tsp12::io
