// One reader a format, and the recognition that chooses among them.
#pragma once

#include "io/collect/edge_collector.hpp"
#include "io/io.hpp"

namespace tsp12::io {

// Without a byte-order mark, or the code fence of text copied from Markdown. Lines keep their
// numbers. Refuses a text that is empty or past the limit.
std::string_view unwrap(std::string_view text);

// A format of ReadOptions, "tour", or "table" for an edge list or a matrix.
std::string_view recognise(std::string_view text);

Instance read_tsplib(std::string_view text, Threshold threshold);
Instance read_dimacs(std::string_view text, Threshold threshold);
Instance read_matrix_market(std::string_view text, Threshold threshold);
Instance read_gml(std::string_view text, Threshold threshold);
Instance read_graphml(std::string_view text, Threshold threshold);

// graph6, sparse6 and digraph6, a graph a line.
ReadResult read_graph6(std::string_view text, const ReadOptions& options);
bool is_graph6_alphabet(std::string_view line);
// Also of the length that its number of cities calls for.
bool is_graph6(std::string_view line);

}  // namespace tsp12::io
