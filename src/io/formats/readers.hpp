// One reader a format, and the recognition that chooses among them.
#pragma once

#include "io/collect/edge_collector.hpp"
#include "io/io.hpp"

namespace tsp12::io {

// Returns the text without its byte-order mark, or the code fence of text copied from Markdown.
// Lines keep their numbers. Refuses a text that is empty or past the size limit.
std::string_view unwrap(std::string_view text);

// Returns the name of a format as in ReadOptions; or "tour"; or "table" for a text with no mark of
// any format.
std::string_view recognise(std::string_view text);

// A line "KEYWORD : value" of a TSPLIB instance or tour.
struct Keyword {
  std::string key;  // in lower case; empty at the end of the file
  std::string_view value;
  LineNumber line = 0;
};
// After a section's keyword, `words` stands at its first number.
Keyword take_keyword(Words& words);

Instance read_tsplib(std::string_view text, Threshold& threshold);
Instance read_dimacs(std::string_view text, Threshold& threshold);
Instance read_matrix_market(std::string_view text, Threshold& threshold);
Instance read_gml(std::string_view text, Threshold& threshold);
Instance read_xml(std::string_view text, Threshold& threshold);  // GraphML or GEXF
Instance read_dot(std::string_view text, Threshold& threshold);
Instance read_pajek(std::string_view text, Threshold& threshold);
Instance read_tgf(std::string_view text, Threshold& threshold);
Instance read_json(std::string_view text, Threshold& threshold);

// The lines of the text, moved on to its banner if it has one.
Lines matrix_market_banner(std::string_view text);
bool is_graph6_file(FirstLines first_lines);
bool is_dot(std::string_view text);
bool is_tgf(std::string_view text);
// Returns "json" for a graph, "tour" for a tour, and nothing for any other text. That includes a
// dictionary of neighbours, which is read as pasted text.
std::string_view json_kind(std::string_view text);

// graph6, sparse6 and digraph6, a graph a line.
ReadResult read_graph6(std::string_view text, const ReadOptions& options, Threshold& threshold);

}  // namespace tsp12::io
