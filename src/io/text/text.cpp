#include "io/text/text.hpp"

#include <cmath>
#include <cstdlib>
#include <utility>

namespace tsp12::io {
namespace {

char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

bool take_minus(std::string_view& text) {
  const bool minus = text.starts_with('-');
  if (minus || text.starts_with('+')) text.remove_prefix(1);
  return minus;
}

std::string_view take_digits(std::string_view& text) {
  std::size_t length = 0;
  while (length < text.size() && is_digit(text[length])) ++length;
  const std::string_view digits = text.substr(0, length);
  text.remove_prefix(length);
  return digits;
}

constexpr std::size_t exact_digits = 15;  // a double holds any number of this many

std::int64_t append_digits(std::int64_t value, std::string_view digits) {
  for (const char digit : digits) value = value * 10 + (digit - '0');
  return value;
}

std::size_t separator_length(std::string_view text) {
  return text.starts_with(',') || text.starts_with(';') ? 1 : space_length(text);
}

}  // namespace

void note_title(std::vector<Message>& notices, std::string_view title, LineNumber line) {
  const Message notice = message("skipped as a title: “{0}”", excerpt(trim(title))).at_line(line);
  if (notices.empty() || std::string_view(notices.back().pattern) != notice.pattern)
    return notices.push_back(notice);
  std::string& quoted = notices.back().args[0];
  if (!quoted.ends_with(" / …")) quoted += " / " + (quoted.size() < 600 ? notice.args[0] : "…");
}

std::string_view trim(std::string_view text) {
  while (const std::size_t length = space_length(text)) text.remove_prefix(length);
  while (!text.empty() && (is_space(text.back()) || text.ends_with("\xC2\xA0"))) {
    text.remove_suffix(is_space(text.back()) ? 1 : 2);
  }
  return text;
}

std::string_view inside(std::string_view text, std::string_view signs) {
  const bool round =
      text.size() > 1 && text.front() == signs.front() && text.back() == signs.back();
  return round ? trim(text.substr(1, text.size() - 2)) : text;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = to_lower(c);
  return lower;
}

bool same_word(std::string_view first, std::string_view second) {
  return lower_case(trim(first)) == lower_case(trim(second));
}

bool is_one_of(std::string_view word, std::string_view choices) {
  const auto same = [](char c, char lower) { return to_lower(c) == lower; };
  for (std::size_t start = 0, end = 0; start < choices.size(); start = ++end) {
    while (end < choices.size() && choices[end] != ' ') ++end;
    if (end - start == word.size() && std::equal(word.begin(), word.end(), &choices[start], same))
      return true;
  }
  return false;
}

LineNumber count_line_ends(std::string_view text) {
  LineNumber count = 0;
  char previous = '\0';
  for (const char c : text) {
    if (c == '\r' || (c == '\n' && previous != '\r')) ++count;
    previous = c;
  }
  return count;
}

std::optional<double> to_number(std::string_view text) {
  if (text.size() == 1 && is_digit(text[0])) return text[0] - '0';
  const double sign = take_minus(text) ? -1 : 1;
  const std::string_view whole = take_digits(text);
  std::string_view fraction;
  if (text.starts_with('.') || (text.starts_with(',') && text.size() > 1 && !whole.empty())) {
    text.remove_prefix(1);
    fraction = take_digits(text);
  }
  if (whole.empty() && fraction.empty()) return std::nullopt;
  std::int64_t exponent = 0;
  if (text.starts_with('e') || text.starts_with('E')) {
    text.remove_prefix(1);
    const bool negative = take_minus(text);
    const std::string_view digits = take_digits(text);
    if (digits.empty() || digits.size() > 4) return std::nullopt;
    exponent = (negative ? -1 : 1) * append_digits(0, digits);
  }
  if (!text.empty()) return std::nullopt;
  while (fraction.ends_with('0')) fraction.remove_suffix(1);
  exponent -= static_cast<std::int64_t>(fraction.size());

  // Clinger's fast path: one operation on two exact doubles is correctly rounded.
  if (whole.size() + fraction.size() <= exact_digits && std::abs(exponent) <= 22) {
    const auto digits = static_cast<double>(append_digits(append_digits(0, whole), fraction));
    double scale = 1;
    for (auto left = std::abs(exponent); left > 0; --left) scale *= 10;
    return sign * (exponent < 0 ? digits / scale : digits * scale);
  }
  // Without a decimal point, strtod does not depend on the locale.
  const std::string plain = std::string(whole).append(fraction) + 'e' + std::to_string(exponent);
  const double value = std::strtod(plain.c_str(), nullptr);
  return std::isfinite(value) ? std::optional(sign * value) : std::nullopt;
}

bool is_infinite(std::string_view text) {
  if (text.empty() || !contains("iI+\xE2nmo", text.substr(0, 1))) return false;
  return is_one_of(text, "inf +inf infinity infinite ∞ +∞ np.inf numpy.inf math.inf oo infini");
}

std::optional<std::int64_t> to_whole(std::string_view text) {
  if (!text.empty() && text.size() <= 18 && all_of(text, is_digit)) return append_digits(0, text);
  const auto value = to_number(text);
  if (!value || *value < 0 || *value > 1e15 || *value != std::floor(*value)) return std::nullopt;
  return static_cast<std::int64_t>(*value);
}

bool is_fraction(std::string_view text) {
  const auto number = to_number(text);
  return number && *number != std::floor(*number);
}

std::int64_t require_whole(std::string_view text, LineNumber line) {
  if (const auto value = to_whole(text)) return *value;
  if (text.empty()) fail(message("a number is missing: the line is cut short"), line);
  if (to_number(text) > 1e15) fail(message("{0} is past every limit", excerpt(text)), line);
  fail(message("expected a whole number, and found “{0}”", excerpt(text)), line);
}

City require_city(std::string_view text, std::int64_t n, LineNumber line, int first) {
  const std::int64_t number = require_whole(text, line);
  if (number < first || number - first >= n) {
    fail(message("there is no city {0}: they are numbered from {1} to {2}", number, first,
                 first + n - 1),
         line);
  }
  return static_cast<City>(number - first);
}

std::string_view take_word(std::string_view& line) {
  while (const std::size_t length = separator_length(line)) line.remove_prefix(length);
  const std::string_view start = line;
  while (!line.empty() && separator_length(line) == 0) line.remove_prefix(1);
  return start.substr(0, start.size() - line.size());
}

bool Lines::next() {
  for (LineNumber number = number_ + 1; !rest_.empty(); ++number) {
    std::size_t end = 0;
    while (end < rest_.size() && !is_line_end(rest_[end])) ++end;
    start_ = rest_.data();
    text_ = trim(rest_.substr(0, end));
    rest_.remove_prefix(end);
    if (!rest_.empty()) rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : 1);
    if (!text_.empty()) {
      number_ = number;
      return true;
    }
  }
  text_ = {};
  return false;
}

std::vector<std::string_view> first_lines_of(std::string_view text) {
  constexpr std::size_t most = 60;
  std::vector<std::string_view> first_lines;
  Lines lines(text);
  // DIMACS comments can run for pages, so they do not count towards the limit. The first ones are
  // kept all the same, since "c" can also be a city.
  for (std::size_t counted = 0; counted < most && lines.next();) {
    if (lines.is_comment()) continue;
    const bool remark = is_one_of(Words(lines.text()).peek(), "c");
    if (!remark) ++counted;
    if (!remark || first_lines.size() < most) first_lines.push_back(lines.text());
  }
  return first_lines;
}

std::string_view Words::peek() {
  while (peeked_.empty()) {
    peeked_ = take_word(rest_);
    if (!peeked_.empty() || !lines_.next()) break;
    if (!lines_.is_comment()) rest_ = lines_.text();
  }
  return peeked_;
}

std::string_view Words::take() {
  peek();
  return std::exchange(peeked_, {});
}

std::string_view Words::take_rest_of_line() {
  const std::string_view word = std::exchange(peeked_, {});
  const std::string_view rest = std::exchange(rest_, {});
  return word.empty() ? rest : std::string_view(word.data(), word.size() + rest.size());
}

}  // namespace tsp12::io
