// Edge lists and matrices. Neither has a mark of its own, so their layout is worked out from a
// sample of the first rows; the rest then streams past.
#pragma once

#include "io/collect/edge_collector.hpp"
#include "io/text/rows.hpp"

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

struct Table {
  explicit Table(std::string_view whole_text);
  // Reads from the start, and stands before the given row.
  Rows rows_from(std::size_t row) const;

  std::string_view text;
  char separator;
  std::vector<Row> sample;  // never empty
};

// Titles and the like are looked for this far down.
constexpr std::size_t most_title_rows = 12;
Message titles_notice(const Table& table, std::size_t count);

struct Ends {
  std::size_t source;
  std::size_t target;
};
// The columns of a header such as "Source, Target".
std::optional<Ends> headed_ends(const Row& row);

bool is_matrix(const Table& table);
Instance read_matrix(const Table& table, Threshold threshold);

enum class FirstRow { unknown, edge_if_in_doubt, header };

struct EdgeLayout {
  Ends ends{0, 1};
  std::optional<std::size_t> value;
  std::size_t width = 2;
  std::size_t titles = 0;  // rows above the header, or above the edges
  std::size_t first_edge = 0;
  std::optional<Row> header;
  bool units = false;  // the header has a second row
};
EdgeLayout find_edge_layout(const Table& table, FirstRow first_row);
enum class FirstPair { header, edge, unclear };
// Of at least three names in order of appearance, the first two being listed only together.
FirstPair judge_first_pair(std::span<const std::string> names);
// Throws for other tables that would pass for an edge list.
void refuse_lookalike(const Table& table, const EdgeLayout& layout);
// Throws if the names read from such a table are mostly fractions.
void refuse_coordinates(const EdgeLayout& layout, const std::vector<std::string>& names);
// Where every label is a whole number, puts the cities in increasing order.
void sort_numbered_cities(std::vector<std::string>& labels, EdgeCollector& edges,
                          std::vector<Message>& notices);
Instance read_edge_list(const Table& table, FirstRow first_row, Threshold threshold);

}  // namespace tsp12::io
