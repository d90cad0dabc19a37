#include "io/collect/node_list.hpp"

#include <charconv>

namespace tsp12::io {
namespace {

// The character of an entity, given without its & and ;, or 0.
std::uint32_t entity_code(std::string_view name) {
  if (name == "amp") return '&';
  if (name == "lt") return '<';
  if (name == "gt") return '>';
  if (name == "quot") return '"';
  if (name == "apos") return '\'';
  if (!name.starts_with('#')) return 0;
  const bool hex = name.starts_with("#x") || name.starts_with("#X");
  name.remove_prefix(hex ? 2 : 1);
  std::uint32_t code = 0;
  const char* end = name.data() + name.size();
  if (std::from_chars(name.data(), end, code, hex ? 16 : 10).ptr != end) return 0;
  return code > 0x10FFFF || (code >= 0xD800 && code < 0xE000) ? 0 : code;
}

void append_utf8(std::string& text, std::uint32_t code) {
  const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>(more == 0 ? code : (0xFF80U >> more) | (code >> (6 * more)));
  for (int left = more - 1; left >= 0; --left) {
    text += static_cast<char>(0x80 | (code >> (6 * left) & 0x3F));
  }
}

}  // namespace

std::string unescape_entities(std::string_view text) {
  constexpr std::size_t longest_entity = 12;
  std::string plain(text.substr(0, text.find('&')));
  for (text.remove_prefix(plain.size()); !text.empty();) {
    const std::size_t end =
        text[0] == '&' ? text.substr(0, longest_entity).find(';') : std::string_view::npos;
    const auto code = end == std::string_view::npos ? 0 : entity_code(text.substr(1, end - 1));
    if (code == 0) {
      plain += text[0];
    } else {
      append_utf8(plain, code);
    }
    text.remove_prefix(code == 0 ? 1 : end + 1);
  }
  return plain;
}

void Element::describe(std::string_view key, std::string_view text) {
  text = trim(text);
  if (is_one_of(key, "label") || (label.empty() && is_one_of(key, "name"))) {
    if (!text.empty()) label = text;
  } else if (is_one_of(key, "x")) {
    x = to_number(text);
  } else if (is_one_of(key, "y")) {
    y = to_number(text);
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

void NodeList::add_node(const Element& node) {
  if (trim(node.id).empty()) fail(message("{0} is missing", "id"), node.line);
  const City index = mention(node.id, node.line);
  if (city_of_id_[index] != no_city) {
    fail(message("the city {0} comes twice", excerpt(node.id)), node.line);
  }
  city_of_id_[index] = static_cast<City>(labels_.size());
  labels_.push_back(clean_name(node.label.empty() ? node.id : node.label));
  if (node.x && node.y) points_.push_back({*node.x, *node.y});
}

void NodeList::add_edge(const Element& edge) {
  if (trim(edge.source).empty() || trim(edge.target).empty()) {
    fail(message("an edge needs two cities, and one is missing"), edge.line);
  }
  edges_.name_values(edge.value_name);
  const City u = mention(edge.source, edge.line);
  edges_.add(u, mention(edge.target, edge.line), edge.line, edge.value);
}

Instance NodeList::finish() {
  const bool distinct = are_distinct(labels_);
  for (City id = 0; id < ids_.count(); ++id) {
    const std::string& spelling = ids_.spellings()[id];
    if (city_of_id_[id] == no_city) {
      fail(message("there is no city “{0}”", excerpt(spelling)), first_mention_[id]);
    }
    if (!distinct) labels_[city_of_id_[id]] += " (" + spelling + ")";
  }
  edges_.renumber(city_of_id_);
  Instance instance = edges_.finish(ids_.count(), std::move(labels_));
  if (!distinct) {
    instance.notices.push_back(message("some cities share a name: each has its id added"));
  }
  if (points_.size() == city_of_id_.size()) instance.coordinates = std::move(points_);
  return instance;
}

}  // namespace tsp12::io
