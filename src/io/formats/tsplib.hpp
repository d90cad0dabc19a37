// The lines "KEYWORD : value" of a TSPLIB file, for instances and for tours.
#pragma once

#include "graph/instance.hpp"
#include "io/text/text.hpp"

namespace tsp12::io {

struct Keyword {
  std::string key;  // in lower case; empty at the end of the file
  std::string_view value;
  LineNumber line = 0;
};

// After a section's keyword, `words` stands at its first number.
Keyword take_keyword(Words& words);

// The lines NAME, TYPE and DIMENSION that start a file.
std::string tsplib_header(const Instance& instance, std::string_view type);

}  // namespace tsp12::io
