// Finds the two columns that hold the cities: those that the user chose, or that are so headed, or
// else the pair that shares values. Where that leaves a doubt, the user is asked.
#include <set>

#include "io/tables/table.hpp"

namespace tsp12::io {
namespace {

// What the sample shows of one column.
struct Column {
  std::size_t index;
  std::string heading;
  std::set<std::string_view> values;
  bool repeats;
  bool numeric;
};

// How two columns would do as the ends of the edges.
struct Overlap {
  Overlap(Sample rows, const Column& first, const Column& second) {
    for (const Row& row : rows) {
      const std::string_view value = row[first.index];
      if (second.values.count(value) == 0) continue;
      ++(value == row[second.index] ? loops : shared);
      // Marks, years and weights have values in common by chance. Names and long numbers do not.
      telling = telling || to_number(value).value_or(1e4) >= 1e4;
    }
    looped = loops > 1 && 4 * loops >= std::ssize(rows);
    telling = telling && shared > 0 && !looped;
  }

  int shared = 0;  // rows whose first value is the second value of another row
  int loops = 0;
  bool looped = false;  // too many loops for a list of edges
  bool telling = false;
};

// The columns that could hold cities. Those of decimals cannot, nor can an index with no heading.
// Those headed as values or as an index are set aside as long as a pair remains.
std::vector<Column> candidates(const Header& header, bool spaced) {
  std::vector<Column> columns;
  for (std::size_t index = 0; index < std::min<std::size_t>(header.width, 30); ++index) {
    auto cells = column_of(header.rows, index);
    std::erase(cells, "");
    const std::set values(cells.begin(), cells.end());
    const bool row_names = index == 0 && !header.headings.empty() && header.heading(0).empty();
    if (cells.empty() || row_names || 2 * count_of(cells, is_fraction) > cells.size()) continue;
    columns.push_back(
        {index, heading_key(header.heading(index)), values, values.size() < cells.size(),
         all_of(values, [](auto cell) { return to_number(cell) || cell[0] == '{'; })});
  }
  for (const char* words :
       {"w km time minutes count score strength", "id index edge edgeid no row unnamed0"}) {
    const auto is_other = [&](auto& one) {
      return names_value(one.heading) || is_one_of(one.heading, words);
    };
    if (count_of(columns, is_other) + 1 < columns.size()) std::erase_if(columns, is_other);
  }
  // So is a word that every row repeats, as in "1 to 2" or "e 1 2". The hub of a star is repeated
  // too, but what stands beside it is then no pair.
  const auto is_word = [](auto& one) {
    return one.repeats && one.values.size() == 1 && !one.numeric;
  };
  if (spaced && columns.size() == 3 && is_word(columns[1]) &&
      columns[0].numeric == columns[2].numeric)
    return {columns[is_word(columns[0]) && is_one_of(*columns[0].values.begin(), "e edge") ? 1 : 0],
            columns[2]};
  std::vector<Column> rest = columns;
  std::erase_if(rest, is_word);
  const bool pair = rest.size() > 1 && ((rest[0].numeric && rest[1].numeric) ||
                                        Overlap(header.rows, rest[0], rest[1]).shared > 0);
  return pair ? rest : columns;
}

// Whether two headings go together, as "u" and "v", "Ort1" and "Ort2" or "student" and "friend" do.
bool are_paired(const std::string& first, const std::string& second) {
  return !shared_stem(first, second).empty() || is_one_of(first + second, "uv ij ab st") ||
         (names_role(second) && (names_city(first) || names_role(first))) ||
         (names_city(first) && first == second);
}

// Whether the first two of the columns hold the cities, when nothing tells for another pair.
bool first_two_fit(const Header& header, const std::vector<Column>& columns) {
  const Column& first = columns[0];
  const Column& second = columns[1];
  const Overlap overlap(header.rows, first, second);
  const bool headed = !header.headings.empty();
  const bool pair = columns.size() == 2, alike = first.numeric == second.numeric;
  // Under a header, a hub may as well pair with a third column of distinct names written like it.
  const bool rival = headed && !pair && !columns[2].repeats &&
                     has_digit(*columns[2].values.begin()) == has_digit(*second.values.begin());
  const bool star = !pair && !columns[2].numeric &&
                    (first.values.size() == 1 || (second.values.size() == 1 && !rival));
  const bool valued = pair || (!headed && (first.numeric || columns[2].numeric));
  // Columns that share nothing may join two kinds of thing, as people and their clubs. But a table
  // of cities has a row for each, with a name beside a number, more columns, or a heading "city".
  if (overlap.looped || (overlap.shared == 0 && !first.repeats &&
                         (!alike || names_city(first.heading) || !(valued || star))))
    return false;
  if (pair) return true;
  // Among small numbers, a column that numbers or groups the rows shares values with the cities
  // too. With no header "u v weight" is the custom, and the rows of a path or a cycle seem
  // numbered.
  const Overlap next(header.rows, second, columns[2]);
  const bool numbered =
      first.index == 0 && header.rows.size() > 3 && rows_are_numbered(header.rows);
  if (numbered && overlap.loops > 0) return false;
  if (overlap.shared > 0)
    return (numbered ? !second.repeats : !headed) || next.shared == 0 || next.loops > overlap.loops;
  if (first.repeats)
    return second.repeats ? !headed || columns[2].numeric : alike && (star || !headed);
  return second.values.size() == 1 || 2 * next.shared <= std::ssize(header.rows);
}

Columns infer_ends(const Table& table, const Header& header, bool ask) {
  const std::vector<Column> columns = candidates(header, table.hints.separator == any_spaces);
  Columns found;
  std::vector<ColumnPair> telling;
  bool shared = false;
  for (auto a = columns.begin(); a != columns.end(); ++a) {
    // With no header, the columns after a first pair that shares values describe its edge.
    if (a - columns.begin() == 2 && header.headings.empty() && shared &&
        (a->numeric || !columns[0].numeric))
      break;
    for (auto b = a + 1; b != columns.end(); ++b) {
      const Overlap overlap(header.rows, *a, *b);
      if (overlap.telling) telling.emplace_back(a->index, b->index);
      shared = shared || overlap.shared > 0;
    }
  }
  if (columns.size() > 1) {
    found.ends = {columns[0].index, columns[1].index};
    if (are_paired(columns[0].heading, columns[1].heading)) return found;
    if (telling.size() == 1) return {telling[0]};
    found.sure = shared || (columns[0].repeats && columns[1].repeats);
    if (telling.empty() && first_two_fit(header, columns)) return found;
  }
  if (!ask || column_of(header.rows, 0).empty()) return found;
  const auto [first, second] = telling.empty() ? found.ends : telling[0];
  const auto example = std::to_string(first + 1) + ',' + std::to_string(second + 1);
  const Message question =
      shared
          ? message("it is not clear which columns hold the cities: choose two, for example “{0}”",
                    example)
          : message(
                "no two columns share values, so this looks like a table of cities; if it lists "
                "edges, choose two columns, for example “{0}”",
                example);
  fail(question.with_remedies({.columns = true}), table.sample[header.titles].line);
}

std::size_t chosen_column(const Header& header, const std::string& name) {
  const auto number = to_whole(trim(name));
  for (std::size_t column = 0; column < header.width; ++column) {
    if (number ? *number - 1 == static_cast<std::int64_t>(column)
               : same_word(header.heading(column), name))
      return column;
  }
  fail(message("there is no column “{0}”: give a heading, or a number from 1 to {1}", excerpt(name),
               header.width)
           .with_remedies({.columns = true}));
}

}  // namespace

Columns find_columns(const Table& table, const Header& header, const ReadOptions& options) {
  if (const auto& names = options.columns; !names.empty()) {
    const ColumnPair ends{chosen_column(header, names.front()),
                          chosen_column(header, names.back())};
    if (names.size() == 2 && ends.first != ends.second) return {ends};
    fail(message("choose two different columns").with_remedies({.columns = true}));
  }
  const auto ends = headed_cities(header.headings);
  return ends ? Columns{*ends} : infer_ends(table, header, options.format.empty());
}

}  // namespace tsp12::io
