#include "solve/run_options.hpp"

#include "generate/parameter.hpp"

namespace tsp12 {
namespace {

const Parameter& algorithm_key() {
  static const Parameter key{
      "algorithm", ParameterKind::choice,
      "",          0,
      0,           {"patch", "match", "triangle-free", "enumerate", "exact"}};
  return key;
}

const Parameter& cover_key() {
  static const Parameter key{"cover", ParameterKind::choice,           "", 0,
                             0,       {"optimal", "greedy", "planted"}};
  return key;
}

}  // namespace

std::string_view name_of(Algorithm algorithm) {
  return algorithm_key().choices[static_cast<int>(algorithm)];
}

std::string_view name_of(CoverKind cover) { return cover_key().choices[static_cast<int>(cover)]; }

bool RunOptions::set(std::string_view key, std::string_view value) {
  if (key == "algorithm") {
    algorithm = static_cast<Algorithm>(algorithm_key().parse(value));
  } else if (key == "cover") {
    cover = static_cast<CoverKind>(cover_key().parse(value));
  } else if (key == "ties") {
    ties = Parameter{key, ParameterKind::integer, "", 0, max_seed}.parse(value);
  } else if (key == "polish") {
    polish = Parameter{key, ParameterKind::integer, "", 0, 1}.parse(value) == 1;
  } else if (key == "time_limit") {
    const Parameter seconds{key, ParameterKind::decimal, "", 0, million};
    time_limit = static_cast<double>(seconds.parse(value)) / million;
  } else {
    return false;
  }
  return true;
}

}  // namespace tsp12
