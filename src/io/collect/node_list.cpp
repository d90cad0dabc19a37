#include "io/collect/node_list.hpp"

namespace tsp12::io {

void Element::describe(std::string_view key, std::string_view text) {
  text = trim(text);
  if (text.empty()) return;
  if (is_one_of(key, label.empty() ? "label name" : "label")) {
    label = text;
  } else if (is_one_of(key, "x y")) {
    (is_one_of(key, "x") ? x : y) = to_number(text);
  } else if (names_distance(key) || (names_value(key) && !names_distance(value_name))) {
    value = text;
    value_name = key;
  }
}

City NodeList::mention(std::string_view id, LineNumber line) {
  const City index = ids_.add(id, line);
  if (static_cast<std::size_t>(index) == city_of_id_.size()) {
    city_of_id_.push_back(no_city);
    first_mention_.push_back(line);
  }
  return index;
}

void NodeList::add_node(Element node) {
  const std::size_t count = labels_.size();
  // A node with a label but no id is still a city, though no edge can refer to it.
  if (trim(node.id).empty() && !node.label.empty()) node.id = '#' + std::to_string(count + 1);
  merge_node(node);
  if (labels_.size() == count) refuse_repeated_city(node.id, node.line);
}

void NodeList::merge_node(const Element& node) {
  if (trim(node.id).empty()) fail(message("{0} is missing", "id"), node.line);
  City& city = city_of_id_[mention(node.id, node.line)];
  if (city == no_city) {
    city = static_cast<City>(labels_.size());
    labels_.push_back(clean_name(node.id));
    points_.emplace_back();
  }
  if (!node.label.empty()) labels_[city] = clean_name(node.label);
  if (node.x && node.y) points_[city] = Point{*node.x, *node.y};
}

void NodeList::add_edge(const Element& edge) {
  if (trim(edge.source).empty() || trim(edge.target).empty()) refuse_half_edge(edge.line);
  edges_.name_values(edge.value_name);
  const City u = mention(edge.source, edge.line);
  edges_.add(u, mention(edge.target, edge.line), edge.line, edge.value);
}

Instance NodeList::finish(std::string_view name, bool more) {
  const bool distinct = are_distinct(labels_, true);
  for (City id = 0; id < ids_.count(); ++id) {
    const std::string& spelling = ids_.spellings()[id];
    if (city_of_id_[id] == no_city) refuse_unknown_city(spelling, first_mention_[id]);
    if (!distinct) labels_[city_of_id_[id]] += " (" + spelling + ")";
  }
  edges_.renumber(city_of_id_);
  const auto n = std::ssize(labels_);
  Instance instance = edges_.finish(n, std::move(labels_));
  instance.name = clean_name(name);
  if (!distinct)
    instance.notices.push_back(message("some cities share a name: each has its id added"));
  if (more) instance.notices.push_back(message("only the first graph was read"));
  auto& places = instance.coordinates;
  for (const auto& point : points_) {
    if (point) places.push_back(*point);
  }
  // Some programs write 0 0 for every node that has no place.
  const auto is_first = [&](Point at) { return at.x == places[0].x && at.y == places[0].y; };
  if (std::ssize(places) < n || all_of(places, is_first)) places.clear();
  return instance;
}

}  // namespace tsp12::io
