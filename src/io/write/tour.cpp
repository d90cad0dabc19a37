#include "io/formats/tsplib.hpp"
#include "io/io.hpp"
#include "io/text/format_table.hpp"
#include "io/text/items.hpp"
#include "io/text/names.hpp"
#include "io/text/rows.hpp"

namespace tsp12 {
namespace io {
namespace {

void require_permutation(const Tour& tour, City n) {
  std::vector<bool> seen(n);
  bool valid = tour.size() == seen.size();
  for (const City city : tour) {
    valid = valid && city >= 0 && city < n && !seen[city];
    if (valid) seen[city] = true;
  }
  if (!valid) fail(message("the tour does not visit each of the {0} cities once", n));
}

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

// The fields mean what they do in the output of `tsp12 solve --json`.
std::string as_json(const Instance& instance, const Tour& tour) {
  std::string text = "{\"n\":" + std::to_string(tour.size()) +
                     ",\"cost\":" + std::to_string(cycle_cost(instance.graph, tour)) +
                     ",\"tour\":[";
  for (const City city : tour) text += std::to_string(city) + ',';
  text.back() = ']';
  if (!instance.labels.empty()) {
    text += ",\"labels\":[";
    for (const std::string& label : instance.labels) text += in_quotes(label) + ',';
    text.back() = ']';
  }
  return text + "}\n";
}

using TourWriter = std::string (*)(const Instance&, const Tour&);
constexpr std::pair<std::string_view, TourWriter> tour_writers[] = {
    {"tour", as_tsplib}, {"csv", as_csv}, {"json", as_json}};

}  // namespace
}  // namespace io

std::vector<std::string_view> tour_formats() { return io::format_names(io::tour_writers); }

std::string write_tour(const Instance& instance, const Tour& tour, std::string_view format) {
  io::require_permutation(tour, instance.graph.n());
  return io::function_for(io::tour_writers, format)(instance, tour);
}

}  // namespace tsp12
