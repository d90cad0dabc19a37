#include "solve/algorithms.hpp"

#include "generate/parameter.hpp"

namespace tsp12 {

// These are in solve/algorithms/.
Algorithm patch_algorithm(), match_algorithm(), triangle_free_algorithm(), enumerate_algorithm(),
    exact_algorithm();
std::vector<Algorithm> classic_algorithms(), colouring_algorithms();

const std::vector<Algorithm>& algorithms() {
  static const std::vector<Algorithm> all = [] {
    std::vector<Algorithm> list{patch_algorithm(), match_algorithm(), triangle_free_algorithm()};
    for (const auto& group : {classic_algorithms(),
                              colouring_algorithms(),
                              {enumerate_algorithm(), exact_algorithm()}}) {
      list.insert(list.end(), group.begin(), group.end());
    }
    return list;
  }();
  return all;
}

const Algorithm& algorithm_named(std::string_view name) {
  static const Parameter key = [] {
    Parameter choice{"algorithm", ParameterKind::choice, ""};
    for (const Algorithm& each : algorithms()) choice.choices.push_back(each.name);
    return choice;
  }();
  return algorithms()[key.parse(name)];
}

}  // namespace tsp12
