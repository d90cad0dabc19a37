// GraphML, and GEXF as Gephi and NetworkX write it: the same nodes and edges, whose attributes are
// declared and given under other tags. Graphs nested in a node are flattened, ports are read as
// their nodes, and times are ignored.
#include <map>

#include "io/collect/node_list.hpp"
#include "io/formats/readers.hpp"
#include "io/formats/xml.hpp"

namespace tsp12::io {
namespace {

using Token = XmlReader::Token;

class GraphReader {
 public:
  GraphReader(std::string_view text, Threshold& threshold) : xml_(text), nodes_(threshold) {}

  Instance read() {
    Token token = xml_.next();
    while (token == Token::text) token = xml_.next();
    if (token != Token::open || !is_one_of(xml_.name(), "graphml gexf"))
      fail(message("this XML file is neither GraphML nor GEXF"), xml_.line());
    gexf_ = xml_.name() == "gexf";
    while ((token = xml_.next()) != Token::end) {
      const bool node = xml_.name() == "node";
      if (token == Token::open) node || xml_.name() == "edge" ? open_element(node) : open();
      if (token != Token::close || !(node || xml_.name() == "edge")) continue;
      node ? nodes_.add_node(elements_.back()) : nodes_.add_edge(elements_.back());
      elements_.pop_back();
    }
    return nodes_.finish("", graphs_ > 1);
  }

 private:
  void open_element(bool node) {
    Element& element = elements_.emplace_back(node ? Element() : default_edge_);
    element.line = xml_.line();
    (node ? element.id : element.source) = xml_.attribute(node ? "id" : "source");
    if (!node) element.target = xml_.attribute("target");
    if (!node && is_one_of(xml_.attribute(gexf_ ? "type" : "directed"), "true directed"))
      nodes_.mark_directed();
    if (gexf_)
      element.describe(node ? "label" : "weight", xml_.attribute(node ? "label" : "weight"));
  }

  void open() {
    const std::string& name = xml_.name();
    Element* element = elements_.empty() ? nullptr : &elements_.back();
    if (name == "graph" && element == nullptr && ++graphs_ > 1) {
      take_content(nullptr);
    } else if (name == "graph") {
      if (is_one_of(xml_.attribute(gexf_ ? "defaultedgetype" : "edgedefault"), "directed"))
        nodes_.mark_directed();
    } else if (name == "attributes") {
      for_edges_ = xml_.attribute("class") == "edge";
    } else if (name == "key" || (name == "attribute" && for_edges_)) {
      key_ = meanings_[xml_.attribute("id")] = xml_.attribute(gexf_ ? "title" : "attr.name");
      if (key_.empty()) key_ = xml_.attribute("id");
      for_edges_ = !is_one_of(xml_.attribute("for"), "node graph");
    } else if (name == "default" && for_edges_ && !gexf_) {
      default_edge_.describe(key_, take_content(nullptr));
    } else if (name == "data" ||
               (name == "attvalue" && element != nullptr && element->id.empty())) {
      const std::string key = xml_.attribute(gexf_ ? "for" : "key");
      const std::string value = gexf_ ? xml_.attribute("value") : take_content(element);
      if (element != nullptr)
        element->describe(meanings_[key].empty() ? key : meanings_[key], value);
    } else if (name == "position" && element != nullptr) {
      for (const char* axis : {"x", "y"}) element->describe(axis, xml_.attribute(axis));
    } else if (name == "hyperedge") {
      fail(message("{0} “{1}” is not supported", "GraphML", name), xml_.line());
    }
  }

  // Takes the text up to the end of the element just opened. yEd keeps a node's label and position
  // in elements nested there, and these are stored in `described` unless it is null.
  std::string take_content(Element* described) {
    std::string text;
    bool in_label = false;
    for (int depth = 1; depth > 0;) {
      const Token token = xml_.next();
      if (token == Token::text) {
        if (in_label && described->label.empty()) described->describe("label", xml_.text());
        if (graphs_ <= 1) text += xml_.text();
        continue;
      }
      depth += token == Token::open ? 1 : -1;
      const bool opened = token == Token::open && described != nullptr;
      in_label = opened && xml_.name() == "nodelabel";
      if (opened && xml_.name() == "geometry") {
        described->x = to_number(xml_.attribute("x"));
        if (const auto y = to_number(xml_.attribute("y"))) described->y = -*y;
      }
    }
    return text;
  }

  XmlReader xml_;
  NodeList nodes_;
  bool gexf_ = false;
  std::map<std::string, std::string> meanings_;  // of the attributes, by id
  std::string key_;                              // the meaning of the last one declared
  bool for_edges_ = false;                       // that one may describe an edge
  Element default_edge_;
  std::vector<Element> elements_;  // those still open
  int graphs_ = 0;
};

}  // namespace

Instance read_xml(std::string_view text, Threshold& threshold) {
  return GraphReader(text, threshold).read();
}

}  // namespace tsp12::io
