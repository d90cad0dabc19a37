#include "check/check.hpp"
#include "io/io.hpp"
#include "io/text/format_table.hpp"
#include "io/text/names.hpp"
#include "io/text/rows.hpp"
#include "io/write/writers.hpp"

namespace tsp12 {
namespace io {
namespace {

std::string as_tsplib(const Instance& instance, const Tour& tour) {
  std::string text = tsplib_header(instance, "TOUR") +
                     "COMMENT : Length = " + std::to_string(cycle_cost(instance.graph, tour)) +
                     "\nTOUR_SECTION\n";
  for (const City city : tour) text += std::to_string(city + 1) + '\n';
  return text + "-1\nEOF\n";
}

std::string as_csv(const Instance& instance, const Tour& tour) {
  const bool named = !count_from_one(instance.labels);
  std::string text =
      named ? "position,city,name,distance_to_next\n" : "position,city,distance_to_next\n";
  int position = 0;
  for_each_edge(tour, [&](City city, City next) {
    text += std::to_string(++position) + ',' + std::to_string(city + 1) + ',';
    if (named) text += csv_cell(instance.labels[city]) + ',';
    text += std::to_string(instance.graph.distance(city, next)) + '\n';
  });
  return text;
}

using TourWriter = std::string (*)(const Instance&, const Tour&);
constexpr std::pair<std::string_view, TourWriter> tour_writers[] = {
    {"tour", as_tsplib}, {"csv", as_csv}, {"json", write_json_tour}};

}  // namespace
}  // namespace io

std::vector<std::string_view> tour_formats() { return io::format_names(io::tour_writers); }

std::string write_tour(const Instance& instance, const Tour& tour, std::string_view format) {
  if (!check::tour_cost(instance.graph, tour))
    io::fail(message("the tour does not visit each of the {0} cities once", instance.graph.n()));
  return io::function_for(io::tour_writers, format)(instance, tour);
}

}  // namespace tsp12
