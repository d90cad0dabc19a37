#include "graph/step_kind.hpp"

namespace tsp12 {

const std::vector<std::string_view>& step_kind_names() {
  static const std::vector<std::string_view> all = [] {
    std::vector<std::string_view> names;
    constexpr std::string_view separators = ", ";
    for (std::size_t start = 0; start != std::string_view::npos;) {
      const std::size_t end = step_kind_list.find_first_of(separators, start);
      names.push_back(step_kind_list.substr(start, end - start));
      start = step_kind_list.find_first_not_of(separators, end);
    }
    return names;
  }();
  return all;
}

std::string_view name_of(StepKind kind) { return step_kind_names()[static_cast<int>(kind)]; }

}  // namespace tsp12
