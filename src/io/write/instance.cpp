// Instances as text. Each writer checks its size first: what is written can be read back.
#include <bit>
#include <unordered_set>

#include "graph/limits.hpp"
#include "io/io.hpp"
#include "io/text/format_table.hpp"
#include "io/text/names.hpp"
#include "io/text/rows.hpp"
#include "io/write/writers.hpp"

namespace tsp12 {
namespace io {
namespace {

constexpr std::int64_t room_for_header = 1024;

// An empty text with room for a file whose body takes this many bytes.
std::string with_room(std::int64_t bytes) {
  require_room(bytes);
  std::string text;
  text.reserve(bytes + room_for_header);
  return text;
}

// Visits the edges by their larger end, and for each by its smaller end: upwards as graph6 and
// sparse6 list them, or else downwards.
void for_each_edge_by_larger_end(const Graph& graph, bool upwards, auto visit) {
  for (City v = 0; v < graph.n(); ++v) {
    const auto around = graph.neighbours(v);
    for (std::size_t i = 0; i < around.size(); ++i) {
      if (const City u = around[upwards ? i : around.size() - 1 - i]; u < v) visit(u, v);
    }
  }
}

std::string numbered_edges(const Graph& graph, std::string_view header, std::string_view prefix) {
  std::int64_t bytes = static_cast<std::int64_t>(prefix.size()) * graph.edge_count();
  std::vector<std::string> numbers;
  for (City city = 0; city < graph.n(); ++city) {
    numbers.push_back(std::to_string(city + 1));
    bytes += static_cast<std::int64_t>(numbers[city].size() + 1) * std::max(graph.degree(city), 1);
  }
  std::string text = with_room(bytes);
  text += header;
  for (City u = 0; u < graph.n(); ++u) {
    for (const City v : graph.neighbours(u)) {
      if (u < v) (text.append(prefix).append(numbers[u]) += ' ').append(numbers[v]) += '\n';
    }
  }
  return text;
}

std::string write_hcp(const Instance& instance) {
  const std::string header =
      tsplib_header(instance, "HCP") + "EDGE_DATA_FORMAT : EDGE_LIST\nEDGE_DATA_SECTION\n";
  return numbered_edges(instance.graph, header, "") + "-1\nEOF\n";
}

std::string write_tsp(const Instance& instance) {
  const Graph& graph = instance.graph;
  std::string text = with_room(std::int64_t{2} * graph.n() * graph.n());
  text += tsplib_header(instance, "TSP") +
          "EDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : FULL_MATRIX\nEDGE_WEIGHT_SECTION\n";
  std::string far_row;
  for (City city = 0; city < graph.n(); ++city) far_row += city + 1 < graph.n() ? "2 " : "2\n";
  for (City u = 0; u < graph.n(); ++u) {
    const std::size_t start = text.size();
    text += far_row;
    text[start + 2 * u] = '0';
    for (const City v : graph.neighbours(u)) text[start + 2 * v] = '1';
  }
  text += "EOF\n";
  return text;
}

std::string write_dimacs(const Instance& instance) {
  const Graph& graph = instance.graph;
  const std::string size = std::to_string(graph.n()) + ' ' + std::to_string(graph.edge_count());
  return numbered_edges(graph, "p edge " + size + '\n', "e ");
}

// Whether reading the edges back would give every city, in the same order. If not, the file has to
// list the cities first.
bool edges_give_order(const Graph& graph, const std::vector<std::string>& labels) {
  bool numbered = true;
  bool increasing = true;
  bool in_order = true;
  for (City city = 0; city < graph.n(); ++city) {
    if (graph.degree(city) == 0 || labels[city] == "source") return false;
    // A city first appears with a smaller neighbour, or else just before its smallest.
    in_order = in_order && graph.neighbours(city)[0] <= city + 1;
    const auto number = name_as_number(labels[city]);
    numbered = numbered && number;
    increasing = increasing && number && std::to_string(*number) == labels[city] &&
                 (city == 0 || name_as_number(labels[city - 1]) < number);
  }
  if (numbered) return increasing;
  if (!in_order) return false;
  // A first edge to a bracketed name could pass for a row of units.
  if (contains_any(labels[0].substr(0, 1) + labels[1].substr(0, 1), "([")) return false;
  // A name made of two others could pass for a list of neighbours.
  const std::unordered_set<std::string_view> names(labels.begin(), labels.end());
  const auto is_city = [&](const std::string& part) { return names.count(part) > 0; };
  return !any_of(labels, [&](auto& label) { return count_of(split_names(label), is_city) > 1; });
}

// A reader numbers cities in order of appearance, which this order of the edges tends to keep.
std::string write_named_edges(const Graph& graph, const std::vector<std::string>& labels) {
  const bool list_cities = !edges_give_order(graph, labels);
  std::vector<std::string> cells;
  std::int64_t bytes = 0;
  for (City city = 0; city < graph.n(); ++city) {
    cells.push_back(csv_cell(labels[city]));
    const auto length = static_cast<std::int64_t>(cells[city].size());
    bytes += (length + 1) * graph.degree(city) + (list_cities ? length + 2 : 0);
  }
  std::string text = with_room(bytes);
  text += "source,target\n";
  for (City city = 0; list_cities && city < graph.n(); ++city) text.append(cells[city]) += ",\n";
  for_each_edge_by_larger_end(graph, false, [&](City u, City v) {
    (text.append(cells[u]) += ',').append(cells[v]) += '\n';
  });
  return text;
}

std::string write_edges(const Instance& instance) {
  const Graph& graph = instance.graph;
  if (!count_from_one(instance.labels) && are_distinct(instance.labels)) {
    return write_named_edges(graph, instance.labels);
  }
  std::string text = numbered_edges(graph, graph.edge_count() == 0 ? "source target\n" : "", "");
  for (City city = 0; city < graph.n(); ++city) {
    if (graph.degree(city) == 0) text.append(std::to_string(city + 1)) += '\n';
  }
  return text;
}

// Six bits a character, for graph6 and sparse6.
class BitWriter {
 public:
  explicit BitWriter(std::string& text) : text_(text) {}

