// A table is rows of cells with no mark of a format. It has several possible readings: as edges,
// adjacency lists, a matrix or points. Each reading's fit_ function judges a sample of the first
// rows. The read_ function of the one chosen then reads every row, or refuses and names the line.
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
  // A new reader of the rows, whose next() gives the row with this index.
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
// A heading as it is compared: in lower case, without spaces or punctuation.
std::string heading_key(std::string_view heading);
// Whether the first cells are 0, 1, 2, … or 1, 2, 3, …
bool rows_are_numbered(Sample rows);

struct Ends {
  std::size_t source;
  std::size_t target;
};
// The columns of an edge's two cities, if the row is a header such as "Source, Target".
std::optional<Ends> headed_ends(const Row& row);

// A reading that is only `possible` is never chosen, but is offered.
enum class Fit { none, possible, likely, certain };

// Reads the text in the way that `result.format` names, or in the way that fits best if that is
// "table". Sets `result.format` to the reading used, and lists the other possible ones.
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

// If the table holds all of a city's neighbours in one cell, returns it with a cell for each.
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
// Judges whether the first row is a header or an edge, when its two names appear nowhere else.
// Requires at least three names, in order of appearance.
FirstPair judge_first_pair(std::span<const std::string> names);
// If the table should not pass for an edge list, the error that says what it looks like instead.
std::optional<Message> doubt_edges(const Table& table, const EdgeLayout& layout);
// Where every label is a whole number, puts the cities in increasing order.
void sort_numbered_cities(std::vector<std::string>& labels, EdgeCollector& edges,
                          std::vector<Message>& notices);
Instance read_edge_list(const Table& table, FirstRow first_row, Threshold threshold);

}  // namespace tsp12::io
