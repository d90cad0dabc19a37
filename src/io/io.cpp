#include "io/io.hpp"

#include <cmath>

#include "io/formats/readers.hpp"
#include "io/tables/table.hpp"

namespace tsp12 {
namespace io {
namespace {

constexpr std::pair<std::string_view, Instance (*)(std::string_view, Threshold)> readers[] = {
    {"tsplib", read_tsplib}, {"dimacs", read_dimacs},   {"mtx", read_matrix_market},
    {"gml", read_gml},       {"graphml", read_graphml}, {"gexf", read_gexf},
    {"dot", read_dot},       {"pajek", read_pajek},     {"tgf", read_tgf},
    {"json", read_json}};

constexpr std::string_view tables = "table edges edges-with-header matrix adjacency points lat-lon";

Instance read_single(std::string_view text, Threshold threshold, ReadResult& result) {
  for (const auto& [format, read] : readers) {
    if (result.format == format) return read(text, threshold);
  }
  if (is_one_of(result.format, tables)) return read_table(text, threshold, result);
  if (result.format == "tour")
    fail(message("this file is a tour: open its instance, then score it")
             .with_remedies({.score = true}));
  fail(message("unknown format “{0}”; the formats are {1}", excerpt(result.format),
               "tsplib, dimacs, edges, edges-with-header, adjacency, matrix, points, lat-lon, "
               "graph6, sparse6, mtx, gml, "
               "graphml, gexf, dot, pajek, tgf, json"));
}

ReadResult read_all(std::string_view text, const ReadOptions& options, Threshold threshold) {
  ReadResult result;
  result.format = lower_case(options.format.empty() ? recognise(text) : options.format);
  if (is_one_of(result.format, "hcp tsp")) result.format = "tsplib";
  if (is_one_of(result.format, "graph6 sparse6")) return read_graph6(text, options, threshold);
  if (is_one_of(result.format, tables)) {
    if (auto listing = read_listing(text, options, threshold)) return std::move(*listing);
  }
  Instance instance = read_single(text, threshold, result);
  note_case_twins(instance);
  result.distances = threshold.sample().range(instance.graph.n());
  if (options.count > 0) result.instances.push_back(std::move(instance));
  return result;
}

}  // namespace
}  // namespace io

ReadResult read_instances(std::string_view utf8, const ReadOptions& options) {
  if (options.threshold && !(std::isfinite(*options.threshold) && *options.threshold >= 0)) {
    io::fail(message("the threshold must be a number of at least 0"));
  }
  io::DistanceSample sample;
  ReadResult result = io::read_all(io::unwrap(utf8), options, {options.threshold, sample});
  if (options.first < 0 || options.first >= result.graph_count) {
    io::fail(message("there is no graph {0}: the file holds {1}", std::int64_t{options.first} + 1,
                     result.graph_count));
  }
  return result;
}

}  // namespace tsp12
