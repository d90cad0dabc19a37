// GML: nested lists of keys and values, graph [ node [ id 1 ] edge [ source 1 target 2 ] ].
#include "io/collect/node_list.hpp"
#include "io/formats/readers.hpp"
#include "io/text/entities.hpp"

namespace tsp12::io {
namespace {

class Tokens {
 public:
  explicit Tokens(std::string_view text) : rest_(text) {}

  // A bracket, a word, or a string with its quotes; empty at the end.
  std::string_view take() {
    while (true) {
      const std::string_view start = rest_;
      while (const std::size_t length = space_length(rest_)) rest_.remove_prefix(length);
      if (rest_.empty()) return {};
      line_ += count_line_ends(start.substr(0, start.size() - rest_.size()));
      if (rest_[0] != '#') break;
      rest_.remove_prefix(std::min(rest_.find_first_of("\r\n"), rest_.size()));
    }
    const std::string_view token = rest_.substr(0, token_length());
    rest_.remove_prefix(token.size());
    if (token[0] == '"') line_ += count_line_ends(token);
    return token;
  }
  LineNumber line() const { return line_; }

 private:
  std::size_t token_length() const {
    if (rest_[0] == '"') {
      const std::size_t close = rest_.find('"', 1);
      if (close == std::string_view::npos) fail(message("a quote is never closed"), line_);
      return close + 1;
    }
    const auto ends_word = [](char c) { return is_space(c) || c == '[' || c == ']' || c == '"'; };
    return std::max<std::size_t>(
        1, std::find_if(rest_.begin(), rest_.end(), ends_word) - rest_.begin());
  }

  std::string_view rest_;
  LineNumber line_ = 1;
};

std::string plain(std::string_view value) {
  return unescape_entities(value[0] == '"' ? value.substr(1, value.size() - 2) : value);
}

// Calls visit(key, value, depth) on each pair up to the "]" of the list just opened. A nested
// list comes as the value "[", and is entered unless `visit` returns true for having read it.
template <class Visit>
void read_list(Tokens& tokens, Visit visit) {
  for (std::int64_t depth = 0; depth >= 0;) {
    const std::string_view key = tokens.take();
    if (key == "]") {
      --depth;
      continue;
    }
    const std::string_view value = tokens.take();
    if (value.empty()) {
      fail(message("the file ends before {0}: it is cut short", "]"), tokens.line());
    }
    if (key == "[" || key[0] == '"' || to_number(key) || value == "]") {
      fail(message("unexpected “{0}”", excerpt(value == "]" ? value : key)), tokens.line());
    }
    if (!visit(key, value, depth) && value == "[") ++depth;
  }
}

Element read_element(Tokens& tokens) {
  Element element;
  element.line = tokens.line();
  bool in_graphics = false;
  read_list(tokens, [&](std::string_view key, std::string_view value, std::int64_t depth) {
    if (depth == 0) in_graphics = is_one_of(key, "graphics");
    if (value == "[" || depth > (in_graphics && is_one_of(key, "x y") ? 1 : 0)) return false;
    if (is_one_of(key, "id")) {
      element.id = plain(value);
    } else if (is_one_of(key, "source")) {
      element.source = plain(value);
    } else if (is_one_of(key, "target")) {
      element.target = plain(value);
    } else {
      element.describe(key, plain(value));
    }
    return false;
  });
  return element;
}

bool find_graph(Tokens& tokens) {
  std::string_view previous;
  for (std::string_view token = tokens.take(); !token.empty(); token = tokens.take()) {
    if (token == "[" && is_one_of(previous, "graph")) return true;
    previous = token;
  }
  return false;
}

}  // namespace

Instance read_gml(std::string_view text, Threshold threshold) {
  Tokens tokens(text);
  if (!find_graph(tokens)) fail(message("{0} is missing", "graph ["));
  NodeList nodes(threshold, false);
  std::string name;
  read_list(tokens, [&](std::string_view key, std::string_view value, std::int64_t depth) {
    if (depth > 0) return false;
    if (value != "[") {
      if (is_one_of(key, "directed") && plain(value) != "0") nodes.mark_directed();
      if (is_one_of(key, "name label")) name = clean_name(plain(value));
      return false;
    }
    if (is_one_of(key, "node")) nodes.add_node(read_element(tokens));
    if (is_one_of(key, "edge")) nodes.add_edge(read_element(tokens));
    return is_one_of(key, "node edge");
  });
  Instance instance = nodes.finish();
  instance.name = name;
  if (find_graph(tokens)) instance.notices.push_back(message("only the first graph was read"));
  return instance;
}

}  // namespace tsp12::io
