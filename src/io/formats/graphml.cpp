// GraphML. Graphs nested in a node are flattened; ports are read as their nodes.
#include <map>

#include "io/collect/node_list.hpp"
#include "io/formats/readers.hpp"
#include "io/formats/xml.hpp"

namespace tsp12::io {
namespace {

using Token = XmlReader::Token;

class GraphmlReader {
 public:
  GraphmlReader(std::string_view text, Threshold threshold) : xml_(text), nodes_(threshold) {}

  Instance read() {
    Token token = xml_.next();
    while (token == Token::text) token = xml_.next();
    if (token != Token::open || xml_.name() != "graphml") {
      fail(message("this XML file is neither GraphML nor GEXF"), xml_.line());
    }
    for (token = xml_.next(); token != Token::end; token = xml_.next()) {
      if (token == Token::open) open();
      if (token == Token::close) close();
    }
    Instance instance = nodes_.finish();
    if (graphs_ > 1) instance.notices.push_back(message("only the first graph was read"));
    return instance;
  }

 private:
  void open() {
    const std::string& name = xml_.name();
    if (name == "key") {
      const std::string id = xml_.attribute("id");
      const std::string meaning = xml_.attribute("attr.name");
      key_ = meanings_[id] = meaning.empty() ? id : meaning;
      key_is_for_edges_ = xml_.attribute("for") != "node" && xml_.attribute("for") != "graph";
    } else if (name == "default") {
      const std::string value = take_content(nullptr);
      if (key_is_for_edges_) default_edge_.describe(key_, value);
    } else if (name == "graph") {
      open_graph();
    } else if (name == "node" || name == "edge") {
      open_element(name == "edge");
    } else if (name == "data") {
      read_data();
    } else if (name == "hyperedge") {
      fail(message("{0} “{1}” is not supported", "GraphML", name), xml_.line());
    }
  }

  void open_graph() {
    if (elements_.empty() && ++graphs_ > 1) {
      take_content(nullptr);
    } else if (is_one_of(xml_.attribute("edgedefault"), "directed")) {
      nodes_.mark_directed();
    }
  }

  void open_element(bool edge) {
    Element& element = elements_.emplace_back(edge ? default_edge_ : Element());
    element.line = xml_.line();
    if (edge) {
      element.source = xml_.attribute("source");
      element.target = xml_.attribute("target");
      if (is_one_of(xml_.attribute("directed"), "true")) nodes_.mark_directed();
    } else {
      element.id = xml_.attribute("id");
    }
  }

  void read_data() {
    const std::string key = xml_.attribute("key");
    Element* element = elements_.empty() ? nullptr : &elements_.back();
    const std::string value = take_content(element);
    const auto meaning = meanings_.find(key);
    if (element) element->describe(meaning == meanings_.end() ? key : meaning->second, value);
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
        described->y = to_number(xml_.attribute("y"));
        if (described->y) described->y = -*described->y;
      }
    }
    return text;
  }

  void close() {
    if (xml_.name() != "node" && xml_.name() != "edge") return;
    if (xml_.name() == "node") {
      nodes_.add_node(elements_.back());
    } else {
      nodes_.add_edge(elements_.back());
    }
    elements_.pop_back();
  }

  XmlReader xml_;
  NodeList nodes_;
  std::map<std::string, std::string> meanings_;  // of the keys, by id
  std::string key_;                              // the meaning of the last one
  bool key_is_for_edges_ = false;
  Element default_edge_;
  std::vector<Element> elements_;  // those still open
  int graphs_ = 0;
};

}  // namespace

Instance read_graphml(std::string_view text, Threshold threshold) {
  return GraphmlReader(text, threshold).read();
}

}  // namespace tsp12::io
