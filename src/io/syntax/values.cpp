// Names and numbers, as programs write them.
#include "io/syntax/syntax.hpp"

namespace tsp12::io {

std::string take_name(Items& items, bool join) {
  const Item first = take_unwrapped(items);
  if (first.is_group('(')) return '(' + std::string(first.text) + ')';
  std::string name = first.value();
  for (bool numbers = join && to_number(name); join && first.is_word();) {
    const Item& next = items.peek();
    numbers = numbers && to_number(next.text);
    if (numbers || !next.is_word() || next.separator != Separator::space || next.starts_line) break;
    name.append(" ").append(items.take().text);
  }
  return name;
}

std::string take_cell(Items& items, bool join) {
  return items.peek().is_group('{') ? '{' + std::string(items.take().text) + '}'
                                    : take_name(items, join);
}

Field weight_in(const Item& item) {
  if (to_number(trim(item.text)) || is_infinite(trim(item.text)))
    return {"", {.text = trim(item.text)}};
  Field weight;
  if (!item.is_group() || !item.closed) return weight;
  for (const Field& field : fields_of(item)) {
    if (names_value(field.key) && !names_distance(weight.key)) weight = field;
  }
  return weight;
}

}  // namespace tsp12::io
