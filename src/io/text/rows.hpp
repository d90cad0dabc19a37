// The rows of a CSV file (RFC 4180, read leniently) or of columns separated by white space.
#pragma once

#include <deque>

#include "io/text/text.hpp"

namespace tsp12::io {

constexpr char any_spaces = ' ';
// Text that io/syntax has rewritten uses these control characters, which no name holds. The second
// ends a row without ending its line, so that line numbers stay true.
constexpr char cell_separator = '\x1F';
constexpr char row_separator = '\x1E';

// A name as a CSV cell, quoted where needed. A name that a spreadsheet would run as a formula gets
// an apostrophe in front.
std::string csv_cell(std::string_view name);
// Whether the line only draws a table, as the dashes under its headings do.
bool is_rule(std::string_view line);

class Rows {
 public:
  Rows(std::string_view text, char separator) : rest_(text), separator_(separator) {}

  // Moves to the next row, passing over comments, rules and empty rows. At the end it returns
  // false, and there are no cells. It refuses a malformed row.
  bool next();
  // As next(), but a row that is malformed ends the rows, and leaves its problem().
  bool try_next();
  const std::optional<Message>& problem() const { return problem_; }
  // The cells, trimmed, unquoted and without csv_cell's apostrophe. They are valid until the next
  // row.
  const std::vector<std::string_view>& cells() const { return cells_; }
  std::string_view cell(std::size_t column) const {
    return column < cells_.size() ? cells_[column] : std::string_view();
  }
  // The number of cells up to the last one that is not empty.
  std::size_t width() const { return width_; }
  LineNumber line() const { return line_; }
  // Whether the text stops in this row with no line end, so that the row may have been cut short.
  bool unterminated() const { return unterminated_; }

  std::string_view last_comment() const { return comment_; }
  std::int64_t comment_count() const { return comment_count_; }

 private:
  bool at_line_end() const {
    return rest_.empty() || is_line_end(rest_[0]) || rest_[0] == row_separator;
  }
  void skip_spaces();
  std::string_view take_rest_of_line();
  bool at_comment() const;
  void give_up(const Message& cause);
  bool take_simple();
  bool take_quoted();
  void take_plain();
  void read_row();
  void split_spaced_numbers();

  std::string_view rest_;
  char separator_;
  std::vector<std::string_view> cells_;
  std::deque<std::string> unescaped_;
  std::size_t width_ = 0;
  bool unterminated_ = false;
  LineNumber line_ = 0;
  LineNumber next_line_ = 1;
  std::string_view comment_;
  std::int64_t comment_count_ = 0;
  std::optional<Message> problem_;
};

}  // namespace tsp12::io
