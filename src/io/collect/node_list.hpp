// What GML, GraphML, GEXF, DOT, Pajek, TGF and JSON share: nodes with an id, perhaps a label and a
// place, and edges between ids, in any order.
#pragma once

#include "io/collect/edge_collector.hpp"
#include "io/text/names.hpp"

namespace tsp12::io {

// A node or an edge, as far as it has been read.
struct Element {
  // Keeps the attributes that matter: label, x, y, and a distance or else a weight.
  void describe(std::string_view key, std::string_view text);

  LineNumber line = 0;
  std::string source{}, target{}, value{}, value_name{};  // of an edge
  std::string id{}, label{};                              // of a node
  std::optional<double> x{}, y{};
};

class NodeList {
 public:
  // Unless the ids are `literal`, 12 and 12.0 are one.
  explicit NodeList(Threshold& threshold, bool literal = true) : ids_(literal), edges_(threshold) {}

  void add_node(Element node);
  // Adds the node, or updates it if it is known. This serves formats such as DOT, in which a node
  // may be described twice, and exists as soon as it is named.
  void merge_node(const Element& node);
  void add_edge(const Element& edge);
  void mark_directed() { edges_.mark_directed(); }
  // With `more`, the file holds other graphs after this one.
  Instance finish(std::string_view name = "", bool more = false);

 private:
  City mention(std::string_view id, LineNumber line);

  Names ids_;
  EdgeCollector edges_;
  std::vector<City> city_of_id_;  // no_city for an id that only edges have named so far
  std::vector<LineNumber> first_mention_;
  std::vector<std::string> labels_;
  std::vector<std::optional<Point>> points_;
};

}  // namespace tsp12::io
