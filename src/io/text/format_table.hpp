// What the tables of readers and of writers share. Each is a list of a name and a function.
#pragma once

#include "io/text/text.hpp"

namespace tsp12::io {

std::vector<std::string_view> format_names(const auto& table) {
  std::vector<std::string_view> names;
  for (const auto& row : table) names.push_back(row.first);
  return names;
}

// Refuses a name that the table does not have.
auto function_for(const auto& table, std::string_view format) {
  std::string known;
  for (const auto& [name, function] : table) {
    if (name == format) return function;
    known.append(known.empty() ? "" : ", ") += name;
  }
  fail(message("unknown format “{0}”; the formats are {1}", excerpt(format), known));
}

}  // namespace tsp12::io
