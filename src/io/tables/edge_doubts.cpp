// Any two columns can pass for an edge list. These tests look at the rest of the table for signs
// that it is something else.
#include <set>

#include "io/tables/table.hpp"

namespace tsp12::io {
namespace {

constexpr Remedies choose_edges{.formats = {"edges"}};

template <class Test>
bool most_rows(Sample rows, Test test) {
  return 2 * std::count_if(rows.begin(), rows.end(), test) > std::ssize(rows);
}

// Whether a name still holds an arrow, half a bracket or the like, which shows that the text is in
// a syntax that could not be stripped.
bool holds_syntax(std::string_view name) {
  const auto count = [&](std::string_view signs) {
    return std::count_if(name.begin(), name.end(), [&](char c) {
      return contains(signs, {&c, 1});
    });
  };
  return name.ends_with(':') || name.ends_with(';') ||
         (name.starts_with('"') && count("\"") == 1) || name == "=" || contains(name, " = ") ||
         (name.starts_with('<') && !contains(name, ">")) || name == "&" ||
         count("([{") != count(")]}") || contains(name, "->") || contains(name, "→") ||
         (name.starts_with('<') && contains(name, "</"));
}

// Whether many rows name a city after their pair. That happens in adjacency lists, in lines such as
// "a knows b", and when names were split at their spaces.
bool has_cities_past_the_pair(Sample rows, Ends ends) {
  std::set<std::string_view> sources;
  for (const Row& row : rows) sources.insert(row[ends.source]);
  const auto has_one = [&](const Row& row) {
    for (std::size_t column = ends.target + 1; column < row.width; ++column) {
      if (!row[column].empty() && !to_number(row[column]) && sources.count(row[column]) > 0)
        return true;
    }
    return false;
  };
  return 3 * std::count_if(rows.begin(), rows.end(), has_one) > std::ssize(rows);
}

// Whether the table has a row for each city, with its attributes. The sign is a first column,
// numbered or headed "id" or "name", in which no city comes twice.
bool is_table_of_cities(const Table& table, const EdgeLayout& layout, Sample rows) {
  const auto is_named = [](const Row& row) { return !row[1].empty() && !to_number(row[1]); };
  if (!layout.header && layout.width == 2 && rows.size() > 2 && rows_are_numbered(rows) &&
      std::all_of(rows.begin(), rows.end(), is_named)) {
    std::set<std::string_view> names;
    for (const Row& row : rows) names.insert(row[1]);
    if (names.size() == rows.size()) return true;
  }
  const Row& header = layout.header ? *layout.header : table.sample[layout.first_edge];
  if (!layout.header) rows = rows.subspan(1);
  const std::string first = heading_key(header[0]);
  const std::string second = heading_key(header[1]);
  constexpr std::string_view nouns = "id node nodeid vertex name label city town nom ville";
  if (!is_one_of(first, nouns)) return false;
  if (first == "id" && is_one_of(second, "label name nom")) return true;
  if (layout.ends.source > 0 || second == first ||
      (layout.value && names_distance(header[*layout.value])) ||
      is_one_of(second,
                "friend neighbor neighbour parent child next voisin other knows partner manager "
                "with to target destination")) {
    return false;
  }
  std::set<std::string_view> cities;
  for (const Row& row : rows) cities.insert(row[0]);
  return cities.size() == rows.size() &&
         std::none_of(rows.begin(), rows.end(),
                      [&](const Row& row) { return row[1] != row[0] && cities.count(row[1]) > 0; });
}

// Whether the table is a block of numbers that looks more like a matrix than like edges with
// values.
bool is_wide_block(Sample rows, const EdgeLayout& layout) {
  const auto is_small = [&](const Row& row) { return is_one_of(row[layout.ends.target], "0 1 2"); };
  if (rows.back().width < 4) return false;
  if (std::all_of(rows.begin(), rows.end(), is_small)) return true;
  const auto is_numbers = [](const Row& row) {
    return std::all_of(row.cells.begin() + 1, row.cells.begin() + row.width, to_number);
  };
  if (layout.header || !std::all_of(rows.begin(), rows.end(), is_numbers)) return false;
  // An edge may have a weight and a time. More than that, or one row a city, is something else.
  return layout.width > 5 || rows.size() < layout.width ||
         (rows.size() == layout.width && layout.width > 4) || !to_number(rows[0][0]);
}

}  // namespace

std::optional<Message> doubt_edges(const Table& table, const EdgeLayout& layout) {
  const Sample rows = Sample(table.sample).subspan(layout.first_edge);
  if (rows.empty() || (layout.header && headed_ends(*layout.header))) return std::nullopt;
  const Ends ends = layout.ends;
  const LineNumber line = rows[0].line;
  const auto has_syntax_left = [&](const Row& row) {
    return holds_syntax(row[ends.source]) || holds_syntax(row[ends.target]);
  };
  if (most_rows(rows, has_syntax_left)) {
    const Row& row = *std::find_if(rows.begin(), rows.end(), has_syntax_left);
    return message(
               "this looks like code, or a notation that is not read: write a pair of cities a "
               "line; if “{0}” is a name, choose the format “edges”",
               excerpt(row[holds_syntax(row[ends.source]) ? ends.source : ends.target]))
        .with_remedies(choose_edges)
        .at_line(row.line);
  }
  if (table.sample.size() == 1 && rows[0].width > 2) {
    return message("this is a single list of {0} items, not a graph: write a pair of cities a line",
                   rows[0].width)
        .at_line(line);
  }
  if (!layout.tagged && is_wide_block(rows, layout)) {
    return message(
               "this looks like a matrix, but not a square one with its names first; if it is an "
               "edge list, choose the format “edges”")
        .with_remedies(choose_edges)
        .at_line(table.sample[0].line);
  }
  if (!layout.header && has_cities_past_the_pair(rows, ends)) {
    return message(
               "cities also stand after the first two columns: write one pair a line, with a "
               "comma between, or choose the format “edges” to ignore the rest")
        .with_remedies(choose_edges)
        .at_line(line);
  }
  const auto is_loop = [&](const Row& row) {
    return row.filled() > 1 && row[ends.source] == row[ends.target];
  };
  if (is_table_of_cities(table, layout, rows) || (rows.size() > 3 && most_rows(rows, is_loop))) {
    return message(
               "this looks like a table of cities; if it lists edges, choose the format “edges”")
        .with_remedies(choose_edges)
        .at_line(table.sample[layout.titles].line);
  }
  if (most_rows(rows, [&](const Row& row) {
        return is_fraction(row[ends.source]) || is_fraction(row[ends.target]);
      })) {
    return message(
               "these look like coordinates, not cities; if they are names, choose the format "
               "“edges”")
        .with_remedies(choose_edges);
  }
  // A first column that only numbers the rows would give a loop now and then if it were read as
  // cities, whereas the next two columns, the real pair, never do.
  const auto is_pair_after = [&](const Row& row) {
    return row[1] != row[2] && to_number(row[1]).has_value() == to_number(row[2]).has_value();
  };
  if (!layout.header && layout.width > 2 && rows.size() > 3 && rows_are_numbered(rows) &&
      std::all_of(rows.begin(), rows.end(), is_pair_after) &&
      (!to_number(rows[0][1]) || std::any_of(rows.begin(), rows.end(), is_loop))) {
    return message(
               "the first column seems to number the rows: remove it, or choose the format “edges” "
               "if it holds cities")
        .with_remedies(choose_edges)
        .at_line(line);
  }
  const auto is_sentence = [&](const Row& row) {
    return row.width > 3 && std::none_of(row.cells.begin(), row.cells.end(), to_number);
  };
  if (!layout.header && table.separator == any_spaces && most_rows(rows, is_sentence)) {
    return message(
               "this looks like sentences, not a graph; if each line starts with a pair of cities, "
               "choose the format “edges”")
        .with_remedies(choose_edges)
        .at_line(line);
  }
  return std::nullopt;
}

}  // namespace tsp12::io
