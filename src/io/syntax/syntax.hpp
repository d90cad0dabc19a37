// Strips the surface syntax from pasted text: brackets, arrows, prompts, the rules of a table. What
// is left is rows of cells, and io/tables decides what those hold.
#pragma once

#include "io/collect/edge_collector.hpp"
#include "io/text/items.hpp"
#include "io/text/rows.hpp"

namespace tsp12::io {

// What the syntax revealed about the rows, which helps to decide what they hold.
struct SyntaxHints {
  char separator = '\0';           // of the cells; none if it is yet to be found
  bool lists = false;              // each row was a list in brackets
  bool headed = false;             // the first row holds the keys of records
  bool keyed = false;              // each row is a city, then its neighbours
  bool arrows = false;             // the cities were joined by arrows or dashes
  bool chained = false;            // a -> b -> c
  bool directed = false;           // some arrow had only one head
  std::vector<Message> notices{};  // about the words that were skipped or split
};

// In a keyed row, between a neighbour and the value that it came with.
constexpr char value_separator = '\x1D';
// The one cell of a list that held nothing.
constexpr std::string_view empty_list = "[]";

using Cells = std::vector<std::string>;

// Text rewritten as rows of cells. Each row stays on the line that it came from, so that messages
// give the line numbers of the user's own text.
struct PlainRows {
  void add_row(const Cells& cells, LineNumber line);

  std::string text{};
  SyntaxHints hints{.separator = cell_separator};
  LineNumber last_line = 1;
};

// Returns nothing if the text has no syntax to strip, which is judged from its first lines. A
// `headed` table can have none but the rules between its cells.
std::optional<PlainRows> strip_syntax(std::string_view text, bool headed);

// The rest of this file serves strip_syntax(), which tries each syntax in turn.

// Whether so many of the lines pass the test that the others can be a title or a lone city.
bool most_lines(FirstLines lines, auto test) {
  return !lines.empty() && 2 * count_of(lines, test) >= lines.size();
}

// Each of these returns nothing unless the first lines are written in its syntax.
std::optional<PlainRows> rows_between_bars(std::string_view text, FirstLines lines);
std::optional<PlainRows> rows_of_latex(std::string_view text, FirstLines lines);
std::optional<PlainRows> rows_of_digits(std::string_view text, FirstLines lines);
std::optional<PlainRows> rows_of_blocks(std::string_view text, FirstLines lines);
std::optional<PlainRows> rows_of_lists(std::string_view text, FirstLines lines);
std::optional<PlainRows> rows_of_links(std::string_view text, FirstLines lines);

// Writes a row for each key, with the cities that its arrows, or else its colon, lead to.
void write_links(Items items, bool arrows, PlainRows& plain);
// The list that a line starts with, after any assignment or function's name; or no group.
Item opening_list(std::string_view line);
// Rewrites each hyphen inside a word as an arrow.
std::string with_arrows(std::string_view text);
// Takes a name. With `join`, it includes the words that follow after spaces, as in "New York"; but
// a run of numbers is never one name. A tuple such as (0, 1) is a name too.
std::string take_name(Items& items, bool join);
// Takes a name, or NetworkX's attributes as they are written.
std::string take_cell(Items& items, bool join);
// The number in 5, (5), [weight=5] or {'weight': 5}; or a value with no text.
Field weight_in(const Item& item);

}  // namespace tsp12::io
