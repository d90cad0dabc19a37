// Graphviz's DOT. An edge to a subgraph goes to each of its nodes; ports are read as their nodes.
#include "io/collect/node_list.hpp"
#include "io/formats/readers.hpp"
#include "io/text/items.hpp"

namespace tsp12::io {
namespace {

using Ids = std::vector<std::string>;

bool is_keyword(const Item& item, std::string_view keywords) {
  return item.is_word() && is_one_of(item.text, keywords);
}

// Takes a heading such as "strict digraph G", if the graph's braces come next. Returns its name.
std::optional<std::string> take_heading(Items& items, bool& directed) {
  if (is_keyword(items.peek(), "strict")) items.take();
  if (!is_keyword(items.peek(), "graph digraph")) return std::nullopt;
  directed = is_keyword(items.take(), "digraph");
  const bool named = items.peek().is_scalar() && items.peek().separator <= Separator::space;
  const std::string name = named ? items.take().value() : "";
  const bool opens = items.peek().is_group('{') && items.peek().separator <= Separator::space;
  return opens ? std::optional(name) : std::nullopt;
}

void take_attributes(Items& items, Element& element) {
  while (items.peek().is_group('[')) {
    for (const auto& [key, item] : fields_of(items.take())) {
      const std::string value = item.value();
      if (key == "pos") {
        std::string_view place = value;
        element.describe("x", take_word(place));
        const std::string_view y = take_word(place);
        element.describe("y", y.substr(0, y.find('!')));
      } else if (key != "label" ||
                 !(contains(value, "\\N") || (item.is_word() && value.starts_with('<')))) {
        element.describe(key == "len" ? "length" : key, value);
      }
    }
  }
}

Ids take_ids(Item item, Items& items, NodeList& nodes) {
  Ids ids;
  for (;; item = items.take()) {
    Element node{.line = item.line, .id = item.value()};
    while (item.kind == Item::Kind::quoted && is_keyword(items.peek(), "+")) {
      items.take();
      node.id += items.take().value();
    }
    nodes.merge_node(node);
    ids.push_back(node.id);
    while (items.peek().separator == Separator::colon && !items.done()) items.take();
    // The tokeniser reports a tab as a comma, but in DOT only a real comma continues a list of
    // nodes.
    const char* end = item.text.data() + item.text.size() + (item.is_word() ? 0 : 1);
    if (items.peek().separator != Separator::comma || !items.peek().is_scalar() ||
        !contains({end, static_cast<std::size_t>(items.peek().text.data() - end)}, ",")) {
      return ids;
    }
  }
}

void add(const std::vector<Ids>& ends, Element& element, NodeList& nodes) {
  for (std::size_t i = 0; ends.size() == 1 && i < ends[0].size(); ++i) {
    element.id = ends[0][i];
    nodes.merge_node(element);
  }
  if (element.value.empty() && to_number(element.label)) {
    element.value = element.label;
    element.value_name = "label";
  }
  for (std::size_t end = 1; end < ends.size(); ++end) {
    for (const std::string& source : ends[end - 1]) {
      for (const std::string& target : ends[end]) {
        element.source = source;
        element.target = target;
        nodes.add_edge(element);
      }
    }
  }
}

// Reads the statements between braces. For a subgraph it returns the nodes named there, since an
// edge may lead to them all.
Ids read_block(const Item& block, Element default_edge, int depth, NodeList& nodes) {
  if (depth > 50) fail(message("the elements are nested too deeply"), block.line);
  Ids named;
  for (Items items(block); !items.done();) {
    const Item first = items.take();
    if (first.separator > Separator::semicolon) refuse_item(first);
    if (first.is_scalar() && items.peek().separator == Separator::equals) {
      items.take();
    } else if (is_keyword(first, "graph node edge")) {
      Element ignored;
      take_attributes(items, is_keyword(first, "edge") ? default_edge : ignored);
    } else {
      std::vector<Ids> ends;
      while (ends.empty() || items.peek().follows_arrow()) {
        Item end = ends.empty() ? first : items.take();
        // A subgraph may have a keyword and a name before its braces.
        if (is_keyword(end, "subgraph") && items.peek().is_scalar()) items.take();
        if (is_keyword(end, "subgraph")) end = items.take();
        ends.push_back(end.is_group('{') ? read_block(end, default_edge, depth + 1, nodes)
                                         : take_ids(end, items, nodes));
      }
      Element element = ends.size() > 1 ? default_edge : Element();
      element.line = first.line;
      take_attributes(items, element);
      add(ends, element, nodes);
      for (const Ids& ids : ends) {
        if (depth > 0) named.insert(named.end(), ids.begin(), ids.end());
      }
    }
  }
  std::sort(named.begin(), named.end());
  named.erase(std::unique(named.begin(), named.end()), named.end());
  return named;
}

}  // namespace

bool is_dot(std::string_view text) {
  Items items(text.substr(0, 1 << 14));
  bool directed = false;
  return take_heading(items, directed).has_value();
}

Instance read_dot(std::string_view text, Threshold& threshold) {
  Items items(text);
  NodeList nodes(threshold);
  bool directed = false;
  const auto name = take_heading(items, directed);
  if (!name) fail(message("{0} is missing", "graph {"), items.peek().line);
  if (directed) nodes.mark_directed();
  read_block(items.take(), {}, 0, nodes);
  if (!items.done() && !take_heading(items, directed)) refuse_item(items.peek());
  return nodes.finish(*name, !items.done());
}

}  // namespace tsp12::io
