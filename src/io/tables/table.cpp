// Splits a text into cells, with the separator that suits it best.
#include "io/tables/table.hpp"

namespace tsp12::io {
namespace {

// Takes the first rows. It stops early at a malformed one, which `rows.problem()` then describes.
std::vector<Row> sample_of(Rows& rows) {
  constexpr std::size_t most_rows = 1000;
  constexpr std::size_t most_cells = 100'000;
  std::vector<Row> sample;
  for (std::size_t cells = 0; sample.size() < most_rows && rows.try_next();) {
    cells += sample.emplace_back(rows).cells.size();
    if (cells > most_cells && sample.size() > most_title_rows) break;
  }
  return sample;
}

// Whether the first cell shows that the row was split at the wrong sign.
bool holds_several_cells(std::string_view cell) {
  return cell.ends_with(',') || cell.ends_with(';') || contains(cell, " {'") ||
         (contains(cell, " \"") && std::count(cell.begin(), cell.end(), '"') % 2 == 1) ||
         (contains_any(cell, " \t") && to_number(take_word(cell)) && to_number(take_word(cell)));
}

// Scores a separator by the share of the rows that it splits, from 0 to 1. One that reveals a known
// header scores 2, and so beats any share. One that meets a malformed row scores 0.
double score_of(std::string_view text, char separator) {
  Rows rows(text, separator);
  const std::vector<Row> sample = sample_of(rows);
  const auto is_split = [](auto& row) { return row.filled() > 1 && !holds_several_cells(row[0]); };
  const auto is_header = [&](const Row& row) { return is_split(row) && headed_ends(row.cells); };
  const auto could_be = [&](auto& row) { return is_split(row) || contains_any(row[0], " \t,;"); };
  if (rows.problem() || !any_of(sample, is_split)) return 0;
  if (any_of(top_of(sample), is_header)) return 2;
  return static_cast<double>(count_of(sample, is_split)) / count_of(sample, could_be);
}

char find_separator(std::string_view text) {
  const std::string_view start = trim(text).substr(0, 6);
  const bool declared = start.size() == 6 && is_one_of(start.substr(0, 4), "sep=");
  std::pair best{0.49, any_spaces};
  for (const char separator : {'\t', ';', ',', '|'}) {
    if (declared && start[4] == separator && is_line_end(start[5])) return separator;
    const double score =
        contains(text.substr(0, 1 << 22), {&separator, 1}) ? score_of(text, separator) : 0;
    if (score > best.first) best = {score, separator};
  }
  return best.second;
}

// Whether the text is a table under a header, whatever signs its other cells hold. Pasted syntax
// shows before the first separator, so this looks for a row that starts with a mere word, and is
// either a known header or as long as every row below it.
bool has_header(std::string_view text, char separator) {
  Rows rows(text, separator);
  const std::vector<Row> sample = sample_of(rows);
  bool code = false;  // the rows may be those of a list or an assignment
  for (std::size_t i = 0; i < std::min(sample.size(), most_title_rows); ++i) {
    const Row& row = sample[i];
    code = code || (contains_any(row[0], "[{\\=") && !row[0].starts_with("sep="));
    if (row.filled() < 2) continue;
    const bool known = headed_ends(row.cells).has_value();
    const bool even = all_of(Sample(sample).subspan(i), [&](const Row& other) {
      return other.cells.size() == row.cells.size() || other.filled() == 1;
    });
    // Arrows, dashes and bullets start with the byte E2.
    const bool word = !contains_any(row[0].substr(0, 1), "0123456789([{'*-\xE2");
    if (!word || row[row.width - 1].ends_with(';')) return false;
    if (separator == any_spaces) return known && even && !code && row.width == 2;
    if (!known && (code || contains_any(row[0], ":->(&\xE2"))) return false;
    if (known || (even && i + 1 < sample.size())) return true;
  }
  return false;
}

// R and pandas put no heading above their column of row numbers, so the other headings seem to
// stand one column too far left. A title may have one word fewer than the rows by chance, but it is
// neither indented nor quoted.
bool lacks_first_heading(const Table& table) {
  const Row& top = table.sample[0];
  const Sample below = table.sample_from(1);
  const auto is_longer = [&](auto& row) { return row.width == top.width + 1 && to_whole(row[0]); };
  if (below.size() < 2 || top.width < 2 || top[0].empty() || !all_of(below, is_longer))
    return false;
  Lines lines(table.text);
  lines.next();
  const bool printed = lines.indented_text().starts_with("  ") || lines.text().starts_with('"');
  // A header of numbers counts the columns from 0 or 1. Any other is more likely a first row "n m".
  return (to_number(top[0])
              ? printed && to_whole(top[0]) <= 1
              : printed || !to_number(below[0][1]) || is_one_of(top[0], "v1 x lat")) &&
         (rows_are_numbered(below) || headed_ends(top.cells));
}

}  // namespace

std::string Row::quoted() const {
  std::string text;
  for (std::size_t column = 0; column < width; ++column) text += cells[column] + ' ';
  return excerpt(trim(text));
}

std::vector<std::string_view> column_of(Sample rows, std::size_t column) {
  std::vector<std::string_view> cells;
  for (const Row& row : rows) {
    if (row.filled() > 1) cells.push_back(row[column]);
  }
  return cells;
}

bool rows_are_numbered(Sample rows) {
  std::int64_t next = !rows.empty() && to_whole(rows[0][0]) == 0 ? 0 : 1;
  return all_of(rows, [&](const Row& row) { return to_whole(row[0]) == next++; });
}

Table::Table(std::string_view whole_text, SyntaxHints syntax_hints)
    : text(whole_text), hints(std::move(syntax_hints)) {
  if (trim(text).empty()) refuse_unknown_format();
  if (hints.separator == '\0') hints.separator = find_separator(text);
  Rows rows(text, hints.separator);
  sample = sample_of(rows);
  if (const auto& problem = rows.problem()) refuse(*problem);
  if (sample.empty()) fail(message("the file holds only comments"));
  complete = !rows.try_next() && !rows.problem();
  if (!lacks_first_heading(*this)) return;
  sample[0].cells.emplace(sample[0].cells.begin());
  ++sample[0].width;
}

Table table_of(PlainRows plain) {
  auto text = std::make_unique<std::string>(std::move(plain.text));
  Table table(*text, std::move(plain.hints));
  table.rewritten = std::move(text);
  return table;
}

Table table_in(std::string_view text, const ReadOptions& options) {
  const char separator = options.sheet ? '\t' : find_separator(text);
  auto plain = options.sheet ? std::nullopt : strip_syntax(text, has_header(text, separator));
  // A user who asks for edges from lines such as "a: b" means that the colons belong to the names.
  const bool edges = options.format.starts_with("edges") || !options.columns.empty();
  if (plain && !(edges && plain->hints.keyed)) return table_of(std::move(*plain));
  return Table(text, {.separator = separator});
}

Rows Table::rows_from(std::size_t row) const {
  Rows rows(text, hints.separator);
  for (; row > 0; --row) rows.next();
  return rows;
}

void Table::note_titles(std::size_t count) {
  for (const Row& row : Sample(sample).first(count))
    note_title(hints.notices, row.quoted(), row.line);
}

void Table::note_comments(const Rows& rows, std::size_t first) {
  if (const auto count = rows.comment_count() - rows_from(first + 1).comment_count(); count > 0) {
    note(message("lines skipped as comments (# or %): {0}, the last “{1}”", count,
                 excerpt(trim(rows.last_comment()))));
  }
}

}  // namespace tsp12::io
