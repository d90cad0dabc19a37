// Names and numbers, as programs write them.
#include "io/syntax/syntax.hpp"

namespace tsp12::io {

Item take_unwrapped(Items& items) {
  const Item item = items.take();
  if (!item.is_word() || !items.peek().is_group('(') || items.peek().separator != Separator::tight)
    return item;
  const std::string_view type = item.text.substr(item.text.rfind('.') + 1);
  const bool list = is_one_of(type, "set list frozenset");
  if (!list && !is_one_of(type, "int int8 int16 int32 int64 uint8 float float32 float64 str_"))
    return item;
  const Item arguments = items.take();
  Item content = Items(arguments).peek();
  if (list && !content.is_group()) content = arguments;
  content.separator = item.separator;
  return content;
}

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
  for (Items items(item); !items.done();) {
    const Item key = items.take();
    if (items.peek().separator >= Separator::colon && names_value(key.text) &&
        !names_distance(weight.key))
      weight = {std::string(key.text), take_unwrapped(items)};
  }
  return weight;
}

}  // namespace tsp12::io
