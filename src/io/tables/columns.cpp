// Finds the two columns that hold the cities: those that the user chose, or that are so headed, or
// else the pair that shares values. Where that leaves a doubt, the user is asked.
#include <set>

#include "io/tables/table.hpp"

namespace tsp12::io {
namespace {

// What the sample shows of one column.
struct Column {
  enum class Kind { numbers, codes, words };  // a code has digits, as "N7" and a date do

  std::size_t index;
  std::string heading;
  std::set<std::string_view> values;
  bool repeats;
  Kind kind;
};

bool is_numeric(const Column& column) { return column.kind == Column::Kind::numbers; }

// The word in every row of the column, or nothing.
std::string_view repeated_word(const Column& column) {
  const bool constant = column.repeats && column.values.size() == 1;
  return constant && column.kind == Column::Kind::words ? *column.values.begin() : "";
}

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
std::vector<Column> candidates(const Header& header) {
  std::vector<Column> columns;
  for (std::size_t index = 0; index < std::min<std::size_t>(header.width, 30); ++index) {
    auto cells = column_of(header.rows, index);
    std::erase(cells, "");
    const std::set values(cells.begin(), cells.end());
    const bool row_names = index == 0 && !header.headings.empty() && header.heading(0).empty();
    if (cells.empty() || row_names || 2 * count_of(cells, is_fraction) > cells.size()) continue;
    const auto is_number = [](auto cell) { return to_number(cell) || cell[0] == '{'; };
    const Column::Kind kind = all_of(values, is_number)   ? Column::Kind::numbers
                              : all_of(values, has_digit) ? Column::Kind::codes
                                                          : Column::Kind::words;
    columns.push_back(
        {index, heading_key(header.heading(index)), values, values.size() < cells.size(), kind});
  }
  return columns;
}

// Sets aside the columns that say something else, as long as a pair remains.
void set_others_aside(std::vector<Column>& columns, bool spaced) {
  const auto set_aside = [&](auto test) {
    if (count_of(columns, test) + 2 <= columns.size()) std::erase_if(columns, test);
  };
  for (const char* words :
       {"w km time minutes count score rating strength", "id index edge edgeid no row unnamed0"})
    set_aside([&](auto& one) { return names_value(one.heading) || is_one_of(one.heading, words); });
  // A word that every row repeats is the hub of a star, unless it leaves two numbers, or the rows
  // are phrases: "e A B", or "Ann knows Bob" with its verb in lower case.
  std::vector<Column> rest = columns;
  std::erase_if(rest, [](auto& one) { return !repeated_word(one).empty(); });
  if (rest.size() > 1 && is_numeric(rest[0]) && is_numeric(rest[1])) columns = rest;
  if (!spaced) return;
  set_aside([](auto& one) { return one.index == 0 && is_one_of(repeated_word(one), "e edge"); });
  set_aside([](auto& one) { return one.index == 1 && repeated_word(one) >= "a"; });
}

// Whether two headings go together, as "u" and "v" or "student" and "friend" do.
bool are_paired(const std::string& first, const std::string& second) {
  return is_one_of(first + second, "uv ij ab st") || (names_city(first) && first == second) ||
         (names_role(second) && (names_city(first) || names_role(first)));
}

// Whether the first column may only number or group the rows, and the next two hold the cities.
// With no header, "u v weight" is the custom, and it takes more to doubt it.
bool next_two_fit(const Header& header, const std::vector<Column>& columns,
                  const Overlap& overlap) {
  const Column &first = columns[0], &second = columns[1], &third = columns[2];
  const Overlap next(header.rows, second, third);
  const bool headed = !header.headings.empty();
  const bool numbered =
      first.index == 0 && header.rows.size() > 3 && rows_are_numbered(header.rows);
  if (numbered && overlap.loops > 0) return true;
  if (second.kind != third.kind || next.loops > overlap.loops) return false;
  // The rows of a path or a cycle seem numbered too, but no city then comes twice in a column.
  if (overlap.shared > 0) return next.shared > 0 && (numbered ? second.repeats : headed);
  if (first.kind != second.kind) return headed || next.shared > 0 || !second.repeats;
  if (headed) return next.shared > 0 || (second.values.size() == 1 && !third.repeats);
  return !first.repeats && 2 * next.shared > std::ssize(header.rows);
}

// Whether the first two of the columns hold the cities, when nothing tells for another pair.
bool first_two_fit(const Header& header, const std::vector<Column>& columns) {
  const Column &first = columns[0], &second = columns[1];
  const Overlap overlap(header.rows, first, second);
  const bool pair = columns.size() == 2, headed = !header.headings.empty();
  if (overlap.looped || (!pair && next_two_fit(header, columns, overlap))) return false;
  if (overlap.shared > 0) return true;
  // Columns that share nothing may join two kinds of thing, as people and their clubs. But names
  // among other columns make a table of cities. So does a row for each value, unless it is a bare
  // pair, a star or "u v weight".
  const bool named = first.heading.ends_with("name") || second.heading.ends_with("name");
  if (named && header.width > 2) return false;
  if (first.repeats && (pair || second.repeats)) return pair || !headed || is_numeric(columns[2]);
  if (!first.repeats && (named || names_city(first.heading))) return false;
  if (pair) return is_numeric(first) == is_numeric(second);
  const bool star = first.values.size() == 1 || second.values.size() == 1;
  const bool valued = first.repeats || is_numeric(first) || is_numeric(columns[2]);
  return first.kind == second.kind && (star || (valued && !headed));
}

Columns infer_ends(const Table& table, const Header& header, bool ask) {
  std::vector<Column> columns = candidates(header);
  set_others_aside(columns, table.hints.separator == any_spaces);
  Columns found;
  std::vector<ColumnPair> telling;
  bool shared = false;
  for (auto a = columns.begin(); a != columns.end(); ++a) {
    // With no header, the columns after a first pair that shares values describe its edge.
    if (a - columns.begin() == 2 && header.headings.empty() && shared &&
        (is_numeric(*a) || !is_numeric(columns[0])))
      break;
    for (auto b = a + 1; b != columns.end(); ++b) {
      const Overlap overlap(header.rows, *a, *b);
      // Small numbers tell only under headings that go together, as in "line,u,v".
      const bool headed = overlap.shared > 0 && a->index == 1 && are_paired(a->heading, b->heading);
      if (overlap.telling || (headed && !names_city(columns[0].heading)))
        telling.emplace_back(a->index, b->index);
      shared = shared || overlap.shared > 0;
    }
  }
  if (columns.size() > 1) {
    found.ends = {columns[0].index, columns[1].index};
    if (are_paired(columns[0].heading, columns[1].heading) ||
        !shared_stem(columns[0].heading, columns[1].heading).empty())
      return found;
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
