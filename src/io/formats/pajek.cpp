// Pajek's .net: "*Vertices n", their labels and places, then sections of edges by number.
#include "io/collect/node_list.hpp"
#include "io/formats/readers.hpp"
#include "io/text/rows.hpp"

namespace tsp12::io {
namespace {

// Moves to the next row. Returns false at the end of the section.
bool next_in_section(Rows& rows) { return rows.next() && !rows.cell(0).starts_with('*'); }

std::string id_at(const Rows& rows, std::size_t column, City n) {
  return std::to_string(require_city(rows.cell(column), n, rows.line()) + 1);
}

void add_edge(NodeList& nodes, Element edge, std::string_view value) {
  if (to_number(value)) edge.describe("weight", value);
  nodes.add_edge(edge);
}

// In a two-mode network the rows are the cities of the first mode, and the columns the others.
void read_matrix(Rows& rows, City n, City first_mode, NodeList& nodes) {
  const std::int64_t height = first_mode > 0 ? first_mode : n, width = n - first_mode;
  std::int64_t cells = 0;
  while (next_in_section(rows)) {
    for (std::size_t column = 0; column < rows.width() && cells <= height * width;
         ++column, ++cells) {
      const std::string_view value = rows.cell(column);
      if (!to_number(value))
        fail(message("expected a distance, and found “{0}”", excerpt(value)), rows.line());
      if (to_number(value) == 0) continue;
      const std::string target = std::to_string(first_mode + cells % width + 1);
      add_edge(nodes, {rows.line(), std::to_string(cells / width + 1), target}, value);
    }
  }
  if (cells != height * width)
    fail(message("the matrix does not have {0} rows of {1} values", height, width), rows.line());
}

}  // namespace

Instance read_pajek(std::string_view text, Threshold& threshold) {
  Rows rows(text, any_spaces);
  std::string name;
  while (rows.next() && !is_one_of(rows.cell(0), "*vertices")) {
    if (rows.cell(0).starts_with('*')) name = rows.cell(1);
  }
  if (rows.width() == 0) fail(message("{0} is missing", "*Vertices"));
  const std::int64_t size = require_whole(rows.cell(1), rows.line());
  const std::int64_t first_mode = to_whole(rows.cell(2)).value_or(0);
  require_city_count(size, rows.line());
  const auto n = static_cast<City>(size);
  NodeList nodes(threshold);
  for (City number = 1; number <= n; ++number) nodes.merge_node({.id = std::to_string(number)});
  while (next_in_section(rows)) {
    Element node{
        .id = id_at(rows, 0, n), .label = std::string(rows.cell(1)), .x = to_number(rows.cell(2))};
    if (const auto y = to_number(rows.cell(3))) node.y = -*y;
    nodes.merge_node(node);
  }
  if (rows.width() == 0 || is_one_of(rows.cell(0), "*vertices"))
    fail(message("the file ends before any edges, distances or coordinates"), rows.line());
  while (is_one_of(rows.cell(0), "*edges *arcs *edgeslist *arcslist *matrix")) {
    const std::string section = lower_case(rows.cell(0));
    const bool lists = section.ends_with("list");
    if (section.starts_with("*arcs")) nodes.mark_directed();
    if (section == "*matrix")
      read_matrix(rows, n, static_cast<City>(first_mode < n ? first_mode : 0), nodes);
    while (section != "*matrix" && next_in_section(rows)) {
      for (std::size_t column = 1; column < (lists ? rows.width() : 2); ++column)
        add_edge(nodes, {rows.line(), id_at(rows, 0, n), id_at(rows, column, n)},
                 lists ? "" : rows.cell(2));
    }
  }
  // A project file holds other sections after its first network, where reading stops.
  const bool more = is_one_of(rows.cell(0), "*network *vertices");
  if (rows.width() > 0 && !more &&
      !is_one_of(rows.cell(0), "*partition *vector *permutation *cluster *hierarchy"))
    refuse_unexpected(rows.cell(0), rows.line());
  return nodes.finish(name, more);
}

}  // namespace tsp12::io
