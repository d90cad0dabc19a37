// GEXF, as Gephi and NetworkX write it. Nested nodes are flattened, and times are ignored.
#include <map>

#include "io/collect/node_list.hpp"
#include "io/formats/readers.hpp"
#include "io/formats/xml.hpp"

namespace tsp12::io {

Instance read_gexf(std::string_view text, Threshold threshold) {
  using Token = XmlReader::Token;
  XmlReader xml(text);
  NodeList nodes(threshold);
  std::map<std::string, std::string> titles;  // of the edges' attributes, by id
  bool edge_attributes = false;
  std::vector<Element> open;
  for (Token token = xml.next(); token != Token::end; token = xml.next()) {
    const std::string& name = xml.name();
    if (token == Token::close && (name == "node" || name == "edge")) {
      name == "node" ? nodes.add_node(open.back()) : nodes.add_edge(open.back());
      open.pop_back();
    }
    if (token != Token::open) continue;
    if (name == "node" || name == "edge") {
      Element& element = open.emplace_back();
      element.line = xml.line();
      element.id = xml.attribute("id");
      element.source = xml.attribute("source");
      element.target = xml.attribute("target");
      element.describe("label", xml.attribute("label"));
      if (const std::string weight = xml.attribute("weight"); !weight.empty())
        element.describe("weight", weight);
      if (xml.attribute("type") == "directed") nodes.mark_directed();
    } else if (name == "graph") {
      if (xml.attribute("defaultedgetype") == "directed") nodes.mark_directed();
    } else if (name == "attributes") {
      edge_attributes = xml.attribute("class") == "edge";
    } else if (name == "attribute" && edge_attributes) {
      titles[xml.attribute("id")] = xml.attribute("title");
    } else if (name == "attvalue" && !open.empty() && !open.back().source.empty()) {
      open.back().describe(titles[xml.attribute("for")], xml.attribute("value"));
    } else if (name == "position" && !open.empty()) {
      for (const char* axis : {"x", "y"}) open.back().describe(axis, xml.attribute(axis));
    }
  }
  return nodes.finish();
}

}  // namespace tsp12::io
