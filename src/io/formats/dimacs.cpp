// DIMACS: "c" comments, a line "p edge n m", and a line "e u v" an edge.
#include <numeric>

#include "io/formats/readers.hpp"

namespace tsp12::io {
namespace {

// Compares the header's number of edges with the list. Files differ in what they count: their
// lines, their distinct edges, or both directions of each edge.
void check_count(std::int64_t announced, std::int64_t listed, Instance& instance, LineNumber end) {
  const int distinct = instance.graph.edge_count();
  if (listed == announced || distinct == announced) return;
  const bool doubled = listed == distinct && 2 * listed == announced;
  if (distinct < announced && !doubled)
    fail(missing_edges(listed < announced ? listed : distinct, announced), end);
  instance.notices.push_back(
      doubled
          ? message(
                "the header announces {0} edges, twice the {1} listed: it was taken to count both "
                "directions",
                announced, listed)
          : message("the header announces {0} edges, and the file lists {1}", announced, listed));
}

}  // namespace

Instance read_dimacs(std::string_view text, Threshold& threshold) {
  EdgeCollector edges(threshold);
  std::int64_t n = 0, announced = 0;  // on the line "p", and 0 until it comes
  City largest = 0;
  LineNumber zero_line = 0;  // the first with a city 0
  std::int64_t skipped = 0;
  Lines lines(text);
  for (bool first = true; lines.next(); first = false) {
    const LineNumber line = lines.number();
    std::string_view rest = lines.text();
    std::string_view kind = take_word(rest);
    if (n > 0 && to_whole(kind)) {  // the PACE challenges write edges without the "e"
      rest = lines.text();
      kind = "e";
    }
    const bool edge = kind == "e" || is_one_of(kind, "e a");
    if (first && !(edge && to_number(Words(rest).peek())) && !is_one_of(kind, "p"))
      continue;  // a title
    if (edge) {
      if (kind != "e" && kind != "E") edges.mark_directed();
      const auto take_city = [&] {
        const std::string_view word = take_word(rest);
        const std::int64_t number = require_whole(word, line);
        if (n == 0) require_city_count(std::max(number, min_cities), line);
        if (n > 0 && number > n) require_city(word, n, line);
        if (number == 0 && zero_line == 0) zero_line = line;
        largest = std::max(largest, static_cast<City>(number));
        return static_cast<City>(number);
      };
      const City u = take_city();
      const City v = take_city();
      const std::string_view value = take_word(rest);
      if (value == "e" || value == "E") fail(message("expected one edge a line"), line);
      edges.add(u, v, line, value);
    } else if (is_one_of(kind, "p") && n == 0) {
      if (!to_number(Words(rest).peek())) take_word(rest);
      n = require_whole(take_word(rest), line);
      announced = require_whole(take_word(rest), line);
      require_city_count(n, line);
      require_edge_count(announced, line);
      if (largest > 0) require_city(std::to_string(largest), n, line);
    } else if (!kind.empty() && !lines.is_comment() && !is_one_of(kind, "n eof") &&
               !is_one_of(kind.substr(0, 1), "c")) {
      // Other one-letter lines give colours, weights and the like, and are skipped. If one were a
      // damaged edge, the count of the edges would show it.
      if (n == 0 || kind.size() > 1 || !is_letter(kind[0]) || is_one_of(kind, "p"))
        refuse_unexpected(lines.text(), line);
      ++skipped;
    }
  }
  const City first = zero_line > 0 ? 0 : 1;
  const bool declared = n > 0;
  if (!declared) n = largest + 1 - first;
  if (largest - first >= n) require_city("0", n, zero_line);
  std::vector<City> cities(largest + 1);
  std::iota(cities.begin(), cities.end(), -first);
  edges.renumber(cities);
  std::vector<std::string> labels;
  for (City city = 0; first == 0 && city < n; ++city) labels.push_back(std::to_string(city));
  Instance instance = edges.finish(n, std::move(labels));
  if (first == 0)
    instance.notices.push_back(message("the cities are numbered from 0").at_line(zero_line));
  if (skipped > 0)
    instance.notices.push_back(message("lines that are not edges were ignored: {0}", skipped));
  if (declared) {
    check_count(announced, edges.listed(), instance, lines.number());
  } else {
    instance.notices.push_back(
        message("there is no “p” line: the cities were taken to be {0} to {1}", first, largest));
  }
  return instance;
}

}  // namespace tsp12::io
