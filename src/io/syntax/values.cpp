// Single names and numbers, as programs write them.
#include "io/collect/edge_collector.hpp"
#include "io/syntax/syntax.hpp"

namespace tsp12::io {

Item take_unwrapped(Items& items) {
  Item item = items.take();
  if (!item.is_word() || !items.peek().is_group('(') || items.peek().separator != Separator::tight)
    return item;
  const std::string_view type = item.text.substr(item.text.rfind('.') + 1);
  if (!is_one_of(type, "int int8 int16 int32 int64 uint8 float float32 float64 str_")) return item;
  const Item inner = Items(items.take()).peek();
  item.text = inner.text;
  item.kind = inner.is_scalar() ? inner.kind : Item::Kind::stray;
  return item;
}

std::string take_name(Items& items, bool join) {
  const Item first = take_unwrapped(items);
  std::string name = first.value();
  if (!join || !first.is_word()) return name;
  for (bool numbers = to_number(name).has_value();;) {
    const Item& next = items.peek();
    if (!next.is_word() || next.separator != Separator::space || next.starts_line) break;
    numbers = numbers && to_number(next.text);
    if (numbers) break;
    name.append(" ").append(items.take().text);
  }
  return name;
}

std::string weight_in(const Item& item) {
  const std::string_view text = trim(item.text);
  if (to_number(text) || is_infinite(text)) return std::string(text);
  if (!item.is_group() || !item.closed) return {};
  for (Items items(item); !items.done();) {
    const Item key = items.take();
    if (items.peek().separator < Separator::colon || !names_value(key.text)) continue;
    const Item value = take_unwrapped(items);
    return std::string(value.is_scalar() ? value.text : "");
  }
  return {};
}

}  // namespace tsp12::io
