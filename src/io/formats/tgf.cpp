// Trivial Graph Format: "id label" lines, a line "#", then "id id label" lines.
#include "io/collect/node_list.hpp"
#include "io/formats/readers.hpp"

namespace tsp12::io {

// An edge list may hold a line "#" too, as an empty comment. In TGF, the lines above it have
// distinct ids, most of their labels are not other ids, and the lines below it join known ids.
bool is_tgf(std::string_view text) {
  Names ids;
  std::vector<std::string_view> labels;  // their first words, unless those repeat the id
  Lines lines(text);
  while (lines.next() && lines.text() != "#") {
    Words words(lines.text());
    const std::string_view id = words.take();
    const City next = ids.count();
    if (lines.is_comment() || next == 100'000 || ids.add(id) != next) return false;
    labels.push_back(words.peek() == id ? "" : words.peek());
  }
  if (lines.text() != "#" || ids.count() < min_cities) return false;
  const auto is_id = [&](std::string_view word) { return ids.find(word) != no_city; };
  for (int count = 0; count < 50 && lines.next(); ++count) {
    if (Words words(lines.text()); !is_id(words.take()) || !is_id(words.take())) return false;
  }
  return 2 * count_of(labels, is_id) < labels.size();
}

Instance read_tgf(std::string_view text, Threshold& threshold) {
  NodeList nodes(threshold);
  bool edges = false;
  for (Lines lines(text); lines.next();) {
    std::string_view rest = lines.text();
    const std::string first(take_word(rest));
    if (lines.is_comment()) {
      edges = true;
    } else if (edges) {
      const std::string second(take_word(rest));
      const std::string value(to_number(trim(rest)) ? trim(rest) : "");
      nodes.add_edge({.line = lines.number(), .source = first, .target = second, .value = value});
    } else {
      nodes.add_node({.line = lines.number(), .id = first, .label = std::string(trim(rest))});
    }
  }
  if (!edges) fail(message("{0} is missing", "#"));
  return nodes.finish();
}

}  // namespace tsp12::io
