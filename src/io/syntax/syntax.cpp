#include "io/syntax/syntax.hpp"

#include <set>

namespace tsp12::io {
namespace {

std::vector<std::string_view> starts_of_lines(std::string_view text) {
  std::vector<std::string_view> lines = first_lines_of(text);
  for (std::string_view& line : lines) line = line.substr(0, 4000);
  return lines;
}

// Removes a console's prompt from a line. The command after it goes too, unless it has a comma and
// so may hold the data.
std::string_view without_prompt(std::string_view line) {
  const bool output = line.starts_with("Out[");
  const bool counted = output || line.starts_with("In [") || line.starts_with("In[");
  const std::size_t end =
      counted ? line.find_first_not_of(":=", line.find_first_of(":=")) : line.find(' ');
  if (!counted && !is_one_of(line.substr(0, end), "> >> >>>")) return line;
  return output || contains(line, ",") ? line.substr(std::min(end, line.size())) : "";
}

// Removes a bullet from a line: "- ", "* " or "• ", a number such as "1. " or "1) ", or the "[1] "
// with which R's igraph starts a line of edges. A row of a matrix may also start with a dash or
// with "1.", but then goes on with more dashes or decimal points.
std::string_view without_bullet(std::string_view line) {
  const std::string_view word = line.substr(0, line.find(' '));
  const std::string_view rest = trim(line.substr(word.size()));
  const std::string_view end =
      word.substr(std::min(word.find_first_not_of("[0123456789"), word.size()));
  const std::size_t point = rest.find('.', 1);
  const bool decimals = point != rest.npos && is_digit(rest[point - 1]);
  const bool numbered = word.starts_with('[')
                            ? end == "]" && (contains(rest, "--") || contains(rest, "->"))
                            : end != word && is_one_of(end, ". )") && !decimals;
  return (numbered || is_one_of(word, "- * • \\item")) && !rest.empty() && rest[0] != '-' ? rest
                                                                                          : line;
}

// Whether the lines, under any title, are a bulleted list of more than single names.
bool has_bullets(FirstLines lines) {
  const auto is_item = [](std::string_view line) { return without_bullet(line) != line; };
  const auto is_pair = [](auto line) { return contains_any(without_bullet(line), " ,-:"); };
  const FirstLines items = lines.subspan(index_of(lines, is_item));
  return items.size() > 1 && lines.size() < items.size() + 5 && all_of(items, is_item) &&
         any_of(items, is_pair);
}

// The punctuation mark that ends most lines, or '\0'. It must stand nowhere else in them, since it
// could then be a separator.
char line_end_sign(FirstLines lines) {
  for (const char sign : {';', ',', '.'}) {
    // A full stop may belong to a name such as "Acme Inc.".
    const auto ends = [&](std::string_view line) {
      return line.size() > 3 && line.ends_with(sign) &&
             (sign != '.' || is_digit(line[line.size() - 2]) || contains_any(line, "-:"));
    };
    const auto holds = [&](std::string_view line) { return line.find(sign) < line.size() - 1; };
    if (most_lines(lines, ends) && !any_of(lines, holds)) return sign;
  }
  return '\0';
}

// "1 2, 2 3, 3 1" or "0,1,1; 1,0,1; 1,1,0": rows that share one line.
std::optional<PlainRows> rows_of_one_line(std::string_view text, FirstLines lines) {
  if (lines.size() != 1) return std::nullopt;
  const char sign = contains(lines[0], ";") ? ';' : ',';
  const std::size_t first = lines[0].find(sign);
  // "New York, Los Angeles" is a list of names: among edges, some city comes again.
  std::set<std::string_view> words;
  bool repeats = is_digit(lines[0][0]);
  for (Words each(lines[0]); !repeats && !each.peek().empty();)
    repeats = !words.insert(each.take()).second;
  if (!repeats || first == text.npos || !contains_any(trim(lines[0].substr(0, first)), " ,\t"))
    return std::nullopt;
  PlainRows plain{std::string(text), {}};
  std::replace(plain.text.begin() + (lines[0].data() - text.data()), plain.text.end(), sign,
               row_separator);
  return plain;
}

// Rows of names in single quotes, such as 'a', 'b', or of tuples, as NetworkX names the cities of a
// grid. Tuples that come again on other lines are cities, since edges would not.
std::optional<PlainRows> rows_of_names(std::string_view text, FirstLines lines) {
  std::set<std::string_view> distinct;
  std::size_t tuples = 0;
  for (const std::string_view line : lines) {
    for (Items items(line); items.peek().is_group('('); ++tuples)
      distinct.insert(items.take().text);
  }
  const auto is_quoted = [](std::string_view line) {
    Items items(line);
    return line.starts_with('\'') && items.take().kind == Item::Kind::quoted &&
           items.peek().separator < Separator::dash;
  };
  const bool grid = 2 * tuples > 3 * lines.size() && 5 * distinct.size() <= 4 * tuples;
  // The lines of a list that runs over several may start with quotes too.
  const auto opens_list = [](std::string_view line) { return !opening_list(line).closed; };
  if ((!grid && !most_lines(lines, is_quoted)) || any_of(lines, opens_list)) return std::nullopt;
  PlainRows plain;
  for (Items items(text); !items.done();) {
    const LineNumber line = items.peek().line;
    Cells row{take_name(items, false)};
    while (!items.done() && !items.peek().starts_line) row.push_back(take_cell(items, false));
    plain.add_row(row, line);
  }
  return plain;
}

std::optional<PlainRows> try_each_syntax(std::string_view text) {
  const auto lines = starts_of_lines(text);
  for (const auto rows_of : {rows_of_latex, rows_of_digits, rows_of_blocks, rows_of_names,
                             rows_of_lists, rows_of_links, rows_of_one_line}) {
    if (auto plain = lines.empty() ? std::nullopt : rows_of(text, lines)) return plain;
  }
  return std::nullopt;
}

}  // namespace

void PlainRows::add_row(const Cells& cells, LineNumber line) {
  if (cells.empty()) return;
  for (; last_line < line; ++last_line) text += '\n';
  for (const std::string& cell : cells) text.append(csv_cell(cell)) += cell_separator;
  text.back() = row_separator;
}

std::optional<PlainRows> strip_syntax(std::string_view text, bool headed) {
  const auto lines = starts_of_lines(text);
  if (auto plain = rows_between_bars(text, lines); plain || headed || lines.empty()) return plain;
  const char sign = line_end_sign(lines);
  const bool prompted = without_prompt(lines[0]) != lines[0];
  const bool bulleted = has_bullets(lines);
  if (!prompted && !bulleted && sign == '\0') return try_each_syntax(text);
  // Lists get the text before its line endings are stripped, since inside brackets a final comma or
  // semicolon separates items or rows.
  if (auto plain = prompted || bulleted ? std::nullopt : rows_of_lists(text, lines)) return plain;
  PlainRows bare{"", {}};
  for (Lines each(text); each.next();) {
    for (; bare.last_line < each.number(); ++bare.last_line) bare.text += '\n';
    std::string_view line = prompted ? without_prompt(each.indented_text()) : each.indented_text();
    if (bulleted) line = without_bullet(each.text());
    bare.text += line.substr(0, line.size() - (!prompted && line.ends_with(sign) ? 1 : 0));
  }
  bare.text += '\n';
  auto plain = try_each_syntax(bare.text);
  return plain ? std::move(plain) : std::move(bare);
}

}  // namespace tsp12::io
