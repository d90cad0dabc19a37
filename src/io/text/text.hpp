// Lines, words and numbers: what the readers share. Nothing here copies the text.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/text/messages.hpp"
#include "io/text/ranges.hpp"

namespace tsp12::io {

// One notice quotes all the titles, as far as anyone would read.
void note_title(std::vector<Message>& notices, std::string_view title, LineNumber line);

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_line_end(char c) { return c == '\n' || c == '\r'; }
inline bool is_space(char c) { return static_cast<unsigned char>(c) <= ' '; }
inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

inline bool contains_any(std::string_view text, std::string_view signs) {
  return text.find_first_of(signs) != std::string_view::npos;
}

inline bool has_digit(std::string_view text) { return any_of(text, is_digit); }

// The bytes of the white space character that starts the text, no-break spaces included, or 0.
inline std::size_t space_length(std::string_view text) {
  if (text.empty()) return 0;
  if (is_space(text[0])) return 1;
  return text[0] == '\xC2' && text.starts_with("\xC2\xA0") ? 2 : 0;
}

std::string_view trim(std::string_view text);
// The text without the two `signs`, such as "[]", if they stand round it.
std::string_view inside(std::string_view text, std::string_view signs);
std::string lower_case(std::string_view text);
bool same_word(std::string_view first, std::string_view second);  // in any letter case
// Whether the text, in any letter case, starts with the `lower`-case one.
inline bool starts_with_any_case(std::string_view text, std::string_view lower) {
  return lower_case(text.substr(0, lower.size())) == lower;
}
// Whether the word, in any letter case, is one of the lower-case ones separated by spaces.
bool is_one_of(std::string_view word, std::string_view choices);
LineNumber count_line_ends(std::string_view text);

// A finite decimal number, with a point or a comma, in any locale.
std::optional<double> to_number(std::string_view text);
// inf, Infinity, np.inf, ∞ and the like.
bool is_infinite(std::string_view text);
// A whole number of at least 0, also when written 12.0 or 1.2e+01.
std::optional<std::int64_t> to_whole(std::string_view text);
bool is_fraction(std::string_view text);
std::int64_t require_whole(std::string_view text, LineNumber line);
// One of n cities that a file numbers from `first`.
City require_city(std::string_view text, std::int64_t n, LineNumber line, int first = 1);

// Removes the first word from a line and returns it. Commas and semicolons also separate words.
std::string_view take_word(std::string_view& line);

// The lines that are not blank, trimmed. LF, CRLF and bare CR each end a line.
class Lines {
 public:
  explicit Lines(std::string_view text) : rest_(text) {}

  bool next();  // at the end, false, and the text is empty
  std::string_view text() const { return text_; }
  std::string_view indented_text() const {
    return {start_, static_cast<std::size_t>(text_.data() + text_.size() - start_)};
  }
  // At the end of the text, the number of the last line that was not blank.
  LineNumber number() const { return number_; }
  bool is_comment() const { return text_.starts_with('#') || text_.starts_with('%'); }

 private:
  std::string_view rest_;
  std::string_view text_;
  const char* start_ = nullptr;
  LineNumber number_ = 0;
};

// The first lines that are not comments, by which a format or a syntax is recognised.
std::vector<std::string_view> first_lines_of(std::string_view text);
using FirstLines = std::span<const std::string_view>;

// The words of a text, wherever its lines break, without the lines of comment.
class Words {
 public:
  explicit Words(std::string_view text) : lines_(text) {}
  explicit Words(const Lines& after) : lines_(after) {}

  // Both give an empty word at the end of the text.
  std::string_view peek();
  std::string_view take();
  std::string_view take_rest_of_line();
  LineNumber line() const { return lines_.number(); }

 private:
  Lines lines_;
  std::string_view rest_;
  std::string_view peeked_;
};

}  // namespace tsp12::io
