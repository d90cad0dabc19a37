// Tables with rules: LaTeX's, Markdown's, and those that a database draws.
#include "io/syntax/syntax.hpp"

namespace tsp12::io {
namespace {

// Removes the command that follows a backslash, and gives what it prints.
std::string_view take_command(std::string_view& rest) {
  const std::size_t letters = std::find_if_not(rest.begin(), rest.end(), is_letter) - rest.begin();
  const std::string_view name = rest.substr(0, std::max<std::size_t>(letters, 1));
  rest.remove_prefix(name.size());
  if (letters == 0) return contains("&%_#$", name) ? name : "";
  if (name == "infty") return "inf";
  if (is_one_of(name, "checkmark times bullet")) return "x";
  if (is_one_of(name, "dots cdots ldots vdots ddots")) return "...";
  if (is_one_of(name, "left right") && !rest.empty() && rest[0] != '\\') rest.remove_prefix(1);
  if (is_one_of(name, "begin end cline cmidrule caption label multicolumn")) {
    const bool columns =
        name == "multicolumn" ||
        (name == "begin" && (rest.starts_with("{tab") || rest.starts_with("{array")));
    rest.remove_prefix(nested_length(rest, "{}"));
    if (name == "begin") rest.remove_prefix(nested_length(rest, "[]"));
    if (columns) rest.remove_prefix(nested_length(rest, "{}"));
  }
  return "";
}

std::string_view without_emphasis(std::string_view cell) {
  cell = trim(cell);
  for (const char* signs : {"**", "**", "``", "$$", "\"\""}) cell = inside(cell, signs);
  return cell == "\\infty" ? "inf" : cell;
}

}  // namespace

std::optional<PlainRows> rows_of_latex(std::string_view text, FirstLines first_lines) {
  const auto has_cells = [](std::string_view line) { return contains(line, "&"); };
  const auto ends_row = [&](std::string_view line) {
    return line.starts_with("\\") ||
           (has_cells(line) && (contains(line, "\\\\") || contains(line, "\\cr")));
  };
  if (!most_lines(first_lines, ends_row) || !any_of(first_lines, has_cells)) return std::nullopt;
  PlainRows plain;
  Cells row(1);
  Lines lines(text);
  while (lines.next()) {
    for (std::string_view rest = lines.text(); !rest.empty() && rest[0] != '%';) {
      const char c = rest[0];
      rest.remove_prefix(1);
      if (c == '&') {
        row.emplace_back();
      } else if (c == '=' && plain.text.empty() && row.size() == 1) {
        row[0].clear();  // "D =" names the matrix
      } else if (c == '\\' && (rest.starts_with('\\') || rest.starts_with("cr"))) {
        rest.remove_prefix(rest[0] == '\\' ? 1 : 2);
        rest.remove_prefix(nested_length(rest, "[]"));
        plain.add_row(std::exchange(row, Cells(1)), lines.number());
      } else if (c == '\\') {
        row.back() += take_command(rest);
      } else if (c != '{' && c != '}' && c != '$') {
        row.back() += c == '~' ? ' ' : c;
      }
    }
    row.back() += ' ';
  }
  plain.add_row(row, lines.number());
  return plain;
}

// A file that only separates its cells with bars has no rule, and a bar at the start of a row only
// where a cell is empty.
std::optional<PlainRows> rows_between_bars(std::string_view text, FirstLines first_lines) {
  const auto is_drawn = [](auto line) { return is_rule(line) && contains_any(line, "|+"); };
  const auto is_open = [](auto line) { return contains(line, "|") && !line.starts_with('|'); };
  if (!most_lines(first_lines, [&](auto line) { return contains(line, "|") || is_drawn(line); }) ||
      (any_of(first_lines, is_open) && !any_of(first_lines, is_drawn)))
    return std::nullopt;
  PlainRows plain;
  for (Lines lines(text); lines.next();) {
    Cells row;
    for (std::string_view rest = lines.text().substr(lines.text()[0] == '|' ? 1 : 0);
         !rest.empty();) {
      std::size_t bar = rest.find('|');
      while (bar != rest.npos && bar > 0 && rest[bar - 1] == '\\') bar = rest.find('|', bar + 1);
      row.emplace_back(without_emphasis(rest.substr(0, bar)));
      rest.remove_prefix(std::min(bar, rest.size() - 1) + 1);
    }
    if (!lines.is_comment() && !is_rule(lines.text())) plain.add_row(row, lines.number());
  }
  return plain;
}

}  // namespace tsp12::io
