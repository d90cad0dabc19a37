// The one tokeniser for text with brackets, quotes and arrows: what people paste, JSON and DOT.
// A group in brackets is one item, opened on demand, so nothing is built and nothing recurses.
#pragma once

#include <vector>

#include "io/text/text.hpp"

namespace tsp12::io {

// What stands between an item and the one before it. Of several signs, the last in this list wins.
enum class Separator : std::uint8_t { tight, space, comma, semicolon, dash, arrow, colon, equals };

struct Item {
  enum class Kind : std::uint8_t { end, word, quoted, group, stray };

  bool is_word() const { return kind == Kind::word; }
  bool is_scalar() const { return kind == Kind::word || kind == Kind::quoted; }
  bool is_group() const { return kind == Kind::group; }
  bool is_group(char opening) const { return is_group() && bracket == opening; }
  bool follows_arrow() const {
    return separator == Separator::dash || separator == Separator::arrow;
  }
  // With a quoted text's escapes undone. Refuses what is not a scalar.
  std::string value() const;

  std::string_view text;  // inside its quotes or brackets
  LineNumber line = 0;
  Kind kind = Kind::end;
  Separator separator = Separator::space;
  char bracket = '\0';
  bool closed = true;
  bool starts_line = false;
  bool indented = false;
  bool directed = false;  // the arrow before it has one head
};

[[noreturn]] void refuse_item(const Item& item);

// Passes over comments: #, % or // to the end of the line, and /* */.
class Items {
 public:
  explicit Items(std::string_view text, LineNumber line = 1);
  // Refuses what is not a group, or is never closed.
  explicit Items(const Item& group);

  bool done() const { return next_.kind == Item::Kind::end; }
  // At the end, an item that only tells what followed the last one.
  const Item& peek() const { return next_; }
  Item take();

 private:
  void advance(bool first);
  void skip_separators(bool first);
  void read_group();
  void skip(std::size_t length);

  std::string_view rest_;
  LineNumber line_;
  Item next_;
};

// Of {key: value, …} or [key=value, …]. Keys are in lower case.
struct Field {
  std::string key;
  Item value;
};
std::vector<Field> fields_of(const Item& group, std::size_t most = 1000);

// In double quotes, as JSON and DOT write a text.
std::string in_quotes(std::string_view name);

}  // namespace tsp12::io
