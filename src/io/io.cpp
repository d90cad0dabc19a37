#include "io/io.hpp"

#include <cmath>

#include "io/formats/readers.hpp"
#include "io/tables/table.hpp"
#include "io/text/format_table.hpp"

namespace tsp12 {
namespace io {
namespace {

using Reader = Instance (*)(std::string_view, Threshold&);

// Every input format, in the order of the menus. Those with no reader here are the tables and the
// lists of many graphs, whose readers give more than an instance.
constexpr std::pair<std::string_view, Reader> readers[] = {
    {"tsplib", read_tsplib},     {"dimacs", read_dimacs},
    {"edges", nullptr},          {"edges-with-header", nullptr},
    {"adjacency", nullptr},      {"matrix", nullptr},
    {"points", nullptr},         {"lat-lon", nullptr},
    {"graph6", nullptr},         {"sparse6", nullptr},
    {"mtx", read_matrix_market}, {"gml", read_gml},
    {"graphml", read_xml},       {"gexf", read_xml},
    {"dot", read_dot},           {"pajek", read_pajek},
    {"tgf", read_tgf},           {"json", read_json},
};

ReadResult read_all(std::string_view text, const ReadOptions& options, Threshold& threshold) {
  ReadResult result;
  result.format = lower_case(options.format.empty() ? recognise(text) : options.format);
  if (result.format == "tour")
    fail(message("this file is a tour: open its instance, then score it")
             .with_remedies({.score = true}));
  // Of the formats with a mark, only those made of rows can stand in the cells of a sheet.
  if (options.sheet && options.format.empty() &&
      !is_one_of(result.format, "tsplib dimacs mtx pajek"))
    result.format = "table";
  if (!options.columns.empty() && !is_one_of(result.format, "table edges edges-with-header"))
    fail(message("columns are chosen in a table of edges, not in the format “{0}”",
                 excerpt(result.format)));
  if (is_one_of(result.format, "hcp tsp")) result.format = "tsplib";
  if (is_one_of(result.format, "graph6 sparse6")) return read_graph6(text, options, threshold);
  const Reader reader = result.format == "table" ? nullptr : function_for(readers, result.format);
  if (auto listing = reader ? std::nullopt : read_listing(text, options, threshold))
    return std::move(*listing);
  Instance instance =
      reader ? reader(text, threshold) : read_table(text, options, threshold, result);
  note_case_twins(instance);
  result.distances = threshold.range(instance.graph.n());
  if (options.count > 0) result.instances.push_back(std::move(instance));
  return result;
}

}  // namespace
}  // namespace io

std::vector<std::string_view> input_formats() { return io::format_names(io::readers); }

ReadResult read_instances(std::string_view utf8, const ReadOptions& options) {
  if (options.threshold && !(std::isfinite(*options.threshold) && *options.threshold >= 0)) {
    io::fail(message("the threshold must be a number of at least 0"));
  }
  io::Threshold threshold(options.threshold);
  ReadResult result = io::read_all(io::unwrap(utf8), options, threshold);
  if (options.first < 0 || options.first >= result.graph_count) {
    io::fail(message("there is no graph {0}: the file holds {1}", std::int64_t{options.first} + 1,
                     result.graph_count));
  }
  return result;
}

TableView view_table(std::string_view utf8, const ReadOptions& options) {
  const io::Table table = io::table_in(io::unwrap(utf8), options);
  return io::view_of(io::find_header(table, options));
}

}  // namespace tsp12
