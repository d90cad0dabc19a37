// Finds the titles and the header above edges or points. The test throughout: their words do not
// come back in the rows below.
#include <map>
#include <set>

#include "io/tables/table.hpp"

namespace tsp12::io {
namespace {

using Kind = Header::Kind;

std::size_t commonest_width(Sample rows) {
  std::map<std::size_t, int> counts;
  std::size_t best = 2;
  for (const Row& row : rows) {
    if (row.filled() > 1 && ++counts[row.width] >= counts[best]) best = row.width;
  }
  return best;
}

bool starts_with_numbers(const Row& row) {
  return to_number(row[0]) && (row.filled() == 1 || to_number(row[1]));
}

// Whether the row has the headings that the user chose, or those of edges or of coordinates. Known
// words can mislead: "From A to B" is a title, and "start,end" may be an edge of a maze.
bool is_known_header(const Table& table, std::size_t index, Headings chosen) {
  const Row& row = table.sample[index];
  const auto is_chosen = [&](const std::string& cell) {
    return !to_whole(cell) && any_of(chosen, [&](auto& name) { return same_word(name, cell); });
  };
  if (table.hints.headed || (row.filled() > 1 && any_of(row.cells, is_chosen))) return true;
  if (table.hints.separator == any_spaces &&
      (row.width > commonest_width(table.sample) || any_of(row.cells, to_number)))
    return false;
  if (const auto ends = headed_ends(row.cells)) {
    const Cells words{row.cells[ends->first], row.cells[ends->second]};
    return same_word(words[0] + words[1], "sourcetarget") || !comes_back(table, index, words);
  }
  const auto axes = headed_axes(row.cells);
  return axes && to_number(table.sample[(index + table.sample.size()) / 2][axes->first]);
}

// A title is not as wide as the rows. Above numbers it may be, but a header is then the last row of
// words, and has no number of its own as "Graph 1" has.
bool is_title(const Table& table, std::size_t index) {
  const Row& row = table.sample[index];
  const Sample below = table.sample_from(index + 1);
  if (below.empty() || starts_with_numbers(row) ||
      comes_back(table, index, Headings(row.cells).first(std::min<std::size_t>(row.width, 2))))
    return false;
  const std::size_t width = commonest_width(table.sample);
  if (row.filled() == 1 || row[0].ends_with(':') || row.cells.size() < width ||
      row.width > std::max(width, below[0].cells.size()))
    return true;
  const Sample later = below.subspan(std::min(below.size() - 1, most_title_rows));
  if (row[0].empty() || below.size() < 2 || !all_of(later, starts_with_numbers)) return false;
  if (to_number(row[0]) || to_number(row[1])) return all_of(below, starts_with_numbers);
  return !to_number(below[0][0]) && !comes_back(table, index + 1, below[0].cells);
}

// The style of a name. Names share one if they differ only in their numbers, as "n7" and "n12" do,
// or if both are single letters or both words, with the same case of initial.
std::string style_of(std::string_view name) {
  std::string style;
  for (const char c : name) {
    if (!is_digit(c) || !style.ends_with('0')) style += is_digit(c) ? '0' : c;
  }
  if (contains(style, "0") || name.empty() || !is_letter(name[0])) return style;
  return std::string(name[0] < 'a' ? "Word" : "word").substr(0, name.size() == 1 ? 1 : 4);
}

// Judges a first row of words that come nowhere else, by how the names below it are written.
Kind judge_by_style(const Row& row, Sample below) {
  std::set<std::string> names, styles;
  for (const Row& other : below) names.insert({std::string(other[0]), std::string(other[1])});
  names.erase("");
  for (const std::string& name : names) styles.insert(style_of(name));
  const auto is_usual = [](std::string_view name) { return names_city(name) || names_role(name); };
  if (count_of(row.cells, is_usual) > 1 && !any_of(names, is_usual)) return Kind::likely;
  for (std::size_t column = 1; column < row.width; ++column) {
    const std::string stem = shared_stem(row[column - 1], row[column]);
    if (!any_of(names, [&](auto& name) { return heading_key(name).starts_with(stem); }))
      return Kind::likely;
  }
  const std::string style = style_of(row[0]);
  const bool alike = styles.count(style) > 0 || styles.count(style_of(row[1])) > 0;
  // Among single letters, u and v are headings unless t or w is a city.
  if (is_one_of(row.cells[0] + ',' + row.cells[1], "u,v i,j x,y s,t")) {
    const bool in_sequence = names.count({static_cast<char>(row[0][0] - 1)}) > 0 ||
                             names.count({static_cast<char>(row[1][0] + 1)}) > 0;
    return in_sequence ? Kind::unclear : Kind::likely;
  }
  const bool coded = contains(style, "0");
  if (styles == std::set{style} && style == style_of(row[1]) && (coded || style.size() == 1))
    return Kind::none;
  return styles.size() == 1 && !alike && names.size() > 3 && !coded ? Kind::likely : Kind::unclear;
}

Kind judge(const Table& table, std::size_t index) {
  const Row& row = table.sample[index];
  const Sample below = table.sample_from(index + 1);
  if (below.empty() || row.filled() < 2 || table.hints.arrows) return Kind::none;
  // pandas leaves the cell above its index empty, and heads the other columns 0, 1, …
  if (row[0].empty() && !below[0][0].empty()) return Kind::known;
  // Other numbers above names may count the cities and the edges.
  const auto has_number = [](const Row& one) { return to_number(one[0]) || to_number(one[1]); };
  if (starts_with_numbers(row) && !any_of(below, has_number))
    return row[0] == "0" && row[1] == "1" ? Kind::likely : Kind::unclear;
  if (has_number(row) || comes_back(table, index, row.cells)) return Kind::none;
  // A word heads a column of numbers, and beside a pair also one of dates or codes.
  for (std::size_t column = 0; column < row.width; ++column) {
    const std::string_view word = row[column];
    const auto cells = column_of(below, column);
    if (to_number(word) || word.starts_with('{')) return Kind::none;
    if (names_value(word) || (!word.empty() && all_of(cells, to_number))) return Kind::known;
    if (row.width > 2 && !has_digit(word) && all_of(cells, has_digit)) return Kind::likely;
  }
  return comes_back(table, index, row.cells, true) ? Kind::none : judge_by_style(row, below);
}

// A row such as "id,id" or "(km),(km)" between a header and numbers.
bool starts_with_units(Sample rows) {
  const auto is_unit = [&](std::size_t column) {
    return !to_number(rows[0][column]) && all_of(column_of(rows.subspan(1), column), to_number);
  };
  for (std::size_t column = 1; rows.size() > 2 && column < rows[0].width; ++column) {
    const std::string_view unit = rows[0][column];
    const bool alike = unit == rows[0][column - 1] || contains_any(unit.substr(0, 1), "([");
    if (alike && !unit.empty() && is_unit(column - 1) && is_unit(column)) return true;
  }
  return false;
}

}  // namespace

bool comes_back(const Table& table, std::size_t index, Headings words, bool anywhere) {
  std::set<std::string_view> sought(words.begin(), words.end());
  std::erase_if(sought, [](auto word) { return word.empty() || to_number(word) || word == "{}"; });
  const auto is_sought = [&](std::string_view cell) { return sought.count(cell) > 0; };
  Rows rows = table.rows_from(index + 1);
  for (std::size_t row = index + 1; (anywhere || row < table.sample.size()) && rows.next(); ++row) {
    // Files that were joined repeat their header.
    if (any_of(rows.cells(), is_sought) && Row(rows).cells != table.sample[index].cells)
      return true;
  }
  return false;
}

Header find_header(const Table& table, const ReadOptions& options) {
  const auto is_pair = [](const Row& row) { return row.width > 1 && starts_with_numbers(row); };
  const std::size_t last = index_of(top_of(table.sample), is_pair);
  std::size_t index = 0;
  while (index < last && !is_known_header(table, index, options.columns)) ++index;
  Kind kind = Kind::known;
  if (index == last) {
    for (index = 0; index < most_title_rows && is_title(table, index);) ++index;
    if (!is_one_of(options.format, "edges-with-header")) kind = judge(table, index);
  }
  if (kind != Kind::none && (kind == Kind::known || !is_one_of(options.format, "edges"))) {
    const Row& row = table.sample[index];
    const std::size_t first = index + (starts_with_units(table.sample_from(index + 1)) ? 2 : 1);
    return {kind, index, first, table.sample_from(first), row.width, row.cells};
  }
  Header header{Kind::none, index, index, table.sample_from(index), commonest_width(table.sample)};
  // SNAP and NumPy write the header as the last comment above the edges.
  Rows comment(table.rows_from(index + 1).last_comment(), table.hints.separator);
  if (comment.try_next() && comment.width() == header.width &&
      (headed_ends(Row(comment).cells) || names_value(comment.cell(2))))
    header.headings = Row(comment).cells;
  return header;
}

void note_header(Table& table, const Header& header) {
  table.note_titles(header.titles);
  // The words of a known header may yet be cities, among names below the sample.
  const bool sure = header.kind == Kind::known &&
                    (table.complete || header.width > 2 || to_number(table.sample.back()[0]) ||
                     same_word(header.heading(0), "source"));
  for (std::size_t index = header.titles + (sure ? 1 : 0); index < header.first_row; ++index)
    table.note(message("read as a header: “{0}”", table.sample[index].quoted())
                   .at_line(table.sample[index].line));
}

TableView view_of(const Header& header) {
  constexpr std::size_t most_rows = 4;
  constexpr std::size_t most_columns = 50;
  const auto shortened = [&](Cells cells) {
    cells.resize(std::min(header.width, most_columns));
    for (std::string& cell : cells) cell = excerpt(cell);
    return cells;
  };
  TableView view;
  if (!header.headings.empty()) view.headings = shortened(header.headings);
  for (const Row& row : header.rows) {
    if (row.filled() > 1 && view.rows.size() < most_rows) view.rows.push_back(shortened(row.cells));
  }
  return view;
}

}  // namespace tsp12::io
