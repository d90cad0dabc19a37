// What the readers of edges and of adjacency lists share: the values and the order of the cities.
#include "io/tables/table.hpp"

namespace tsp12::io {

std::string_view value_in(std::string_view cell, EdgeCollector& edges) {
  if (!cell.starts_with('{')) return cell;
  const Field weight = weight_in(Items(cell).peek());
  edges.name_values(weight.key);
  return weight.value.text;
}

Instance finish_named(Table& table, const Names& names, EdgeCollector& edges, bool sort) {
  std::vector<std::string> labels = names.spellings();
  const auto remark = index_of(labels, [](auto& name) { return contains(name, " # "); });
  if (remark < labels.size())
    table.note(message("“{0}” was read as a name: a comment needs a line of its own",
                       excerpt(labels[remark])));
  std::vector<std::pair<std::int64_t, City>> numbered;
  for (City city = 0; sort && city < names.count(); ++city) {
    if (const auto number = name_as_number(labels[city])) numbered.emplace_back(*number, city);
  }
  if (!labels.empty() && numbered.size() == labels.size()) {
    std::sort(numbered.begin(), numbered.end());
    std::vector<City> new_city(labels.size());
    for (City city = 0; city < names.count(); ++city) {
      new_city[numbered[city].second] = city;
      labels[city] = std::to_string(numbered[city].first);
    }
    edges.renumber(new_city);
    const std::int64_t gaps = numbered.back().first - numbered[0].first + 1 - names.count();
    if (gaps > 0) table.note(message("unused numbers, not taken as cities: {0}", gaps));
  } else if (2 * numbered.size() > labels.size()) {
    const auto named = index_of(labels, [](auto& name) { return !name_as_number(name); });
    table.note(message("most cities are numbers, but “{0}” is not: it was read as a name",
                       excerpt(labels[named])));
  }
  return edges.finish(names.count(), std::move(labels));
}

}  // namespace tsp12::io
