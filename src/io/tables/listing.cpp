// What nauty's listg and showg print: under each "Graph 1, order 10.", lists, a matrix or edges.
#include "io/tables/table.hpp"

namespace tsp12::io {
namespace {

std::optional<std::int64_t> order_in(std::string_view line) {
  if (take_word(line) != "Graph" || !to_whole(take_word(line)) || take_word(line) != "order")
    return std::nullopt;
  return line.ends_with('.') ? to_whole(trim(line)) : std::nullopt;
}

Instance read_body(const std::string& text, LineNumber line, std::int64_t n, Threshold& threshold,
                   ReadResult& result) {
  require_city_count(n, line);
  Words words(text);
  if (contains(text, ":") || to_whole(words.take()) != n) {
    result.format = contains(text, ":") ? "adjacency" : "matrix";
    Instance instance = read_table(text, {}, threshold, result);
    if (instance.graph.n() != n)
      fail(message("the list ends after {0} of the {1} cities", instance.graph.n(), n), line);
    return instance;
  }
  // "n m", then the pairs, several a line and from 0.
  result.format = "edges";
  EdgeCollector edges(threshold);
  for (auto left = require_whole(words.take(), line); left > 0 || !words.peek().empty(); --left) {
    const City u = require_city(words.take(), n, words.line(), 0);
    edges.add(u, require_city(words.take(), n, words.line(), 0), words.line());
  }
  Cells labels(n);
  for (City city = 0; city < n; ++city) labels[city] = std::to_string(city);
  return edges.finish(n, std::move(labels));
}

}  // namespace

std::optional<ReadResult> read_listing(std::string_view text, const ReadOptions& options,
                                       Threshold& threshold) {
  Lines lines(text);
  if (!lines.next() || !order_in(lines.text())) return std::nullopt;
  ReadResult result{"adjacency", 0};
  while (const auto n = order_in(lines.text())) {
    const LineNumber line = lines.number();
    // To keep its line numbers, a graph is padded with all the lines above it. That would take
    // quadratic time for many graphs, so it is done only when one is read.
    const bool wanted = options.wants(result.graph_count++);
    std::string body(wanted && options.count == 1 ? line : 0, '\n');
    while (lines.next() && !order_in(lines.text())) body.append(lines.text()) += '\n';
    if (wanted) result.instances.push_back(read_body(body, line, *n, threshold, result));
  }
  return result;
}

}  // namespace tsp12::io
