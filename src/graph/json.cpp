#include "graph/json.hpp"

#include <cmath>

namespace tsp12 {

// In whole numbers, since printing a double depends on the locale.
Json::Json(double number) : text_(std::to_string(std::llround(number * 1e6)) + "e-6") {}

Json::Json(const Cycles& cycles) : text_("[") {
  for (int i = 0; i < cycles.count(); ++i) append(Tour(cycles[i].begin(), cycles[i].end()));
  text_ += ']';
}

Json Json::object(std::initializer_list<std::pair<std::string_view, Json>> fields) {
  Json result;
  result.text_ = "{";
  for (const auto& [key, value] : fields) {
    result.append(key);
    result.text_.append(":").append(value.text_);
  }
  result.text_ += '}';
  return result;
}

void Json::append(const Json& item) {
  if (text_.size() > 1) text_ += ',';
  text_ += item.text_;
}

}  // namespace tsp12
