#include "io/text/items.hpp"

#include <charconv>

#include "io/text/entities.hpp"
#include "io/text/names.hpp"

namespace tsp12::io {
namespace {

bool is_opening(char c) { return c == '(' || c == '[' || c == '{'; }
bool is_closing(char c) { return c == ')' || c == ']' || c == '}'; }
char closing_of(char c) { return c == '(' ? ')' : static_cast<char>(c + 2); }
bool is_alphanumeric(char c) { return is_letter(c) || is_digit(c); }

// An arrow comes before any shorter one that it starts with. The bytes are Mathematica's own
// characters for an edge.
constexpr std::string_view directed_arrows[] = {
    "-->", "->", "=>", "→", "⟶", "\\[DirectedEdge]", "\xEF\x8F\x95"};
constexpr std::string_view other_arrows[] = {
    "<-->", "<->", "<=>", "---", "--", "↔", "⟷", "\\[UndirectedEdge]", "\xEF\x8F\x94"};

// The bytes of the first of the arrows that starts the text, or 0.
std::size_t arrow_length(std::string_view text, std::span<const std::string_view> arrows) {
  const std::size_t at =
      index_of(arrows, [&](auto arrow) { return arrow[0] == text[0] && text.starts_with(arrow); });
  return at < arrows.size() ? arrows[at].size() : 0;
}
std::size_t arrow_length(std::string_view text) {
  return std::max(arrow_length(text, directed_arrows), arrow_length(text, other_arrows));
}

std::size_t comment_length(std::string_view text) {
  if (text.starts_with("/*")) return std::min(text.find("*/", 2), text.size() - 2) + 2;
  if (text[0] != '#' && text[0] != '%' && !text.starts_with("//")) return 0;
  return std::min(text.find_first_of("\r\n"), text.size());
}

// The length of the quoted string that starts the text, with its quotes, or 0. An apostrophe opens
// a string only if the next one is on the same line and ends a word.
std::size_t quoted_length(std::string_view text) {
  if (text.starts_with("“") || text.starts_with("‘")) {
    const std::size_t close = text.substr(0, 1000).find(text.starts_with("“") ? "”" : "’");
    return close == text.npos ? 0 : close + 3;
  }
  const char quote = text[0];
  if (quote != '"' && quote != '\'') return 0;
  for (std::size_t at = 1; at < text.size(); at += text[at] == '\\' ? 2 : 1) {
    if (quote == '\'' && is_line_end(text[at])) break;
    if (text[at] != quote) continue;
    return quote == '\'' && at + 1 < text.size() && is_alphanumeric(text[at + 1]) ? 0 : at + 1;
  }
  return 0;
}

std::size_t word_length(std::string_view text) {
  std::size_t length = 1;
  for (; length < text.size(); ++length) {
    const char c = text[length];
    if (is_alphanumeric(c)) continue;
    if (is_opening(c) || is_closing(c) || c == ',' || c == ';' || c == ':' || c == '=' ||
        c == '"' || space_length(text.substr(length)) > 0 ||
        arrow_length(text.substr(length)) > 0) {
      break;
    }
  }
  return length;
}

// Removes a leading \uXXXX from the text and returns its code, with a space for a control
// character. Returns 0 if there is none.
std::uint32_t take_code(std::string_view& text) {
  std::uint32_t code = 0;
  if (text.size() < 6 || !text.starts_with("\\u") ||
      std::from_chars(text.data() + 2, text.data() + 6, code, 16).ptr != text.data() + 6) {
    return 0;
  }
  text.remove_prefix(6);
  return std::max<std::uint32_t>(code, ' ');
}

}  // namespace

std::size_t nested_length(std::string_view text, std::string_view signs) {
  std::int64_t depth = 0;
  for (std::size_t at = 0; at < text.size() && text[0] == signs[0]; ++at) {
    depth += text[at] == signs[0] ? 1 : text[at] == signs[1] ? -1 : 0;
    if (depth == 0 || at + 1 == text.size()) return at + 1;
  }
  return 0;
}

std::size_t dash_length(std::string_view text) {
  return text.starts_with('-') ? 1 : text.starts_with("–") || text.starts_with("—") ? 3 : 0;
}

void refuse_item(const Item& item) {
  if (item.text == "\"") fail(message("a quote is never closed"), item.line);
  if (item.kind == Item::Kind::end) fail(message("the text stops too soon"), item.line);
  const std::string opening(item.is_group() ? 1 : 0, item.bracket);
  const std::string closing(item.is_group() && item.closed ? 1 : 0, closing_of(item.bracket));
  refuse_notation(opening + std::string(item.text.substr(0, 100)) + closing, item.line);
}

std::string Item::value() const {
  if (!is_scalar()) refuse_item(*this);
  if (is_word() || !contains(text, "\\")) return std::string(text);
  std::string plain;
  for (std::string_view rest = text; !rest.empty();) {
    if (std::uint32_t code = take_code(rest)) {
      // A surrogate pair makes one character, and a surrogate left alone becomes U+FFFD.
      if (code >> 10 == 0x36) code = 0x10000 + ((code & 0x3FF) << 10) + (take_code(rest) & 0x3FF);
      append_utf8(plain, code >> 11 == 0x1B ? 0xFFFD : code);
      continue;
    }
    const char next = rest[0] == '\\' && rest.size() > 1 ? rest[1] : '\0';
    const bool literal = contains("\\\"'/", {&next, 1});
    const bool space = contains("nrt", {&next, 1});
    plain += literal ? next : space ? ' ' : rest[0];
    rest.remove_prefix(literal || space ? 2 : 1);
  }
  return plain;
}

Items::Items(std::string_view text, LineNumber line) : rest_(text), line_(line) { advance(true); }

Items::Items(const Item& group) : rest_(group.text), line_(group.line) {
  if (!group.is_group()) refuse_item(group);
  if (!group.closed) {
    const std::string_view text = group.text.substr(0, group.text.find_last_not_of(" \r\n"));
    refuse_unclosed(std::string(1, closing_of(group.bracket)), group.line + count_line_ends(text));
  }
  advance(true);
}

Item Items::take() {
  const Item item = next_;
  if (!done()) advance(false);
  return item;
}

void Items::skip(std::size_t length) {
  line_ += count_line_ends(rest_.substr(0, length));
  rest_.remove_prefix(length);
}

void Items::skip_separators(bool first) {
  while (!rest_.empty()) {
    const char c = rest_[0];
    if (is_alphanumeric(c)) return;
    Separator separator = Separator::space;
    std::size_t length = 1;
    if (is_line_end(c)) {
      length = rest_.starts_with("\r\n") ? 2 : 1;
      next_.starts_line = true;
      next_.indented = false;
    } else if (const std::size_t spaces = space_length(rest_)) {
      length = spaces;
      next_.indented = next_.starts_line;
      if (c == '\t' && !next_.starts_line) separator = Separator::comma;
    } else if (const std::size_t arrow = arrow_length(rest_)) {
      length = arrow;
      separator = Separator::arrow;
      next_.directed = arrow_length(rest_, directed_arrows) > 0;
    } else if (c == ',' || c == ';' || c == ':' || c == '=') {
      separator = c == ','   ? Separator::comma
                  : c == ';' ? Separator::semicolon
                  : c == ':' ? Separator::colon
                             : Separator::equals;
    } else if (rest_ == "\\" || rest_.starts_with("\\{") || rest_.starts_with("\\}")) {
      separator = Separator::space;  // LaTeX's braces of a set
    } else if (rest_.starts_with("<- ")) {
      length = 2;
      separator = Separator::equals;
    } else if (const std::size_t dash = dash_length(rest_);
               dash > 0 && rest_.substr(dash).starts_with(' ') &&
               (next_.starts_line || (!first && next_.separator <= Separator::space))) {
      length = dash;
      if (!next_.starts_line) separator = Separator::dash;  // or else a bullet
    } else {
      length = rest_.starts_with("<class ") ? nested_length(rest_, "<>") : comment_length(rest_);
      if (length == 0) return;
    }
    next_.separator = std::max(next_.separator, separator);
    skip(length);
  }
}

void Items::read_group() {
  next_.kind = Item::Kind::group;
  next_.bracket = rest_[0];
  std::size_t at = 1;
  for (std::int64_t depth = 1; at < rest_.size();) {
    const char c = rest_[at];
    std::size_t length = 0;
    if (is_opening(c)) {
      ++depth;
    } else if (is_closing(c)) {
      if (--depth == 0) break;
    } else if (c == '<' && rest_[at - 1] == '=') {
      length = nested_length(rest_.substr(at), "<>");
    } else if (c != ',' && !is_space(c) && !is_alphanumeric(c) &&
               (c == '"' || !is_alphanumeric(rest_[at - 1]))) {
      length = std::max(quoted_length(rest_.substr(at)), comment_length(rest_.substr(at)));
    }
    at += std::max<std::size_t>(length, 1);
  }
  next_.closed = at < rest_.size() && rest_[at] == closing_of(next_.bracket);
  next_.text = rest_.substr(1, at - 1);
  skip(std::min(at + 1, rest_.size()));
}

void Items::advance(bool first) {
  next_ = Item();
  next_.separator = first ? Separator::space : Separator::tight;
  next_.starts_line = first;
  skip_separators(first);
  next_.line = line_;
  if (rest_.empty()) return;
  if (is_opening(rest_[0])) return read_group();
  if (const std::size_t length = quoted_length(rest_)) {
    const std::size_t quote = rest_[0] == '"' || rest_[0] == '\'' ? 1 : 3;
    next_.kind = Item::Kind::quoted;
    next_.text = rest_.substr(quote, length - 2 * quote);
    return skip(length);
  }
  const bool stray = is_closing(rest_[0]) || rest_[0] == '"';
  const bool markup = rest_[0] == '<' && next_.separator == Separator::equals;  // as in DOT
  next_.kind = stray ? Item::Kind::stray : Item::Kind::word;
  next_.text = rest_.substr(0, stray    ? 1
                               : markup ? nested_length(rest_, "<>")
                                        : word_length(rest_));
  skip(next_.text.size());
}

Item take_unwrapped(Items& items) {
  const Item item = items.take();
  if (!item.is_word() || !items.peek().is_group('(') || items.peek().separator != Separator::tight)
    return item;
  const std::string_view type = item.text.substr(item.text.rfind('.') + 1);
  const bool list = is_one_of(type, "set list frozenset");
  if (!list && !is_one_of(type, "int int8 int16 int32 int64 uint8 float float32 float64 str_"))
    return item;
  const Item arguments = items.take();
  Item content = Items(arguments).peek();
  if (list && !content.is_group()) content = arguments;
  content.separator = item.separator;
  return content;
}

std::vector<Field> fields_of(const Item& group) {
  constexpr std::size_t most = 1000;
  std::vector<Field> fields;
  for (Items items(group); !items.done() && fields.size() < most;) {
    const Item key = items.take();
    if (key.is_scalar() && items.peek().separator >= Separator::colon && !items.done()) {
      fields.push_back({lower_case(key.text), take_unwrapped(items)});
    }
  }
  return fields;
}

std::string in_quotes(std::string_view name) {
  std::string text = "\"";
  for (const char c : clean_name(name)) {
    if (c == '"' || c == '\\') text += '\\';
    text += c;
  }
  return text + '"';
}

}  // namespace tsp12::io
