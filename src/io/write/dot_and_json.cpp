// DOT and JSON, which keep the names and the places of the cities.
#include <cstdio>

#include "io/text/items.hpp"
#include "io/text/names.hpp"
#include "io/write/writers.hpp"

namespace tsp12::io {
namespace {

// Writes 15 significant digits if they read back as the same number, and otherwise 17. The decimal
// mark is a point in any locale.
std::string number_text(double number) {
  char digits[32];
  for (const int precision : {15, 17}) {
    std::snprintf(digits, sizeof digits, "%.*g", precision, number);
    if (to_number(digits) == number) break;
  }
  std::string text = digits;
  std::replace(text.begin(), text.end(), ',', '.');
  return to_number(text) ? text : "0";
}

std::string point_text(Point point) { return number_text(point.x) + ',' + number_text(point.y); }

std::string pair_text(Edge edge) {
  return '[' + std::to_string(edge.u) + ',' + std::to_string(edge.v) + ']';
}

std::string array_text(const auto& list, auto text_of) {
  std::string text = "[";
  for (const auto& item : list) {
    if (text.size() > 1) text += ',';
    text += text_of(item);
    require_room(std::ssize(text));
  }
  return text + ']';
}

std::string cities_text(std::span<const City> cities) {
  return array_text(cities, [](City city) { return std::to_string(city); });
}

}  // namespace

std::string write_dot(const Instance& instance) {
  const Graph& graph = instance.graph;
  const bool named = !count_from_one(instance.labels) && are_distinct(instance.labels, true);
  std::vector<std::string> ids;
  std::string text =
      "graph " + (trim(instance.name).empty() ? "" : in_quotes(instance.name) + ' ') + "{\n";
  for (City city = 0; city < graph.n(); ++city) {
    ids.push_back(named ? in_quotes(instance.labels[city]) : std::to_string(city + 1));
    text += "  " + ids[city];
    if (!instance.coordinates.empty())
      text += " [pos=\"" + point_text(instance.coordinates[city]) + "\"]";
    text += ";\n";
  }
  for (const auto [u, v] : graph.edges()) {
    text.append("  ").append(ids[u]).append(" -- ").append(ids[v]) += ";\n";
    require_room(std::ssize(text));
  }
  return text + "}\n";
}

// The fields of an instance in docs/api.md.
std::string write_json(const Instance& instance) {
  std::string text = "{\"n\":" + std::to_string(instance.graph.n());
  if (!instance.name.empty()) text += ",\"name\":" + in_quotes(instance.name);
  if (!instance.labels.empty()) text += ",\"labels\":" + array_text(instance.labels, in_quotes);
  text += ",\"edges\":" + array_text(instance.graph.edges(), pair_text);
  if (!instance.coordinates.empty()) {
    text += ",\"coordinates\":" + array_text(instance.coordinates, [](Point point) {
              return '[' + point_text(point) + ']';
            });
  }
  if (instance.planted_cover) {
    text += ",\"planted_cover\":[";
    for (int cycle = 0; cycle < instance.planted_cover->count(); ++cycle)
      text += (cycle > 0 ? "," : "") + cities_text((*instance.planted_cover)[cycle]);
    text += ']';
  }
  if (!instance.planted_matching.empty()) {
    text += ",\"planted_matching\":" + array_text(instance.planted_matching, pair_text);
  }
  require_room(std::ssize(text));
  return text + "}\n";
}

// The fields mean what they do in the output of `tsp12 solve --json`.
std::string write_json_tour(const Instance& instance, const Tour& tour) {
  const auto& labels = instance.labels;
  return "{\"n\":" + std::to_string(tour.size()) +
         ",\"cost\":" + std::to_string(cycle_cost(instance.graph, tour)) +
         ",\"tour\":" + cities_text(tour) +
         (labels.empty() ? "" : ",\"labels\":" + array_text(labels, in_quotes)) + "}\n";
}

}  // namespace tsp12::io
