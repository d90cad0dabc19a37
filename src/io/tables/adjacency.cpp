// Adjacency lists: a city, then its neighbours. The city may be left out where it is the number of
// the row, as in a list of lists or METIS, and NetworkX may give each neighbour a line.
#include <map>
#include <set>

#include "io/tables/table.hpp"

namespace tsp12::io {
namespace {

// The neighbour in a cell, without its value. It is empty if there is none.
std::string_view name_in(std::string_view cell) {
  return cell == empty_list ? "" : cell.substr(0, cell.find(value_separator));
}

struct Layout {
  Fit fit;
  std::size_t titles = 0;
  // The column of the first neighbour: 0 where the rows are the cities, numbered from
  // `first_number`, and 2 where each city's number of neighbours follows it.
  std::size_t start = 1;
  int first_number = 0;
  bool multiline = false;  // each neighbour has a line
};

// The sample read as adjacency lists, with counts that show how plausible that reading is.
struct Lists {
  Lists(const Table& table, const Layout& layout) {
    std::map<std::string, std::set<std::string_view>, std::less<>> lists;
    int number = layout.first_number;
    for (const Row& row : table.sample_from(layout.titles)) {
      const std::string city(layout.start == 0 ? std::to_string(number++) : row[0]);
      simple = simple && lists.count(city) == 0 &&
               (layout.start < 2 || to_whole(row[1]) == std::int64_t(row.width) - 2);
      auto& list = lists[city];
      for (std::size_t column = layout.start; column < row.width && row[column] != empty_list;
           ++column) {
        const std::string_view name = name_in(row[column]);
        const bool alike =
            to_number(name) ? to_whole(name) && to_whole(city) : !to_number(city) && !name.empty();
        simple = list.insert(name).second && simple && alike && name != city;
      }
    }
    for (const auto& [city, list] : lists) {
      for (const std::string_view name : list) {
        const auto other = lists.find(name);
        ++(other == lists.end() ? unknown : other->second.count(city) > 0 ? mutual : one_way);
      }
    }
    symmetric = simple && one_way == 0 && mutual > 0 && (unknown == 0 || !table.complete);
  }

