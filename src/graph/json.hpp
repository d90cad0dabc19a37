// JSON text for the page. It holds only numbers and fixed names, so nothing needs escaping.
#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "graph/cycles.hpp"

namespace tsp12 {

class Json {
 public:
  Json() : text_("null") {}
  Json(bool value) : text_(value ? "true" : "false") {}
  Json(int number) : text_(std::to_string(number)) {}
  Json(std::int64_t number) : text_(std::to_string(number)) {}
  Json(double number);  // to six decimals
  Json(std::string_view name) : text_('"' + std::string(name) + '"') {}
  Json(const char* name) : Json(std::string_view(name)) {}
  Json(Edge edge) : Json(std::vector<City>{edge.u, edge.v}) {}
  Json(const Cycles& cycles);
  template <class Item>
  Json(const std::vector<Item>& items) : Json(items, [](const Item& item) { return Json(item); }) {}

  template <class Item, class Convert>
  Json(const std::vector<Item>& items, Convert convert) : text_("[") {
    for (const Item& item : items) append(convert(item));
    text_ += ']';
  }

  static Json object(std::initializer_list<std::pair<std::string_view, Json>> fields);

  const std::string& text() const { return text_; }

 private:
  void append(const Json& item);

  std::string text_;
};

}  // namespace tsp12
