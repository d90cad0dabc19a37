// Matrices as consoles print them: digits with no spaces, R's [1,] and [,1], and the blocks of
// columns into which R, pandas and Matlab cut a matrix that is wider than the screen.
#include "io/syntax/syntax.hpp"

namespace tsp12::io {
namespace {

struct Printed {
  std::vector<std::string_view> cells;
  LineNumber line;
};
using Block = std::vector<Printed>;

bool is_digit_row(std::string_view line) {
  return line.size() >= 3 && line.find_first_not_of("012") == line.npos;
}

std::string_view last_word(std::string_view line) {
  return line.substr(line.find_last_of(" \t") + 1);
}

// Whether each line ends in a row of a matrix written as digits. After a name, such digits could
// also be the number of a city, so they must form a square with 0s down its diagonal.
bool are_named_digit_rows(FirstLines lines) {
  for (std::size_t row = 0; row < lines.size(); ++row) {
    const std::string_view digits = last_word(lines[row]);
    if (!is_digit_row(digits) || digits.size() != lines.size() || digits[row] != '0') return false;
  }
  return true;
}

PlainRows split_digits(std::string_view text) {
  PlainRows plain;
  for (Lines lines(text); lines.next();) {
    if (lines.is_comment()) continue;
    const std::string_view line = lines.text();
    const std::size_t name_end =
        is_digit_row(last_word(line)) ? line.size() - last_word(line).size() : line.size();
    if (name_end > 0) plain.add_cell(trim(line.substr(0, name_end)), lines.number());
    for (std::size_t at = name_end; at < line.size(); ++at)
      plain.add_cell(line.substr(at, 1), lines.number());
    plain.end_row();
  }
  return plain;
}

bool is_r_index(std::string_view cell) {
  return cell.size() > 3 && cell.starts_with('[') && cell.ends_with(']') &&
         (cell[1] == ','         ? to_whole(cell.substr(2, cell.size() - 3))
          : cell.ends_with(",]") ? to_whole(cell.substr(1, cell.size() - 3))
                                 : std::nullopt);
}

bool starts_with_r_index(std::string_view line) {
  return is_r_index(line.substr(0, line.find(' ')));
}

// "Columns 1 through 13", "Columns 14 and 15:" or "Column 14".
bool heads_columns(std::string_view line) {
  return (line.starts_with("Columns ") || line.starts_with("Column ")) &&
         is_digit(line[line.find(' ') + 1]) && !contains(line, ",") && !contains(line, "\t") &&
         (line[6] == ' ' ? !contains(line.substr(7), " ")
                         : contains(line, " through ") || contains(line, " and "));
}

bool is_pandas_size(std::string_view line) {
  return line.starts_with('[') && line.ends_with(" columns]");
}

Printed split(const Lines& lines) {
  Printed row{{}, lines.number()};
  // No cell of a printed matrix spans a line, so the cells are views of the text.
  for (std::string_view rest = lines.text(); !rest.empty(); rest = trim(rest)) {
    const std::size_t close = rest[0] == '"' ? rest.find('"', 1) : rest.npos;
    std::string_view cell =
        rest.substr(0, close == rest.npos ? rest.find_first_of(" \t") : close + 1);
    rest.remove_prefix(cell.size());
    if (close != rest.npos) {
      cell = cell.substr(1, cell.size() - 2);
    } else if (is_r_index(cell)) {
      cell = cell.substr(cell[1] == ',' ? 2 : 1, cell.size() - 3);
    }
    if (cell != "\\" || !rest.empty()) row.cells.push_back(cell);
  }
  return row;
}

// Splits the rows into the blocks of columns that R and pandas print. Nothing announces a block: it
// shows in the names of the rows, which start again under a line that names more columns.
std::vector<Block> blocks_by_name(Block rows) {
  const auto name = [&](std::size_t row) {
    return rows[row].cells.empty() ? "" : rows[row].cells[0];
  };
  std::size_t height = 4;
  while (height + 2 < rows.size() && (name(height + 1) != name(1) || name(height + 2) != name(2)))
    ++height;
  bool repeats = height + 2 < rows.size() && rows.size() % height == 0;
  for (std::size_t row = 0; repeats && row < rows.size(); ++row) {
    const std::size_t place = row % height;
    repeats = place == 0 || (name(row) == name(place) &&
                             rows[row].cells.size() == rows[row - place].cells.size() + 1);
  }
  if (!repeats) return {std::move(rows)};
  std::vector<Block> blocks;
  for (auto first = rows.begin(); first != rows.end(); first += height) {
    blocks.emplace_back(first, first + height);
  }
  return blocks;
}

PlainRows join(const std::vector<Block>& blocks, bool named) {
  PlainRows plain;
  for (const Block& block : blocks) {
    if (block.size() == blocks[0].size()) continue;
    fail(message("the blocks of columns have different numbers of rows"),
         block.empty() ? 0 : block.back().line);
  }
  for (std::size_t row = 0; row < blocks[0].size(); ++row) {
    const LineNumber line = blocks[0][row].line;
    if (named && row == 0) plain.add_cell("", line);
    for (const Block& block : blocks) {
      const auto& cells = block[row].cells;
      const bool repeated_name = named && row > 0 && &block != blocks.data();
      for (std::size_t i = repeated_name ? 1 : 0; i < cells.size(); ++i)
        plain.add_cell(cells[i], line);
    }
    plain.end_row();
  }
  return plain;
}

// Whether the text starts like a printed data frame, whose line of column names has one word less
// than the two rows under it.
bool starts_as_frame(std::string_view text) {
  Lines lines(text);
  std::size_t widths[3] = {};
  for (std::size_t& width : widths) width = lines.next() ? split(lines).cells.size() : 0;
  return widths[0] >= 3 && widths[1] == widths[0] + 1 && widths[2] == widths[1];
}

}  // namespace

std::optional<PlainRows> rows_of_printed_matrix(std::string_view text, FirstLines lines) {
  const auto has_length_of_last = [&](std::string_view line) {
    return is_digit_row(line) && line.size() == lines.back().size();
  };
  if (lines.size() >= 3 && (most_lines(lines, has_length_of_last) || are_named_digit_rows(lines)))
    return split_digits(text);

  constexpr std::size_t most_printed = 1 << 22;
  const bool matlab = std::any_of(lines.begin(), lines.end(), heads_columns);
  const bool r = std::any_of(lines.begin(), lines.end(), starts_with_r_index);
  const bool sized = is_pandas_size(trim(text).substr(trim(text).find_last_of("\r\n") + 1));
  if (text.size() > most_printed || !(matlab || r || sized || starts_as_frame(text)))
    return std::nullopt;
  const auto first_indexed = std::find_if(lines.begin(), lines.end(), starts_with_r_index);
  const bool unheaded = r && first_indexed->starts_with("[1,]") &&
                        (first_indexed == lines.begin() || contains(first_indexed[-1], "Matrix"));
  std::vector<Block> blocks(matlab ? 0 : 1);
  for (Lines each(text); each.next();) {
    if (matlab && heads_columns(each.text())) {
      blocks.emplace_back();
    } else if (!blocks.empty() && !each.is_comment() && !is_pandas_size(each.text())) {
      auto& cells = blocks.back().emplace_back(split(each)).cells;
      // R prints a sparse matrix with no numbers above its columns.
      if (unheaded && starts_with_r_index(each.text())) cells.erase(cells.begin());
    }
  }
  if (blocks.empty()) return std::nullopt;
  if (matlab) return join(blocks, false);
  blocks = blocks_by_name(std::move(blocks[0]));
  if (blocks.size() == 1 && !r && !sized) return std::nullopt;
  const Block& first = blocks[0];
  return join(blocks, first.size() > 1 && first[0].cells.size() + 1 == first[1].cells.size());
}

}  // namespace tsp12::io