  void put(std::uint64_t value, int count) {
    buffer_ = buffer_ << count | value;
    for (held_ += count; held_ >= 6;) {
      held_ -= 6;
      text_ += static_cast<char>(63 + (buffer_ >> held_ & 63));
    }
  }
  void put_size(City n) {
    const int marks = n <= 62 ? 0 : n <= 258'047 ? 1 : 2;
    text_.append(marks, '~');
    put(n, marks == 0 ? 6 : 18 * marks);
  }
  int padding() const { return (6 - held_) % 6; }

 private:
  std::string& text_;
  std::uint64_t buffer_ = 0;
  int held_ = 0;
};

std::string write_graph6(const Instance& instance) {
  const Graph& graph = instance.graph;
  const std::int64_t n = graph.n();
  const std::int64_t length = (n * (n - 1) / 2 + 5) / 6;
  std::string text = with_room(length);
  BitWriter(text).put_size(graph.n());
  const std::size_t start = text.size();
  text.append(length, '?');
  for_each_edge_by_larger_end(graph, true, [&](std::int64_t u, std::int64_t v) {
    const std::int64_t bit = v * (v - 1) / 2 + u;
    text[start + bit / 6] += static_cast<char>(32 >> bit % 6);
  });
  text += '\n';
  return text;
}

std::string write_sparse6(const Instance& instance) {
  const Graph& graph = instance.graph;
  const City n = graph.n();
  const auto width = static_cast<int>(std::bit_width(static_cast<std::uint32_t>(n - 1)));
  std::string text = ":";
  BitWriter bits(text);
  bits.put_size(n);
  City current = 0;
  for_each_edge_by_larger_end(graph, true, [&](City u, City v) {
    if (v > current + 1) bits.put(1 << width | v, width + 1);
    bits.put((v == current + 1 ? 1 << width : 0) | u, width + 1);
    current = v;
  });
  // Padding of 1s alone would here be read as a loop at the last city.
  if (n == 1 << width && current == n - 2 && bits.padding() > width) bits.put(0, 1);
  bits.put((1 << bits.padding()) - 1, bits.padding());
  text += '\n';
  return text;
}

constexpr std::pair<std::string_view, std::string (*)(const Instance&)> instance_writers[] = {
    {"hcp", write_hcp},     {"tsp", write_tsp},       {"dimacs", write_dimacs},
    {"edges", write_edges}, {"graph6", write_graph6}, {"sparse6", write_sparse6},
    {"dot", write_dot},     {"json", write_json},
};

}  // namespace

std::string tsplib_header(const Instance& instance, std::string_view type) {
  // Concorde reads lines of at most 254 bytes.
  const bool usable = !trim(instance.name).empty() && instance.name.size() <= 200;
  return "NAME : " + (usable ? clean_name(instance.name) : "tsp12") +
         "\nTYPE : " + std::string(type) + "\nDIMENSION : " + std::to_string(instance.graph.n()) +
         '\n';
}

void require_room(std::int64_t bytes) {
  if (bytes + room_for_header > max_file_bytes) {
    fail(message(
        "this format would take at least {0} MB, past the limit of 256 MB; sparse6 is the smallest",
        (bytes >> 20) + 1));
  }
}

}  // namespace io

std::vector<std::string_view> instance_formats() { return io::format_names(io::instance_writers); }

std::string write_instance(const Instance& instance, std::string_view format) {
  return io::function_for(io::instance_writers, format)(instance);
}

}  // namespace tsp12
