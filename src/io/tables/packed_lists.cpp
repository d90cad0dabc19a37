// Two columns, the second holding all of a city's neighbours in one cell: A,"B, C".
#include <set>

#include "io/tables/table.hpp"

namespace tsp12::io {

bool unpack_lists(Table& table) {
  std::set<std::string_view> cities;
  for (const Row& row : table.sample) {
    if (row.width > 2 || table.hints.keyed || !cities.insert(row[0]).second) return false;
  }
  const auto is_city = [&](std::string_view name) { return cities.count(name) > 0; };
  const auto names_in = [&](std::string_view cell) {
    const std::string_view bare = inside(inside(cell, "[]"), "{}");
    return is_city(bare) && !bare.empty() ? Cells{std::string(bare)} : split_names(cell);
  };
  const auto holds_list = [&](const Row& row) { return count_of(names_in(row[1]), is_city) > 1; };
  const Row& top = table.sample[0];
  const bool known = is_one_of(
      heading_key(top[1]), "neighbors neighbours adjacent adjacency friends connections voisins");
  if (!known && 4 * count_of(table.sample, holds_list) <=
                    count_of(table.sample, [](auto& row) { return row.width == 2; }))
    return false;
  const bool titled = !known && top.width == 2 && !any_of(names_in(top[1]), [&](auto& name) {
    return is_city(name) || to_number(name);
  });
  table.note_titles(titled ? 1 : 0);
  PlainRows plain{"", {.separator = cell_separator, .keyed = true, .notices = table.hints.notices}};
  for (Rows rows = table.rows_from(known || titled ? 1 : 0); rows.next();) {
    if (rows.width() > 2) refuse_unexpected(rows.cell(2), rows.line());
    Cells row = names_in(rows.cell(1));
    row.emplace(row.begin(), rows.cell(0));
    plain.add_row(row, rows.line());
  }
  table = table_of(std::move(plain));
  return true;
}

}  // namespace tsp12::io
