// What the tables of readers and of writers share. Each is a list of a name and a function.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/text/text.hpp"

namespace tsp12::io {

template <class Table>
std::vector<std::string_view> format_names(const Table& table) {
  std::vector<std::string_view> names;
  for (const auto& row : table) names.push_back(row.first);
  return names;
}

// Refuses a name that the table does not have.
template <class Table>
auto function_for(const Table& table, std::string_view format) {
  std::string known;
  for (const auto& [name, function] : table) {
    if (name == format) return function;
    if (!known.empty()) known += ", ";
    known += name;
  }
  fail(message("unknown format “{0}”; the formats are {1}", excerpt(format), known));
}

}  // namespace tsp12::io
