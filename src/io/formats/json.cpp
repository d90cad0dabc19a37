// JSON, also as Python or JavaScript print it: our own instance, and the node-link objects of
// NetworkX, D3, Cytoscape, vis.js, Graphology and JSON Graph Format.
#include "io/collect/distance_matrix.hpp"
#include "io/collect/node_list.hpp"
#include "io/formats/readers.hpp"
#include "io/text/items.hpp"

namespace tsp12::io {
namespace {

using Fields = std::vector<Field>;

constexpr std::string_view edge_keys = "edges links arcs";
constexpr std::string_view matrix_keys = "matrix distances distance_matrix adjacency_matrix";
constexpr std::string_view source_keys = "source from src u start node1";
constexpr std::string_view target_keys = "target to dst v end node2";

const Item* find(const Fields& fields, std::string_view keys) {
  while (!keys.empty()) {
    const std::string_view key = take_word(keys);
    for (const Field& field : fields) {
      if (field.key == key) return &field.value;
    }
  }
  return nullptr;
}

const Item* find_group(const Fields& fields, std::string_view keys) {
  const Item* item = find(fields, keys);
  return item != nullptr && item->is_group() ? item : nullptr;
}

// The fields of an object, together with those of the objects under `keys`. Once it has `enough`
// among them, no more are opened.
Fields flat_fields(const Item& object, std::string_view keys = "data attributes metadata position",
                   std::string_view enough = "") {
  Fields fields = fields_of(object);
  while (!keys.empty() && find_group(fields, enough) == nullptr) {
    const Item* inner = find_group(fields, take_word(keys));
    if (inner == nullptr || !inner->is_group('{')) continue;
    for (Field& field : fields_of(*inner)) fields.push_back(std::move(field));
  }
  return fields;
}

bool is_record(const Item& item) {
  if (!item.is_group('{') || !item.closed) return false;
  const Fields fields = flat_fields(item);
  return find(fields, source_keys) != nullptr && find(fields, target_keys) != nullptr;
}

// A node's id may be a tuple, or after D3's simulation the node itself.
std::string id_of(const Item& item) {
  if (item.is_group('{')) {
    const Fields fields = fields_of(item);
    if (const Item* id = find(fields, "id key name index")) return id->value();
  }
  if (!item.is_group() || item.is_group('{')) return item.value();
  std::string id;
  for (Items parts(item); !parts.done();) id += (id.empty() ? "(" : ", ") + parts.take().value();
  return id + ')';
}

// Only an object has attributes.
Element element_of(const Item& item) {
  Element element{item.line};
  if (!item.is_group('{')) return element;
  const Fields fields = flat_fields(item);
  for (const auto& [key, value] : fields) {
    if (value.is_scalar() && !(value.is_word() && is_one_of(value.text, "null none")))
      element.describe(key, value.value());
  }
  if (const Item* id = find(fields, "id key")) element.id = id_of(*id);
  if (const Item* source = find(fields, source_keys)) element.source = id_of(*source);
  if (const Item* target = find(fields, target_keys)) element.target = id_of(*target);
  return element;
}

// An edge as an object, or as a list of two ends and perhaps a value or attributes.
Element edge_of(const Item& item) {
  if (item.is_group('{')) return element_of(item);
  Items parts(item);
  const Item source = parts.take(), target = parts.take(), value = parts.take();
  Element edge = element_of(value);
  if (!parts.done() || value.is_group('[')) refuse_item(item);
  edge.line = item.line;
  edge.source = id_of(source);
  edge.target = id_of(target);
  if (value.is_scalar()) edge.value = value.value();
  return edge;
}

// The first object or array, after any "const data =".
Item root_of(Items& items) {
  for (int words = 0; words < 3 && items.peek().is_word(); ++words) items.take();
  return items.take();
}

Fields graph_fields(const Item& root) {
  return flat_fields(root, "graph data instance elements", edge_keys);
}

// Calls visit(first, second) on each pair of a list, flat or of pairs.
void for_each_pair(const Item& list, auto visit) {
  for (Items items(list); !items.done();) {
    const Item item = items.take();
    if (item.is_scalar()) {
      visit(item, items.take());
      continue;
    }
    Items pair(item);
    const Item first = pair.take(), second = pair.take();
    if (item.is_group('{') || !second.is_scalar() || !pair.done()) refuse_item(item);
    visit(first, second);
  }
}

std::vector<std::string> labels_of(const Fields& fields, std::int64_t n) {
  std::vector<std::string> labels;
  const Item* list = find_group(fields, "labels names cities nodes");
  if (list == nullptr) return labels;
  for (Items items(*list); !items.done();) labels.push_back(clean_name(items.take().value()));
  if (std::ssize(labels) != n)
    fail(message("there are {0} names or positions for {1} cities", labels.size(), n), list->line);
  return labels;
}

// Reads an instance in the form that docs/api.md gives, whose cities count from 0.
Instance read_instance(const Fields& fields, const Item& size, const Item& list,
                       Threshold& threshold) {
  const std::int64_t n = require_whole(size.text, size.line);
  require_city_count(n, size.line);
  const auto city_of = [&](const Item& item) {
    return require_city(item.value(), n, item.line, 0);
  };
  EdgeCollector edges(threshold);
  for_each_pair(list,
                [&](const Item& u, const Item& v) { edges.add(city_of(u), city_of(v), u.line); });
  Instance instance = edges.finish(n, labels_of(fields, n));
  if (const Item* places = find_group(fields, "coordinates")) {
    auto& points = instance.coordinates;
    for_each_pair(*places, [&](const Item& x, const Item& y) {
      const auto across = to_number(x.text), up = to_number(y.text);
      if (!across || !up) refuse_item(across ? y : x);
      points.push_back({*across, *up});
    });
    if (std::ssize(points) != n)
      fail(message("there are {0} names or positions for {1} cities", points.size(), n),
           places->line);
  }
  if (const Item* cover = find_group(fields, "planted_cover")) {
    Cycles& cycles = instance.planted_cover.emplace();
    for (Items each(*cover); !each.done();) {
      std::vector<City> cycle;
      for (Items cities(each.take()); !cities.done();) cycle.push_back(city_of(cities.take()));
      cycles.add(cycle);
    }
  }
  if (const Item* matching = find_group(fields, "planted_matching")) {
    auto& pairs = instance.planted_matching;
    for_each_pair(*matching, [&](const Item& u, const Item& v) {
      pairs.push_back({city_of(u), city_of(v)});
    });
  }
  return instance;
}

Instance read_matrix(const Fields& fields, const Item& rows, Threshold& threshold) {
  City n = 0;
  for (Items items(rows); !items.done() && n <= max_cities; items.take()) ++n;
  require_city_count(n, rows.line);
  DistanceMatrix matrix(n, DistanceMatrix::Holds::distances_or_adjacency, threshold,
                        labels_of(fields, n));
  Items items(rows);
  for (City row = 0; row < n; ++row) {
    const Item cells = items.take();
    City column = 0;
    for (Items each(cells); !each.done(); ++column) {
      const Item cell = each.take();
      if (column < n) matrix.set(row, column, cell.value(), cell.line);
    }
    if (column != n) fail(uneven_row(column, n), cells.line);
  }
  return matrix.finish();
}

// Returns the ids of the nodes, in their order.
std::vector<std::string> read_nodes(const Item& list, NodeList& nodes) {
  std::vector<std::string> ids;
  for (Items items(list); !items.done();) {
    const Item item = items.take();
    const bool keyed = items.peek().separator == Separator::colon;
    Element node = element_of(keyed ? items.take() : item);
    if (keyed || !item.is_group('{')) node.id = id_of(item);
    if (node.id.empty()) node.id = node.label.empty() ? std::to_string(ids.size()) : node.label;
    nodes.add_node(node);
    ids.push_back(node.id);
  }
  return ids;
}

// The `list` holds the edges, or else is NetworkX's "adjacency": each node's neighbours in turn.
Instance read_node_link(const Fields& fields, const Item& list, bool adjacency,
                        Threshold& threshold) {
  NodeList nodes(threshold);
  const Item* declared = find_group(fields, "nodes vertices cities labels names");
  const auto ids = declared != nullptr ? read_nodes(*declared, nodes) : std::vector<std::string>();
  // If no id is a number, a number in a link is a node's index from 0, as D3 writes it.
  const bool by_index = !any_of(ids, to_whole);
  const auto add = [&](Element edge) {
    // Cytoscape mixes nodes and edges in one list.
    if (ids.empty() && edge.source.empty() && edge.target.empty() && !edge.id.empty())
      return nodes.merge_node(edge);
    for (std::string* end : {&edge.source, &edge.target}) {
      const auto index = by_index ? to_whole(*end) : std::nullopt;
      if (index && *index < std::ssize(ids)) *end = ids[*index];
      if (ids.empty() && !end->empty()) nodes.merge_node({.line = edge.line, .id = *end});
    }
    nodes.add_edge(edge);
  };
  Items items(list);
  while (!adjacency && !items.done()) add(edge_of(items.take()));
  for (std::size_t node = 0; adjacency && node < ids.size(); ++node) {
    for (Items neighbours(items.take()); !neighbours.done();) {
      Element edge = element_of(neighbours.peek());
      edge.source = ids[node];
      edge.target = id_of(neighbours.take());
      add(edge);
    }
  }
  if (!items.done()) refuse_item(items.peek());
  const Item* directed = find(fields, "directed");
  if (directed != nullptr && is_one_of(directed->text, "true")) nodes.mark_directed();
  return nodes.finish();
}

Instance read_graph(const Fields& fields, Threshold& threshold) {
  const Item* edges = find_group(fields, "edges links arcs elements");
  const bool nodes = find_group(fields, "nodes vertices cities") != nullptr;
  const Item* size = find(fields, "n nodes vertices num_nodes num_vertices order");
  if (edges != nullptr && !nodes && size != nullptr)
    return read_instance(fields, *size, *edges, threshold);
  if (edges != nullptr) return read_node_link(fields, *edges, false, threshold);
  if (const Item* matrix = find_group(fields, matrix_keys))
    return read_matrix(fields, *matrix, threshold);
  if (const Item* lists = find_group(fields, "adjacency"); nodes && lists != nullptr)
    return read_node_link(fields, *lists, true, threshold);
  refuse_notation(fields.empty() ? "{}" : fields[0].key, fields.empty() ? 1 : fields[0].value.line);
}

}  // namespace

std::string_view json_kind(std::string_view text) {
  if (!contains(text.substr(0, 4096), "{")) return {};
  Items items(text);
  Item root = root_of(items);
  if (!root.is_group() || (!root.starts_line && root.separator != Separator::equals)) return {};
  if (!root.closed && root.is_group('{') && contains(text.substr(0, 4096), "\":")) return "json";
  if (!root.closed) return {};
  if (!root.is_group('{')) {
    const Item first = Items(root).peek();
    const bool wrapped =
        first.is_group('{') && first.closed && find_group(fields_of(first), "data") != nullptr;
    return wrapped || is_record(first) ? "json" : "";
  }
  if (is_record(root) && !items.done()) return "json";
  const Fields fields = graph_fields(root);
  const auto has = [&](std::string_view keys) { return find_group(fields, keys) != nullptr; };
  if (has("tour") && !has(edge_keys)) return "tour";
  return has(edge_keys) || has(matrix_keys) || has("nodes vertices elements") ? "json" : "";
}

Instance read_json(std::string_view text, Threshold& threshold) {
  Items items(text);
  Item root = root_of(items);
  if (!root.is_group()) fail(message("{0} is missing", "{"), root.line);
  // JSON Lines: an edge a line, with no brackets round them all.
  if (is_record(root) && root.starts_line) {
    root = {.text = text, .line = 1, .kind = Item::Kind::group, .bracket = '['};
    items = Items("");
  }
  const Fields fields = root.is_group('{') ? graph_fields(root) : Fields{{"edges", root}};
  Instance instance = read_graph(fields, threshold);
  if (const Item* name = find(fields, "name"); name != nullptr && name->is_scalar())
    instance.name = clean_name(name->value());
  if (items.peek().is_group('{')) {
    instance.notices.push_back(message("only the first graph was read"));
  } else if (!items.done()) {
    refuse_item(items.peek());
  }
  return instance;
}

}  // namespace tsp12::io
