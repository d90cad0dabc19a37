// The refusals and notices that several readers share.
#pragma once

#include "graph/graph.hpp"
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

// Marks an error that any threshold would remove.
inline Message needing_threshold(const Message& error) {
  return error.with_code(MessageCode::missing_threshold).with_remedies({.threshold = true});
}
inline Message threshold_notice() {
  return message("distances up to the threshold count as 1, and the others as 2")
      .with_code(MessageCode::threshold_applied);
}
inline Message directed_notice() { return message("directed edges were read as undirected"); }
inline Message loops_notice(std::int64_t count) { return message("loops dropped: {0}", count); }
inline Message missing_edges(std::int64_t listed, std::int64_t announced) {
  return message("the file ends after {0} of its {1} edges: it is cut short", listed, announced);
}
inline Message asymmetry(std::string_view from, std::string_view to) {
  const Message cause = message(
      "the distances are asymmetric: from {0} to {1} counts as 1, and the way back as 2; correct "
      "one, or give a threshold that puts both on the same side",
      excerpt(from), excerpt(to));
  return cause.with_code(MessageCode::asymmetric_distances).with_remedies({.threshold = true});
}
inline Message bad_distance(std::string_view from, std::string_view to, std::string_view value) {
  return needing_threshold(message(
      "the distance between {0} and {1} is {2}, not 1 or 2; give a threshold, up to which a "
      "distance counts as 1",
      excerpt(from), excerpt(to), excerpt(value)));
}
inline Message long_matrix(City n) { return message("the matrix goes on past its {0} cities", n); }
inline Message uneven_row(City values, City expected) {
  return message("this row of the matrix has {0} values instead of {1}", values, expected);
}

}  // namespace tsp12::io
