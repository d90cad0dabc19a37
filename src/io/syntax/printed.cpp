// Matrices as consoles print them: digits with no spaces, R's [1,] and [,1], and the blocks of
// columns into which R, pandas and Matlab cut a matrix that is wider than the screen.
#include "io/syntax/syntax.hpp"

namespace tsp12::io {
namespace {

// The row of a matrix that ends the line, written as digits; or nothing.
std::string_view digits_in(std::string_view line) {
  const std::string_view word = line.substr(line.find_last_of(" \t") + 1);
  return word.size() >= 3 && word.find_first_not_of("012") == word.npos ? word : "";
}

// The number in R's [1,] or [,1], or else the cell as it is.
std::string_view without_brackets(std::string_view cell) {
  if (cell.size() < 4 || !cell.starts_with('[') || !cell.ends_with(']')) return cell;
  const std::string_view number = cell.substr(cell[1] == ',' ? 2 : 1, cell.size() - 3);
  return (cell[1] == ',' || cell.ends_with(",]")) && to_whole(number) ? number : cell;
}

bool starts_with_index(std::string_view line) {
  const std::string_view word = line.substr(0, line.find(' '));
  return without_brackets(word) != word;
}

// Matlab's "Columns 1 through 13", "Columns 14 and 15:" or "Column 14".
bool heads_columns(std::string_view line) {
  if (line.starts_with("Column ")) return to_whole(line.substr(7, line.find(':') - 7)).has_value();
  return line.starts_with("Columns ") && is_digit(line[8]) && !contains_any(line, ",\t") &&
         (contains(line, " through ") || contains(line, " and "));
}

// The words of a line, without what pandas adds: a backslash before another block, and the size.
Cells words_of(std::string_view line) {
  Rows row(line, any_spaces);
  Cells words;
  if (line.ends_with(" columns]") || !row.try_next()) return words;
  for (const std::string_view cell : row.cells()) words.emplace_back(without_brackets(cell));
  if (words.back() == "\\") words.pop_back();
  return words;
}

}  // namespace

std::optional<PlainRows> rows_of_digits(std::string_view text, FirstLines lines) {
  const auto is_bare = [&](std::string_view line) {
    return digits_in(line) == line && line.size() == lines.back().size();
  };
  // After a name, digits could also be the number of a city, so they must form a square with 0s
  // down its diagonal.
  const auto is_named = [&](const std::string_view& line) {
    return digits_in(line).size() == lines.size() && digits_in(line)[&line - lines.data()] == '0';
  };
  if (lines.size() < 3 || !(most_lines(lines, is_bare) || all_of(lines, is_named)))
    return std::nullopt;
  PlainRows plain;
  for (Lines each(text); each.next();) {
    const std::string_view digits = digits_in(each.text());
    Cells row;
    if (digits != each.text()) row.emplace_back(each.text(), 0, each.text().size() - digits.size());
    for (const char digit : digits) row.emplace_back(1, digit);
    if (!each.is_comment()) plain.add_row(row, each.number());
  }
  return plain;
}

// Each block continues the rows of the first. Matlab gives it a heading. R and pandas start it with
// a line of names, one word short of the first row, whose own name then comes again.
std::optional<PlainRows> rows_of_blocks(std::string_view text, FirstLines lines) {
  constexpr std::size_t most_printed = 1 << 22;
  const auto top = [&](std::size_t at) {
    return at < lines.size() ? words_of(lines[at]) : Cells();
  };
  const bool matlab = any_of(lines, heads_columns);
  const bool marked =
      matlab || any_of(lines, starts_with_index) || trim(text).ends_with(" columns]");
  const bool framed = !matlab && top(1).size() == top(0).size() + 1 &&
                      top(2).size() == top(1).size() && top(1)[0] != top(2)[0];
  if (text.size() > most_printed || !(marked || (framed && top(0).size() > 2))) return std::nullopt;
  std::vector<std::pair<Cells, LineNumber>> rows;
  std::size_t next = 0;  // the row that the next line continues
  int blocks = matlab ? 0 : 1;
  for (Lines each(text); each.next();) {
    const Cells words = words_of(each.text());
    Lines ahead = each;
    const Cells below = framed && next > 2 && ahead.next() ? words_of(ahead.text()) : Cells();
    if (heads_columns(each.text()) ||
        (below.size() == words.size() + 1 && below[0] == rows[1].first[0])) {
      next = 0;
      ++blocks;
    }
    if (blocks == 0 || words.empty() || heads_columns(each.text())) continue;
    // With no names above the columns, as in a sparse matrix, R's numbers of rows add nothing.
    const bool renamed = framed ? blocks > 1 && next > 0 : starts_with_index(each.text());
    if (next == rows.size()) rows.emplace_back(Cells(framed && next == 0 ? 1 : 0), each.number());
    Cells& row = rows[next++].first;
    row.insert(row.end(), words.begin() + (renamed ? 1 : 0), words.end());
  }
  PlainRows plain;
  for (const auto& [row, line] : rows) plain.add_row(row, line);
  return blocks > 1 || marked ? std::optional(plain) : std::nullopt;
}

}  // namespace tsp12::io
