// GML: nested lists of keys and values, graph [ node [ id 1 ] edge [ source 1 target 2 ] ].
#include "io/collect/node_list.hpp"
#include "io/formats/readers.hpp"
#include "io/text/entities.hpp"

namespace tsp12::io {
namespace {

// Removes a bracket, a word, or a string with its quotes from the text; or nothing at its end.
// Unlike an item's, a string has no escapes.
std::string_view take_token(std::string_view& rest, LineNumber& line) {
  const std::string_view start = rest;
  while (space_length(rest) > 0 || rest.starts_with('#'))
    rest.remove_prefix(rest[0] == '#' ? std::min(rest.find_first_of("\r\n"), rest.size())
                                      : space_length(rest));
  if (rest.empty()) return {};
  const auto ends_word = [&](const char& c) {
    return c == '[' || c == ']' || c == '"' || space_length(rest.substr(&c - rest.data())) > 0;
  };
  const std::size_t length =
      rest[0] == '"' ? rest.find('"', 1) + 1 : std::max<std::size_t>(1, index_of(rest, ends_word));
  const std::string_view token = rest.substr(0, length);
  rest.remove_prefix(length);
  line += count_line_ends(start.substr(0, start.size() - rest.size()));
  if (length == 0) fail(message("a quote is never closed"), line);
  return token;
}

// Moves past the next "graph [", if there is one.
bool find_graph(std::string_view& rest, LineNumber& line) {
  for (std::string_view previous, token; !(token = take_token(rest, line)).empty();
       previous = token) {
    if (token == "[" && is_one_of(previous, "graph")) return true;
  }
  return false;
}

}  // namespace

Instance read_gml(std::string_view text, Threshold& threshold) {
  LineNumber line = 1;
  if (!find_graph(text, line)) fail(message("{0} is missing", "graph ["));
  NodeList nodes(threshold, false);
  Element element;
  std::string name;
  // The keys of the lists that are open.
  for (std::vector<std::string_view> open{"graph"}; !open.empty();) {
    const std::string_view key = take_token(text, line);
    if (key == "]") {
      if (open.size() == 2 && is_one_of(open[1], "node")) nodes.add_node(element);
      if (open.size() == 2 && is_one_of(open[1], "edge")) nodes.add_edge(element);
      open.pop_back();
      continue;
    }
    const std::string_view token = take_token(text, line);
    if (token.empty()) refuse_unclosed("]", line);
    if (key == "[" || key[0] == '"' || to_number(key) || token == "]")
      refuse_unexpected(token == "]" ? token : key, line);
    const std::string value = unescape_entities(inside(token, "\"\""));
    if (token == "[") {
      if (open.size() == 1) element = {.line = line};
      open.push_back(key);
    } else if (open.size() == 1) {
      if (is_one_of(key, "directed") && value != "0") nodes.mark_directed();
      if (is_one_of(key, "name label")) name = value;
    } else if (open.size() == 2 && is_one_of(key, "id source target")) {
      (is_one_of(key, "id")       ? element.id
       : is_one_of(key, "source") ? element.source
                                  : element.target) = value;
    } else if (open.size() == 2 || (is_one_of(open.back(), "graphics") && is_one_of(key, "x y"))) {
      element.describe(key, value);
    }
  }
  return nodes.finish(name, find_graph(text, line));
}

}  // namespace tsp12::io
