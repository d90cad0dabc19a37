// The one tokeniser for text with brackets, quotes and arrows: what people paste, JSON and DOT.
// A group in brackets is one item, opened on demand, so nothing is built and nothing recurses.
#pragma once

#include "io/text/text.hpp"

namespace tsp12::io {

// What stands between an item and the one before it; `tight` means nothing at all. Where there are
// several signs, the one latest in this list counts, and code relies on that order to compare them.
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
  // The text of a word or a quoted string, with any escapes undone. Refuses any other item.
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

// The bytes of the hyphen or dash that starts the text, or 0.
std::size_t dash_length(std::string_view text);
// The bytes of the part in nested `signs`, such as "<>", that starts the text; or 0.
std::size_t nested_length(std::string_view text, std::string_view signs);

[[noreturn]] void refuse_item(const Item& item);

// Reads the items of a text in turn. It passes over comments: #, % or // to the end of the line,
// and /* */.
class Items {
 public:
  explicit Items(std::string_view text, LineNumber line = 1);
  // Reads the items inside a group. Refuses an item that is not a group, or is never closed.
  explicit Items(const Item& group);

  bool done() const { return next_.kind == Item::Kind::end; }
  // The next item. At the end it has the kind `end`, and its separator tells what followed the last
  // one.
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

// The next item, without a wrapper such as np.int64(…) or set(…).
Item take_unwrapped(Items& items);

// One entry of {key: value, …} or [key=value, …]. Its key is in lower case.
struct Field {
  std::string key;
  Item value;
};
std::vector<Field> fields_of(const Item& group);

// The name in double quotes, escaped as JSON and DOT require.
std::string in_quotes(std::string_view name);

}  // namespace tsp12::io
