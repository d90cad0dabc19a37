#include "io/text/rows.hpp"

namespace tsp12::io {
namespace {

constexpr std::size_t most_columns = 100'000;  // more than a matrix within the size limit has

// Whether a spreadsheet would run the name as a formula. Leading apostrophes are looked past, so
// that a name like '=1 gets another one too, and removing one on reading restores every name.
bool looks_like_formula(std::string_view name) {
  const std::size_t first = name.find_first_not_of('\'');
  return first != std::string_view::npos && contains("=+-@", name.substr(first, 1));
}

std::string_view unguard(std::string_view cell) {
  return cell.starts_with('\'') && looks_like_formula(cell) ? cell.substr(1) : cell;
}

}  // namespace

std::string csv_cell(std::string_view name) {
  name = trim(name);
  std::string guarded = (looks_like_formula(name) ? "'" : "") + std::string(name);
  if (name.find_first_of(",;\"\t\r\n|#%{:[<`") == std::string_view::npos) return guarded;
  std::string quoted = "\"";
  for (const char c : guarded) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

bool is_rule(std::string_view line) {
  return line.find_first_not_of("|+-=: ") == line.npos &&
         (contains(line, "--") || contains(line, "==") || contains(line, ":-") ||
          line.starts_with("|-|"));
}

void Rows::skip_spaces() {
  while (!at_line_end() && (rest_[0] != separator_ || separator_ == any_spaces)) {
    const std::size_t length = space_length(rest_);
    if (length == 0) return;
    rest_.remove_prefix(length);
  }
}

std::string_view Rows::take_rest_of_line() {
  const std::string_view line = rest_.substr(0, rest_.find_first_of("\r\n\x1E"));
  rest_.remove_prefix(line.size());
  return line;
}

// A # or % at the start of a row always begins a comment. Later it may begin a name, so it counts
// only between spaces, and as the second cell only if it stands alone.
bool Rows::at_comment() const {
  if (!rest_.starts_with('#') && !rest_.starts_with('%')) return false;
  if (cells_.empty()) return true;
  return separator_ == any_spaces && (cells_.size() > 1 || rest_.size() == 1 || is_space(rest_[1]));
}

void Rows::give_up(const Message& cause) {
  problem_ = cause.at_line(next_line_);
  rest_ = {};
}

// Takes a cell in double quotes. Returns false if they are only part of the cell, as in "Big" Joe,
// or are never closed.
bool Rows::take_quoted() {
  const std::string_view start = rest_;
  std::size_t close = start.find('"', 1);
  while (close != start.npos && start.substr(close + 1).starts_with('"'))
    close = start.find('"', close + 2);
  std::string_view cell = start.substr(1, close - 1);
  const LineNumber line_ends = count_line_ends(cell);
  rest_.remove_prefix(close + 1);
  if (separator_ != any_spaces) skip_spaces();
  if (close == start.npos ||
      (!at_line_end() && rest_[0] != separator_ && space_length(rest_) == 0)) {
    rest_ = start;
    if (close == start.npos || line_ends > 0) give_up(message("a quote is never closed"));
    return false;
  }
  next_line_ += line_ends;
  if (contains(cell, "\"")) {
    std::string& single = unescaped_.emplace_back();
    for (std::size_t at = 0; at < cell.size(); at += cell[at] == '"' ? 2 : 1) single += cell[at];
    cell = single;
  }
  cells_.push_back(unguard(trim(cell)));
  return true;
}

void Rows::take_plain() {
  // NetworkX ends a row with a dictionary of the edge's attributes.
  if (rest_.starts_with('{') && !cells_.empty() && cells_.size() <= 2 &&
      (rest_.starts_with("{'") || rest_.starts_with("{}"))) {
    cells_.push_back(trim(take_rest_of_line()));
    return;
  }
  const std::string_view start = rest_;
  if (separator_ == any_spaces) {
    while (!rest_.empty() && space_length(rest_) == 0) rest_.remove_prefix(1);
  } else {
    while (!at_line_end() && rest_[0] != separator_) rest_.remove_prefix(1);
  }
  std::string_view cell = trim(start.substr(0, start.size() - rest_.size()));
  if (separator_ != any_spaces && !cell.empty() && is_digit(cell[0])) {
    const std::size_t remark = std::min(cell.find(" #"), cell.find(" %"));
    if (remark != std::string_view::npos && to_number(trim(cell.substr(0, remark)))) {
      cell = trim(cell.substr(0, remark));
      take_rest_of_line();
    }
  }
  cells_.push_back(unguard(cell));
}

// A fast path for a plain number or word, with nothing to trim or unquote, as most cells of a long
// list are. Returns false, having taken nothing, for any other cell.
bool Rows::take_simple() {
  const char* const start = rest_.data();
  const char* const end = start + rest_.size();
  const char* at = start;
  while (at != end && ((*at >= '0' && *at <= '9') || (*at >= 'A' && *at <= 'z') || *at == '.'))
    ++at;
  if (at == start || at == end || (*at != separator_ && *at != '\n' && *at != '\r')) return false;
  cells_.emplace_back(start, at - start);
  rest_.remove_prefix(at - start);
  width_ = cells_.size();
  return true;
}

void Rows::read_row() {
  while (true) {
    if (cells_.size() < most_columns && take_simple()) {
      if (rest_[0] != separator_) return;
      rest_.remove_prefix(1);
      continue;
    }
    skip_spaces();
    if (cells_.empty() && (rest_.starts_with("--") || rest_.starts_with("==")) &&
        is_rule(rest_.substr(0, rest_.find_first_of("\r\n"))))
      take_rest_of_line();
    if (at_comment()) {
      const std::string_view comment = take_rest_of_line();
      if (!cells_.empty()) return;
      comment_ = comment.substr(1);
      ++comment_count_;
      return;
    }
    if (separator_ == any_spaces && at_line_end()) return;
    if (cells_.size() == most_columns) return give_up(message("the line has too many columns"));
    if (!rest_.starts_with('"') || !take_quoted()) take_plain();
    if (!cells_.back().empty()) width_ = cells_.size();
    if (at_line_end()) return;
    if (separator_ != any_spaces) rest_.remove_prefix(1);
  }
}

// A file separated by tabs that was edited by hand may have a few rows with spaces instead. Such a
// row is split if it holds only numbers.
void Rows::split_spaced_numbers() {
  Rows spaced(cells_[0], any_spaces);
  if (contains(cells_[0], "\"") || !spaced.try_next() || !all_of(spaced.cells_, to_number)) return;
  cells_ = spaced.cells_;
  width_ = spaced.width_;
}

bool Rows::next() {
  if (try_next()) return true;
  if (problem_) refuse(*problem_);
  return false;
}

bool Rows::try_next() {
  for (width_ = 0; width_ == 0;) {
    cells_.clear();
    if (!unescaped_.empty()) unescaped_.clear();
    if (rest_.empty()) return false;
    const LineNumber line = next_line_;
    read_row();
    if (problem_) return false;
    if (separator_ == '\t' && width_ == 1 && contains(cells_[0], " ")) split_spaced_numbers();
    if (width_ > 0) line_ = line;
    unterminated_ = rest_.empty();
    if (!rest_.starts_with(row_separator)) ++next_line_;
    if (!rest_.empty()) rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : 1);
  }
  return true;
}

}  // namespace tsp12::io
