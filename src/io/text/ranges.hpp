// Algorithms on a whole range. The WebAssembly build's library has none of std::ranges' own.
#pragma once

#include <algorithm>

namespace tsp12::io {

// The place of the first element that passes the test, or else the size of the range.
std::size_t index_of(const auto& range, auto test) {
  return std::distance(std::begin(range), std::find_if(std::begin(range), std::end(range), test));
}
std::size_t count_of(const auto& range, auto test) {
  return std::count_if(std::begin(range), std::end(range), test);
}
bool any_of(const auto& range, auto test) { return index_of(range, test) < std::size(range); }
bool all_of(const auto& range, auto test) { return std::all_of(range.begin(), range.end(), test); }

}  // namespace tsp12::io
