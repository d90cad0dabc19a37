// Takes off the dress of pasted text, so that the readings see only rows of cells.
#pragma once

#include "io/text/items.hpp"
#include "io/text/rows.hpp"

namespace tsp12::io {

// What the dress told about the rows.
struct SyntaxHints {
  char separator = '\0';  // of the cells; none if it is yet to be found
  bool lists = false;     // each row was a list in brackets
  bool keyed = false;     // each row is a city, then its neighbours
  bool arrows = false;
  bool chained = false;  // a -> b -> c
  bool directed = false;
  std::optional<Message> notice;
};

// In a keyed row, between a neighbour and the value that it came with.
constexpr char value_separator = '\x1D';
// The one cell of a list that held nothing.
constexpr std::string_view empty_list = "[]";

// Rows that keep the numbers of the lines that they came from.
class PlainRows {
 public:
  PlainRows() { hints.separator = cell_separator; }
  // Text whose cells are still separated in its own way.
  explicit PlainRows(std::string rewritten) : text(std::move(rewritten)) {}

  void add_cell(std::string_view cell, LineNumber line);
  void end_row();
  void skip_title(std::string_view title, LineNumber line);
  std::size_t width() const { return width_; }
  std::int64_t rows() const { return rows_; }

  std::string text;
  SyntaxHints hints;

 private:
  LineNumber line_ = 1;
  std::size_t width_ = 0;
  std::int64_t rows_ = 0;
  std::int64_t titles_ = 0;
};

// Nothing, for a text that wears no dress. Only its first lines are looked at to decide that.
std::optional<PlainRows> strip_syntax(std::string_view text);

// What follows serves strip_syntax(), which tries each dress in turn.
using FirstLines = std::span<const std::string_view>;

// Whether so many of the lines pass the test that the others can be a title or a lone city.
template <class Test>
bool most_lines(FirstLines lines, Test test) {
  const auto passed = std::count_if(lines.begin(), lines.end(), test);
  return passed > 0 && 2 * passed >= std::ssize(lines);
}

std::optional<PlainRows> rows_of_ruled_table(std::string_view text, FirstLines lines);
std::optional<PlainRows> rows_of_printed_matrix(std::string_view text, FirstLines lines);
std::optional<PlainRows> rows_of_lists(std::string_view text, FirstLines lines);
std::optional<PlainRows> rows_of_links(std::string_view text, FirstLines lines);

// Writes "a -> b" and "a: b c" as rows.
void write_links(Items items, PlainRows& plain);
// The next item, without a wrapper such as np.int64(…).
Item take_unwrapped(Items& items);
// A scalar, with the words that follow it if `join`. Numbers never join each other.
std::string take_name(Items& items, bool join);
// The number in 5, (5), [weight=5] or {'weight': 5}; or nothing.
std::string weight_in(const Item& item);

}  // namespace tsp12::io
