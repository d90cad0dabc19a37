// Tells the formats apart by their first lines. A mark of a format must be one that a list of
// names could hardly show by chance, since whatever has no mark is read as a table.
#include "io/formats/readers.hpp"

namespace tsp12::io {
namespace {

std::string_view tsplib_kind(FirstLines first_lines) {
  constexpr std::string_view marks =
      "edge_data_section edge_weight_section node_coord_section edge_data_format edge_weight_type";
  std::string_view kind;
  for (const std::string_view line : first_lines) {
    const std::string_view key = line.substr(0, line.find_first_of(": \t,;"));
    // "type" and "dimension" are common words, and count only before a colon.
    const std::string_view rest = trim(line.substr(key.size()));
    const std::string_view value = rest.starts_with(':') ? Words(rest.substr(1)).peek() : "";
    const bool type = is_one_of(key, "type"),
               sized = is_one_of(key, "dimension") && to_whole(value);
    if (is_one_of(key, "tour_section") || (type && is_one_of(value, "tour"))) return "tour";
    if (is_one_of(key, marks) || sized || (type && is_one_of(value, "tsp atsp hcp")))
      kind = "tsplib";
  }
  return kind;
}

bool is_dimacs(FirstLines first_lines) {
  int edges = 0, others = 0, comments = 0;
  bool problem = false;
  for (std::string_view line : first_lines) {
    const std::string_view kind = take_word(line);
    const std::string_view second = take_word(line);
    const bool numbers = to_number(take_word(line)).has_value();
    if (is_one_of(kind, "p") && numbers) {
      // A graph with no edge has its problem line alone.
      const bool alone = to_whole(second) && comments + 1 == std::ssize(first_lines);
      if (alone || is_one_of(second, "edge edges col sp tw")) return true;
      others = problem || edges > 0 ? others + 1 : 0;
      problem = true;
    } else if (is_one_of(kind, "e") && to_whole(second) && numbers) {
      ++edges;
    } else if (!is_one_of(kind, "n")) {
      ++(is_one_of(kind, "c") ? comments : others);
    }
  }
  return edges > 0 && edges >= others;
}

// A key comes after "graph [", unlike in Mathematica's Graph[{…}] or C's graph[4][4].
bool is_gml(FirstLines first_lines) {
  std::string top;
  for (const std::string_view line : first_lines) top += ' ' + lower_case(line.substr(0, 400));
  for (std::size_t at = 0; (at = top.find(" graph", at)) != top.npos;) {
    const std::string_view rest = trim(std::string_view(top).substr(at += 6));
    if (rest.starts_with('['))
      return rest.size() == 1 || space_length(rest.substr(1)) > 0 || is_letter(rest[1]);
  }
  return false;
}

bool is_xml(std::string_view line) {
  return starts_with_any_case(line, "<?xml") || starts_with_any_case(line, "<graphml") ||
         starts_with_any_case(line, "<html") || starts_with_any_case(line, "<gexf") ||
         line.starts_with("<!") || (line.starts_with('<') && contains(line, ":graphml"));
}

bool is_tour_table(std::string_view line) {
  const std::string_view first = take_word(line);
  return is_one_of(first, "position \"position\"") && is_one_of(take_word(line), "city \"city\"");
}

bool is_pajek(std::string_view line) { return is_one_of(take_word(line), "*vertices *network"); }

}  // namespace

std::string_view unwrap(std::string_view text) {
  if (static_cast<std::int64_t>(text.size()) > max_file_bytes) {
    fail(message("the file is past the limit of 256 MB"));
  }
  while (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  // Under a title, the opening fence stays, and is later skipped along with that title.
  const std::string_view inner = trim(text);
  const bool fenced = inner.starts_with("```");
  if (inner.ends_with(fenced ? "```" : "\n```")) text = text.substr(0, text.rfind("```"));
  if (fenced) text.remove_prefix(std::min(text.find_first_of("\r\n", text.find('`')), text.size()));
  if (trim(text).empty()) fail(message("the file is empty"));
  return text;
}

std::string_view recognise(std::string_view text) {
  if (matrix_market_banner(text).number() > 0) return "mtx";
  const auto first_lines = first_lines_of(text);
  if (first_lines.empty()) fail(message("the file holds only comments"));
  if (starts_with_any_case(first_lines[0], "source,target")) return "table";
  const std::string_view second = first_lines.size() > 1 ? first_lines[1] : "";
  if (is_xml(first_lines[0]) || is_xml(second)) {
    const std::string top = lower_case(text.substr(0, 4096));
    return top.find("<gexf") < top.find("graphml") ? "gexf" : "graphml";
  }
  if (is_pajek(first_lines[0]) || is_pajek(second)) return "pajek";
  if (is_dot(text)) return "dot";
  if (const std::string_view kind = json_kind(text); !kind.empty()) return kind;
  if (const std::string_view kind = tsplib_kind(first_lines); !kind.empty()) return kind;
  if (is_dimacs(first_lines)) return "dimacs";
  if (is_gml(first_lines)) return "gml";
  if (is_tour_table(first_lines[0])) return "tour";
  if (is_graph6_file(first_lines)) return "graph6";
  return is_tgf(text) ? "tgf" : "table";
}

}  // namespace tsp12::io