  // No city has two rows or a wrong count, and no neighbour is repeated, is the city itself, or is
  // a name among numbers or a number among names.
  bool simple = true;
  bool symmetric = false;  // each edge is listed at both ends, as far as the sample shows
  // The neighbours that list the city in turn, that do not, and that have no row.
  std::size_t mutual = 0, one_way = 0, unknown = 0;
};

// For rows that each start with their city, but do not list each edge at both ends.
Fit fit_rows(const Table& table, std::size_t titles) {
  const Sample rows = table.sample_from(titles);
  const Lists lists(table, {Fit::no, titles});
  const std::size_t known = lists.mutual + lists.one_way;
  std::map<std::size_t, std::size_t> widths;
  std::size_t commonest = 0;
  for (const Row& row : rows) commonest = std::max(commonest, ++widths[row.width]);
  if (table.hints.keyed || table.hints.chained) {
    // Properties such as "age: 31", the places of cities and the columns of a table have keys too,
    // but their values are not keys as well, except for a coordinate now and then.
    const bool numbers =
        any_of(rows, [](auto& row) { return !to_number(row[0]) && to_number(row[1]); });
    const bool values =
        table.hints.lists ? widths.size() == 1 || numbers : widths.size() == 1 && numbers;
    const bool open =
        rows.size() > 1 && (known == 0 || (widths.count(3) > 0 && 3 * known < lists.unknown));
    return values && open && table.complete && !table.hints.arrows ? Fit::no : Fit::yes;
  }
  // Rows of two are the same graph as an edge list. Rows of several widths suggest lists, but those
  // of one cell only where every neighbour has a row, since an edge list may have them too.
  const auto has_third_name = [](const Row& row) { return row.width > 2 && !to_number(row[2]); };
  if (table.hints.arrows && any_of(rows, has_third_name)) return Fit::yes;
  if (widths.rbegin()->first < 3 || rows.size() < 2 || !lists.simple) return Fit::no;
  if (lists.unknown == 0 && (widths.size() > 1 || !to_number(rows.back()[0]))) return Fit::yes;
  if (lists.unknown == 0) return rows[0].width > 3 && titles == 0 ? Fit::maybe : Fit::no;
  // An edge may have a remark, or else an empty cell, but no remark is a city.
  const auto is_edge = [cities = column_of(rows, 0)](const Row& row) {
    return row.cells.size() == 3 && std::count(cities.begin(), cities.end(), row[2]) == 0;
  };
  const bool mostly_known =
      rows.size() > commonest + 1 && (lists.unknown <= known || !table.complete);
  if (!table.hints.arrows && (!mostly_known || all_of(rows, is_edge))) return Fit::no;
  return widths.size() - widths.count(1) > 1 ? Fit::yes : Fit::no;
}

// Whether a row above the lists is a title, whose words do not come back as cities, or a first row
// "n" or "n m" that counts the rows below it.
bool is_title(const Table& table, std::size_t index) {
  const Row& row = table.sample[index];
  const Sample below = table.sample_from(index + 1);
  if (below.size() < 3 || table.hints.lists) return false;
  if (!to_number(row[0]))
    return to_number(below.back()[0]) || (row.filled() > 1 && !comes_back(table, index, row.cells));
  return index == 0 && row.width <= 2 &&
         (table.complete ? to_whole(row[0]) == std::ssize(below)
                         : to_whole(row[0]) > std::ssize(below));
}

// The layout under which each edge is listed at both its ends, or else the plainest.
Layout find_layout(const Table& table) {
  if (table.hints.keyed || table.hints.chained) return {fit_rows(table, 0)};
  const Row& top = table.sample[0];
  const auto has_count = [](const Row& row) { return row.width == 2 && to_whole(row[1]); };
  if (any_of(table.sample, [](auto& row) { return row.width == 2 && row[1].starts_with('{'); }) &&
      any_of(top_of(table.sample), has_count))
    return {Fit::yes, index_of(table.sample, has_count), 2, 0, true};
  std::size_t titles = 0;
  while (titles < most_title_rows && is_title(table, titles)) ++titles;
  const Sample rows = table.sample_from(titles);
  const bool sized = titles == 1 && to_whole(top[0]);
  // Rows of two may be the neighbours of each city of a cycle, or simply edges. With three rows,
  // both readings give the same triangle.
  const bool pairs = all_of(rows, [](const Row& row) { return row.width == 2; });
  const bool wide = any_of(rows, [](const Row& row) { return row.width > 2; });
  const bool by_place = pairs ? table.hints.lists && rows.size() > 3 : table.hints.lists || sized;
  const Fit fit = pairs ? Fit::maybe : Fit::yes;
  for (const Layout& layout :
       {Layout{fit, titles}, {fit, titles, 2}, {fit, titles, 0}, {fit, titles, 0, 1}}) {
    if ((layout.start == 0 ? by_place : wide) && Lists(table, layout).symmetric) return layout;
  }
  // "3 1" above three more rows may be a city with one neighbour.
  if (sized && top.width == 2 && to_number(rows[0][0]) && fit_rows(table, 0) == Fit::yes)
    return {Fit::yes};
  return {wide ? fit_rows(table, titles) : Fit::no, titles};
}

}  // namespace

Fit fit_adjacency(const Table& table) { return find_layout(table).fit; }

Instance read_adjacency(Table& table, Threshold& threshold) {
  const Layout layout = find_layout(table);
  // a -> b -> c is a path, unless it is a linked list of a's neighbours.
  const bool paths = table.hints.chained && !Lists(table, layout).symmetric;
  Names names;
  const auto city_of = [&](const Rows& rows, City row) {
    if (rows.cell(0).empty() && layout.start > 0) refuse_half_edge(rows.line());
    return names.add(layout.start == 0 ? std::to_string(row + layout.first_number) : rows.cell(0),
                     rows.line());
  };
  // The cities are numbered in the order of their rows, before any is met as a neighbour.
  for (Rows rows = table.rows_from(layout.titles); !paths && !layout.multiline && rows.next();) {
    const City next = names.count();
    if (city_of(rows, next) != next && !table.hints.keyed && !table.hints.arrows)
      refuse_repeated_city(rows.cell(0), rows.line());
  }
  const City listed = names.count();
  EdgeCollector edges(threshold);
  City row = 0;
  for (Rows rows = table.rows_from(layout.titles); rows.next(); ++row) {
    City city = city_of(rows, row);
    std::int64_t left = layout.start == 2 ? require_whole(rows.cell(1), rows.line()) : 0;
    for (std::size_t column = layout.start; column < rows.width(); ++column, --left) {
      const std::string_view cell = rows.cell(column), name = name_in(cell);
      if (name.empty()) continue;
      const City neighbour = names.add(name, rows.line());
      if (layout.start == 0 && neighbour >= listed) refuse_unknown_city(name, rows.line());
      if (name.size() < cell.size()) edges.name_values("weight");
      edges.add(city, neighbour, rows.line(), cell.substr(std::min(name.size() + 1, cell.size())));
      if (paths) city = neighbour;
    }
    for (; layout.multiline && left > 0 && rows.next() && rows.cell(1).starts_with('{'); --left)
      edges.add(city, names.add(rows.cell(0), rows.line()), rows.line(),
                value_in(rows.cell(1), edges));
    if (layout.start == 2 && left != 0)
      fail(message("the row does not have as many neighbours as it announces"), rows.line());
  }
  table.note_titles(layout.titles);
  if (table.hints.directed && (paths || !table.hints.chained)) edges.mark_directed();
  if (paths) {
    table.note(message("a chain of arrows was read as a path"));
  } else if (layout.start == 0) {
    table.note(message("each row was read as the neighbours of a city, counting from {0}",
                       layout.first_number));
  } else if (!table.hints.keyed) {
    table.note(message("read as an adjacency list: each row is a city, then its neighbours"));
  }
  Instance instance = finish_named(table, names, edges, true);
  // Adjacency lists normally give each edge at both its ends, so repeats deserve no notice.
  std::erase_if(instance.notices,
                [](auto& notice) { return notice.code == MessageCode::repeated_edges; });
  return instance;
}

}  // namespace tsp12::io
