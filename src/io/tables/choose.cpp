// Chooses how to read a table: as edges, adjacency lists, a matrix or points. No reading is the
// default. The one that fits best is taken; two that fit equally are put to the user; and when none
// fits, the message says what the text looks like.
#include "io/tables/table.hpp"

namespace tsp12::io {
namespace {

struct Reading {
  std::string_view format;
  Fit fit;
};

// NumPy, pandas and Mathematica leave out the middle of what is long.
void refuse_shortened(const Table& table) {
  for (const Row& row : table.sample) {
    for (const std::string& cell : row.cells) {
      if (is_one_of(cell, "... … ⋮ ⋯")) {
        fail(message("the text was shortened with “{0}” when it was printed: save the whole of it "
                     "to a file",
                     cell),
             row.line);
      }
    }
  }
}

// Rows of several widths are read as an edge list only if nothing fits better. Its reader then
// refuses them, and names the line at fault.
Fit fit_edges(const Table& table, const EdgeLayout& layout, bool doubted) {
  if (table.hints.keyed || table.hints.chained) return Fit::none;
  if (layout.header && headed_ends(*layout.header)) return Fit::certain;
  const Sample rows = Sample(table.sample).subspan(layout.first_edge);
  const auto is_odd = [&](const Row& row) { return row.width > 1 && row.width != layout.width; };
  const bool ragged =
      !layout.header && std::any_of(rows.begin() + (rows.empty() ? 0 : 1), rows.end(), is_odd);
  return doubted || ragged ? Fit::possible : Fit::likely;
}

std::string_view choose(const Table& table, Threshold threshold, std::vector<std::string>& others) {
  const EdgeLayout layout = find_edge_layout(table, FirstRow::unknown);
  const auto doubt = doubt_edges(table, layout);
  const Fit edges = fit_edges(table, layout, doubt.has_value());
  if (edges == Fit::certain) return "edges";
  refuse_shortened(table);
  const Fit matrix = fit_matrix(table);
  // Lists and points rarely form a square with an empty diagonal by chance. So when the matrix is
  // certain, points and keyed lists are at most likely.
  const Fit most = matrix == Fit::certain ? Fit::likely : Fit::certain;
  std::vector<Reading> readings{{"matrix", matrix},
                                {"edges", edges},
                                {"adjacency", std::min(fit_adjacency(table, threshold),
                                                       table.hints.keyed ? most : Fit::certain)},
                                {"points", std::min(fit_points(table, threshold, false), most)},
                                {"lat-lon", std::min(fit_points(table, threshold, true), most)}};
  std::stable_sort(readings.begin(), readings.end(),
                   [](Reading a, Reading b) { return a.fit > b.fit; });
  const Reading best = readings[0];
  const Reading second = readings[1];
  if (best.fit < Fit::likely) {
    if (table.hints.keyed) {
      fail(message("this looks like names with their values; if it lists neighbours, choose the "
                   "format “adjacency”")
               .with_remedies({.formats = {"adjacency"}}),
           table.sample[0].line);
    }
    if (doubt) refuse(*doubt);
    return "edges";
  }
  if (second.fit == best.fit) {
    const LineNumber line = table.sample[0].line;
    if (second.format == "points" && !threshold) {
      fail(message("this could be points with their coordinates: give a threshold, up to which a "
                   "distance counts as 1, or else choose the format “{0}”",
                   best.format)
               .with_remedies({.threshold = true, .formats = {best.format, "points"}}),
           line);
    }
    fail(message("two readings fit this text, and give different graphs: choose the format “{0}” "
                 "or “{1}”",
                 best.format, second.format)
             .with_remedies({.formats = {best.format, second.format}}),
         line);
  }
  for (const Reading& reading : std::span(readings).subspan(1)) {
    // Any table has two first columns, so that alone is no reason to offer the reading as edges.
    if (reading.fit == Fit::none ||
        (reading.format == "edges" && best.format != "adjacency" && (doubt || layout.width > 3)))
      continue;
    others.emplace_back(reading.format);
  }
  if (best.format == "edges" && !layout.header && !to_number(table.sample[layout.titles][0]) &&
      !table.hints.arrows && !table.hints.lists) {
    others.emplace_back("edges-with-header");
  }
  return best.format;
}

Instance read_rows(const Table& table, Threshold threshold, ReadResult& result) {
  std::string& format = result.format;
  const bool guessed = format == "table";
  if (guessed) format = choose(table, threshold, result.other_formats);
  if (format == "matrix") return read_matrix(table, threshold);
  if (format == "adjacency") return read_adjacency(table, threshold);
  if (format == "points" || format == "lat-lon")
    return read_points(table, threshold, format == "lat-lon");
  const FirstRow first_row = guessed             ? FirstRow::unknown
                             : format == "edges" ? FirstRow::edge_if_in_doubt
                                                 : FirstRow::header;
  format = "edges";
  return read_edge_list(table, first_row, threshold);
}

Instance read_as(const Table& table, Threshold threshold, ReadResult& result) {
  if (const auto lists =
          is_one_of(result.format, "table adjacency") ? unpack_lists(table) : std::nullopt) {
    result.format = "adjacency";
    return read_as(Table(lists->text, lists->hints), threshold, result);
  }
  Instance instance = read_rows(table, threshold, result);
  if (table.hints.notice) instance.notices.insert(instance.notices.begin(), *table.hints.notice);
  return instance;
}

}  // namespace

Instance read_table(std::string_view text, Threshold threshold, ReadResult& result) {
  const std::optional<PlainRows> plain = strip_syntax(text);
  // A user who chooses the format "edges" for lines such as "a: b" means that the colons belong to
  // the names, so the text is read as it stands.
  if (!plain || (result.format.starts_with("edges") && plain->hints.keyed))
    return read_as(Table(text), threshold, result);
  if (trim(plain->text).empty())
    fail(message("this is no known format, and no line of it is a pair of cities"));
  return read_as(Table(plain->text, plain->hints), threshold, result);
}

}  // namespace tsp12::io
