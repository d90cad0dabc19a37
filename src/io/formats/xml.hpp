// A pull tokenizer for the XML of GraphML and GEXF. The header-only XML libraries build a whole
// tree by recursion, so a deep file overflows the stack and a large one takes many times its size.
// This one streams, counts lines, checks that tags match, and expands no declared entity.
#pragma once

#include "io/text/text.hpp"

namespace tsp12::io {

class XmlReader {
 public:
  enum class Token { open, close, text, end };

  explicit XmlReader(std::string_view text) : rest_(text) {}

  // An empty element such as <a/> gives two tokens, `open` and `close`.
  Token next();
  // The name of the element just opened or closed, in lower case and without its namespace.
  const std::string& name() const { return name_; }
  std::string attribute(std::string_view lower_case_name) const;
  std::string text() const;
  LineNumber line() const { return line_; }

 private:
  std::string_view take(std::size_t length);
  std::string_view take_through(std::string_view end);
  std::string_view take_tag();
  Token close(std::string_view tag);

  std::string_view rest_;
  std::string_view content_;  // the attributes, or the text
  std::string name_;
  std::vector<std::string_view> open_;
  bool self_closing_ = false;
  bool literal_ = false;
  LineNumber line_ = 1;
  LineNumber next_line_ = 1;
};

}  // namespace tsp12::io
