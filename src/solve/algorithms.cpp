#include "solve/algorithms.hpp"

#include "generate/parameter.hpp"

namespace tsp12 {

// Each is in its own file of solve/algorithms/.
Algorithm patch_algorithm(), match_algorithm(), triangle_free_algorithm(), enumerate_algorithm(),
    exact_algorithm();

const std::vector<Algorithm>& algorithms() {
  static const std::vector<Algorithm> all{patch_algorithm(), match_algorithm(),
                                          triangle_free_algorithm(), enumerate_algorithm(),
                                          exact_algorithm()};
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
