#include "io/io.hpp"

#include <cmath>

#include "io/formats/readers.hpp"
#include "io/tables/table.hpp"

namespace tsp12 {
namespace io {
namespace {

// Names the format that it found, where `format` left a choice.
Instance read_table(std::string_view text, std::string& format, Threshold threshold) {
  const Table table(text);
  if (format == "matrix" || (format == "table" && is_matrix(table))) {
    format = "matrix";
    return read_matrix(table, threshold);
  }
  const FirstRow first_row = format == "table"   ? FirstRow::unknown
                             : format == "edges" ? FirstRow::edge_if_in_doubt
                                                 : FirstRow::header;
  format = "edges";
  return read_edge_list(table, first_row, threshold);
}

Instance read_single(std::string_view text, std::string& format, Threshold threshold) {
  if (is_one_of(format, "tsplib hcp tsp")) {
    format = "tsplib";
    return read_tsplib(text, threshold);
  }
  if (format == "dimacs") return read_dimacs(text, threshold);
  if (format == "mtx") return read_matrix_market(text, threshold);
  if (format == "gml") return read_gml(text, threshold);
  if (format == "graphml") return read_graphml(text, threshold);
  if (format == "tour") fail(message("this file is a tour: open its instance, then score it"));
  if (is_one_of(format, "table edges edges-with-header matrix")) {
    return read_table(text, format, threshold);
  }
  fail(message("unknown format “{0}”; the formats are {1}", excerpt(format),
               "tsplib, dimacs, edges, edges-with-header, matrix, graph6, sparse6, mtx, gml, "
               "graphml"));
}

}  // namespace
}  // namespace io

ReadResult read_instances(std::string_view utf8, const ReadOptions& options) {
  if (options.threshold && !(std::isfinite(*options.threshold) && *options.threshold >= 0)) {
    io::fail(message("the threshold must be a number of at least 0"));
  }
  const std::string_view text = io::unwrap(utf8);
  ReadResult result;
  result.format = io::lower_case(options.format.empty() ? io::recognise(text) : options.format);
  if (io::is_one_of(result.format, "graph6 sparse6")) {
    result = io::read_graph6(text, options);
  } else {
    Instance instance = io::read_single(text, result.format, options.threshold);
    if (options.count > 0) result.instances.push_back(std::move(instance));
  }
  if (options.first < 0 || options.first >= result.graph_count) {
    io::fail(message("there is no graph {0}: the file holds {1}", std::int64_t{options.first} + 1,
                     result.graph_count));
  }
  return result;
}

}  // namespace tsp12
