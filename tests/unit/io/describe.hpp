// Results as short strings, so that a table of files and answers stays readable.
#pragma once

#include <string>

#include "io/io.hpp"
#include "io/text/names.hpp"

namespace tsp12::testing {

// The cities in order, then the edges: "a b c | a-b b-c".
inline std::string describe(const Instance& instance) {
  std::string text;
  for (City city = 0; city < instance.graph.n(); ++city) {
    text += io::city_name(instance.labels, city) + ' ';
  }
  text += '|';
  for (const auto [u, v] : instance.graph.edges()) {
    text += ' ' + io::city_name(instance.labels, u) + '-' + io::city_name(instance.labels, v);
  }
  return text;
}

inline Instance read_one(std::string_view text, const ReadOptions& options = {}) {
  return read_instances(text, options).instances.at(0);
}

// What the action returns, or "error: " and the cause.
template <class Action>
std::string outcome(Action action) {
  try {
    return action();
  } catch (const InputError& error) {
    return std::string("error: ") + error.what();
  }
}

}  // namespace tsp12::testing
