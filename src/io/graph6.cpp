// graph6, sparse6 and digraph6, as in B. McKay's formats.txt (nauty): one graph a line, six bits
// a character.
#include <bit>

#include "graph/limits.hpp"
#include "io/io.hpp"
#include "io/text.hpp"

namespace tsp12::io {
namespace {

class Bits {
 public:
  explicit Bits(std::string_view text) : text_(text) {}
  std::int64_t left() const { return static_cast<std::int64_t>(text_.size()) * 6 - at_; }
  std::int64_t take(int count) {
    std::int64_t value = 0;
    for (; count > 0; --count, ++at_)
      value = value << 1 | ((text_[at_ / 6] - 63) >> (5 - at_ % 6) & 1);
    return value;
  }

 private:
  std::string_view text_;
  std::int64_t at_ = 0;
};

Instance read_line(std::string_view text, LineNumber line) {
  if (text.starts_with(">>")) text.remove_prefix(text.find("<<") + 2);
  const bool sparse = text.starts_with(':');
  if (sparse) text.remove_prefix(1);
  const int marks = text.starts_with("~~") ? 2 : text.starts_with('~') ? 1 : 0;
  Bits bits(text.substr(marks));
  const int size_bits = marks == 0 ? 6 : 18 * marks;
  if (bits.left() < size_bits) fail(message("the graph is cut short"), line);
  const std::int64_t n = bits.take(size_bits);
  require_city_count(n, line);
  std::vector<Edge> edges;
  if (sparse) {
    const int width = std::bit_width(static_cast<std::uint64_t>(n - 1));
    for (City v = 0; bits.left() > width;) {
      v += bits.take(1);
      const City x = bits.take(width);
      if (x >= n || v >= n) break;
      if (x > v) {
        v = x;
      } else {
        edges.push_back({x, v});
      }
    }
  } else {
    if (bits.left() < n * (n - 1) / 2) fail(message("the graph is cut short"), line);
    for (City v = 1; v < n; ++v) {
      for (City u = 0; u < v; ++u) {
        if (bits.take(1) != 0) edges.push_back({u, v});
      }
    }
  }
  Instance instance;
  instance.graph = Graph(n, edges);
  return instance;
}

}  // namespace
}  // namespace tsp12::io

namespace tsp12 {

ReadResult read_instances(std::string_view utf8, const ReadOptions& options) {
  ReadResult result{"graph6", 0, {}};
  for (io::Lines lines(utf8); lines.next(); ++result.graph_count) {
    if (lines.text().starts_with(':')) result.format = "sparse6";
    const int offset = result.graph_count - options.first;
    if (offset >= 0 && offset < options.count) {
      result.instances.push_back(io::read_line(lines.text(), lines.number()));
    }
  }
  return result;
}

}  // namespace tsp12
