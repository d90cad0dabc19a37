// The refusals that several readers share.
#pragma once

#include "graph/message.hpp"

namespace tsp12::io {

using LineNumber = std::int64_t;

[[noreturn]] inline void fail(const Message& cause, LineNumber line = 0) {
  refuse(cause.at_line(line));
}

[[noreturn]] inline void refuse_notation(std::string_view piece, LineNumber line) {
  fail(message("unexpected “{0}”: this notation is not read. Write the edges as pairs, for example "
               "“Paris,Lyon” on each line, or [[1, 2], [2, 3]]",
               excerpt(piece)),
       line);
}
[[noreturn]] inline void refuse_unknown_format() {
  fail(message("this is no known format: write a pair of cities a line, for example “Paris,Lyon”"));
}
[[noreturn]] inline void refuse_unexpected(std::string_view piece, LineNumber line) {
  fail(message("unexpected “{0}”", excerpt(piece)), line);
}
[[noreturn]] inline void refuse_unclosed(std::string_view missing, LineNumber line) {
  fail(message("the file ends before {0}: it is cut short", excerpt(missing)), line);
}
[[noreturn]] inline void refuse_half_edge(LineNumber line) {
  fail(message("an edge needs two cities, and one is missing"), line);
}
[[noreturn]] inline void refuse_unknown_city(std::string_view name, LineNumber line) {
  fail(message("there is no city “{0}”", excerpt(name)), line);
}
[[noreturn]] inline void refuse_repeated_city(std::string_view name, LineNumber line) {
  fail(message("the city {0} comes twice", excerpt(name)), line);
}

}  // namespace tsp12::io
