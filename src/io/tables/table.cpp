#include "io/tables/table.hpp"

namespace tsp12::io {
namespace {

// Takes the first rows. It stops early at a malformed one, which `rows.problem()` then describes.
std::vector<Row> sample_of(Rows& rows) {
  constexpr std::size_t most_rows = 200;
  constexpr std::size_t most_cells = 100'000;
  std::vector<Row> sample;
  std::size_t cells = 0;
  while (sample.size() < most_rows && rows.try_next()) {
    cells += sample.emplace_back(rows).cells.size();
    if (cells > most_cells && sample.size() > most_title_rows) break;
  }
  return sample;
}

// Whether the first cell shows that the row was split at the wrong sign.
bool holds_several_cells(std::string_view cell) {
  if (cell.ends_with(',') || cell.ends_with(';') || contains(cell, " {'")) return true;
  if (contains(cell, " \"") && std::count(cell.begin(), cell.end(), '"') % 2 == 1) return true;
  const std::size_t space = cell.find_first_of(" \t");
  if (space == std::string_view::npos || !to_number(cell.substr(0, space))) return false;
  cell.remove_prefix(space);
  return to_number(take_word(cell)).has_value();
}

// Scores a separator by the share of the rows that it splits, from 0 to 1. One that reveals a known
// header scores 2, and so beats any share.
double fit_of(std::string_view text, char separator) {
  Rows rows(text, separator);
  const std::vector<Row> sample = sample_of(rows);
  // A malformed row counts against this separator. If it is malformed under the one chosen too, the
  // table reports it.
  if (rows.problem()) return 0;
  double split = 0;
  double informative = 0;
  for (std::size_t i = 0; i < sample.size(); ++i) {
    const Row& row = sample[i];
    if (row.filled() > 1 && !holds_several_cells(row[0])) {
      if (i < most_title_rows && headed_ends(row)) return 2;
      ++split;
    } else if (row[0].find_first_of(" \t,;") == std::string_view::npos) {
      continue;  // one word, whatever the separator
    }
    ++informative;
  }
  return split == 0 ? 0 : split / informative;
}

char find_separator(std::string_view text) {
  const std::string_view start = trim(text).substr(0, 6);
  if (start.size() == 6 && is_one_of(start.substr(0, 4), "sep=") && is_line_end(start[5]) &&
      contains(",;|\t", start.substr(4, 1))) {
    return start[4];
  }
  char best = any_spaces;
  double best_fit = 0.49;
  for (const char separator : {'\t', ';', ',', '|'}) {
    if (!contains(text.substr(0, 1 << 22), {&separator, 1})) continue;
    const double fit = fit_of(text, separator);
    if (fit > best_fit) {
      best = separator;
      best_fit = fit;
    }
  }
  return best;
}

// Whether a heading is one of `words`, alone or with a noun: "from", "FromNodeId", "city_from".
bool names_end(std::string_view key, std::string_view words) {
  constexpr std::string_view nouns = "id node nodeid vertex city name label ville sommet";
  while (!words.empty()) {
    const std::string_view word = take_word(words);
    if (key == word || (key.starts_with(word) && is_one_of(key.substr(word.size()), nouns)) ||
        (key.ends_with(word) && is_one_of(key.substr(0, key.size() - word.size()), nouns))) {
      return true;
    }
  }
  return false;
}

// R and pandas put no heading above their column of row numbers, so the other headings seem to
// stand one column too far left. This inserts an empty heading.
void head_row_names(Table& table) {
  Row& header = table.sample[0];
  const Sample below = Sample(table.sample).subspan(1);
  const auto has_one_more = [&](const Row& row) {
    return row.width == header.width + 1 && to_whole(row[0]);
  };
  if (below.size() < 2 || header.width < 2 || header[0].empty() ||
      !std::all_of(below.begin(), below.end(), has_one_more)) {
    return;
  }
  Lines lines(table.text);
  while (lines.next() && lines.number() < header.line) {
  }
  const std::string_view line = lines.indented_text();
  const bool named =
      !to_number(header[0]) && (!to_number(below[0][1]) || is_one_of(header[0], "v1 x lat"));
  if (!named && !line.starts_with("  ") && !line.starts_with('"')) return;
  // A header of numbers must count the columns from 0 or 1, above numbered rows. Any other is more
  // likely a first row "n m".
  if (to_number(header[0]) && (to_whole(header[0]) > 1 || !rows_are_numbered(below))) return;
  if (!rows_are_numbered(below) && !headed_ends(header)) return;
  header.cells.emplace(header.cells.begin());
  ++header.width;
}

}  // namespace

std::size_t Row::filled() const {
  return cells.size() - std::count(cells.begin(), cells.end(), std::string_view());
}

std::string heading_key(std::string_view heading) {
  std::string key = lower_case(heading.substr(0, 40));
  std::erase_if(key, [](char c) { return (c & 0x80) == 0 && !is_letter(c) && !is_digit(c); });
  return key;
}

bool rows_are_numbered(Sample rows) {
  const auto first = rows.empty() ? std::nullopt : to_whole(rows[0][0]);
  if (!first || *first > 1) return false;
  std::int64_t next = *first;
  return std::all_of(rows.begin(), rows.end(),
                     [&](const Row& row) { return to_whole(row[0]) == next++; });
}

Table::Table(std::string_view whole_text, SyntaxHints syntax_hints)
    : text(whole_text),
      hints(std::move(syntax_hints)),
      separator(hints.separator != '\0' ? hints.separator : find_separator(text)) {
  Rows rows(text, separator);
  sample = sample_of(rows);
  if (rows.problem()) refuse(*rows.problem());
  if (sample.empty()) fail(message("the file holds only comments"));
  complete = !rows.try_next() && !rows.problem();
  head_row_names(*this);
}

Rows Table::rows_from(std::size_t row) const {
  Rows rows(text, separator);
  for (; row > 0; --row) rows.next();
  return rows;
}

Message titles_notice(const Table& table, std::size_t count) {
  const Row& first = table.sample[0];
  std::string title;
  for (std::size_t column = 0; column < first.width; ++column) title += first.cells[column] + ' ';
  return titles_notice(count, title, first.line);
}

std::optional<Ends> headed_ends(const Row& row) {
  std::optional<std::size_t> source;
  std::optional<std::size_t> target;
  for (std::size_t column = 0; column < row.width; ++column) {
    const std::string key = heading_key(row[column]);
    if (!source && names_end(key, "source src from origin start origine depart départ")) {
      source = column;
    } else if (!target &&
               names_end(key, "target tgt dst dest destination to end cible arrivee arrivée")) {
      target = column;
    }
  }
  if (!source || !target) return std::nullopt;
  return Ends{*source, *target};
}

}  // namespace tsp12::io
