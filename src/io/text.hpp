// Lines, words and numbers: what the readers share. Nothing here copies the text.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "graph/message.hpp"

namespace tsp12::io {

using LineNumber = std::int64_t;

[[noreturn]] void fail(const Message& cause, LineNumber line = 0);

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_line_end(char c) { return c == '\n' || c == '\r'; }

// Without the white space at either end, no-break spaces included.
std::string_view trim(std::string_view text);

// The lines that are not blank, trimmed. LF, CRLF and bare CR each end a line.
class Lines {
 public:
  explicit Lines(std::string_view text) : rest_(text) {}

  bool next();
  std::string_view text() const { return text_; }
  LineNumber number() const { return number_; }

 private:
  std::string_view rest_;
  std::string_view text_;
  LineNumber number_ = 0;
};

}  // namespace tsp12::io
