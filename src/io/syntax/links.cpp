// Cities joined by signs: "a -> b", "a - b", "a-b", "a: b c", and dictionaries of neighbours.
#include <set>

#include "io/collect/edge_collector.hpp"
#include "io/syntax/syntax.hpp"

namespace tsp12::io {
namespace {

bool follows_key(const Item& item) {
  return item.follows_arrow() || item.separator == Separator::colon;
}

bool continues_name(const Item& item) {
  return item.is_word() && item.separator == Separator::space && !item.starts_line;
}

// Splits "a-b" or "1-2-3" at its hyphens, or returns nothing if the word is not of that kind. A
// name may have hyphens of its own, so three parts or more must be numbers or single letters.
std::vector<std::string_view> hyphen_parts(std::string_view word) {
  std::vector<std::string_view> parts;
  for (std::size_t at = 0; at != word.npos;) {
    at = std::min({word.find('-'), word.find("–"), word.find("—")});
    parts.push_back(word.substr(0, at));
    if (at != word.npos) word.remove_prefix(at + (word[at] == '-' ? 1 : 3));
  }
  const auto fits = [&](std::string_view part) {
    const bool number = to_whole(part).has_value();
    return !part.empty() && number == to_whole(parts[0]).has_value() &&
           (parts.size() == 2 || number || part.size() == 1);
  };
  if (parts.size() < 2 || !std::all_of(parts.begin(), parts.end(), fits)) parts.clear();
  return parts;
}

// What the first items show of the way that the whole text is written.
struct Style {
  explicit Style(Items items) {
    std::set<std::string_view> keys;
    std::vector<std::string_view> run_starts;
    bool long_keys = false;
    bool commas = false;
    int colons = 0;
    int links = 0;
    bool tagged_values = false;
    for (int count = 0; count < 400 && !items.done(); ++count) {
      const Item first = items.take();
      std::string_view before;
      std::string_view last = first.text;
      while (first.is_word() && continues_name(items.peek()))
        before = std::exchange(last, items.take().text);
      const bool key = first.starts_line && follows_key(items.peek());
      const bool tagged = is_one_of(before, "vertex node city sommet ville");
      tagged_values = tagged_values || (tagged && !key);
      tagged_keys = tagged_keys || (tagged && key);
      if (key) keys.insert(last);
      if (key && !before.empty() && !tagged && !items.peek().starts_line) long_keys = true;
      if (key && !before.empty() && to_number(last)) numbered_names = true;
      if (!key && !before.empty() && follows_key(first)) run_starts.push_back(first.text);
      commas = commas || (first.separator == Separator::comma && !first.starts_line);
      colons += first.separator == Separator::colon ? 1 : 0;
      links += first.follows_arrow() ? 1 : 0;
      if (key) lines_with_colon += items.peek().separator == Separator::colon ? 1 : -1;
    }
    arrows = links > 0 && (colons == 0 || lines_with_colon < 0 || (colons == 1 && links > 1));
    hyphens = links == 0 && colons <= 1 && lines_with_colon <= 1;
    long_keys = long_keys || (tagged_keys && tagged_values);
    tagged_keys = tagged_keys && !tagged_values;
    const auto is_city = [&](std::string_view word) {
      return word.size() == 1 || keys.count(word) > 0;
    };
    join = long_keys || commas ||
           (arrows && std::none_of(run_starts.begin(), run_starts.end(), is_city));
  }

  bool arrows = false;
  bool hyphens = false;
  bool join = false;            // names have spaces in them
  bool numbered_names = false;  // "Gate 5"
  bool tagged_keys = false;     // "Vertex 5:" for the city 5
  int lines_with_colon = 0;
};

class LinkWriter {
 public:
  LinkWriter(Items items, PlainRows& plain) : items_(items), style_(items), plain_(plain) {}

  void write() {
    plain_.hints.arrows = style_.arrows || style_.hyphens;
    while (!items_.done()) {
      if (style_.hyphens) {
        write_hyphenated();
      } else {
        write_row();
      }
    }
    plain_.end_row();
  }

 private:
  void write_hyphenated() {
    const Item item = items_.peek();
    const auto parts = hyphen_parts(item.text);
    if (!parts.empty() || item.starts_line) plain_.end_row();
    if (parts.empty() && item.starts_line && plain_.rows() == 0 && skip_title(true)) return;
    items_.take();
    if (parts.size() > 2) plain_.hints.chained = true;
    for (const std::string_view part : parts) plain_.add_cell(part, item.line);
    if (!parts.empty()) return;
    if (item.starts_line && !contains(item.text, "-"))
      return plain_.add_cell(item.value(), item.line);
    if (weight_in(item).empty()) refuse_item(item);
    plain_.add_cell(weight_in(item), item.line);
  }

  // Skips a title, up to the end of its line. With `label`, it stops at a colon or an equals sign,
  // as after "Edges:". Always returns true.
  bool skip_title(bool label) {
    const Item first = items_.take();
    std::string title(first.text);
    while (!items_.done() && !items_.peek().starts_line &&
           !(label && items_.peek().separator >= Separator::colon)) {
      title.append(" ").append(items_.take().text);
    }
    plain_.skip_title(title, first.line);
    return true;
  }

  // Looks ahead to the item after the next name. Its separator tells what follows that name.
  Item after_name(bool join) const {
    Items ahead = items_;
    if (take_unwrapped(ahead).is_word()) {
      while (join && (continues_name(ahead.peek()) || is_remark(ahead.peek()))) ahead.take();
    }
    return ahead.peek();
  }

  bool is_link(const Item& item) const {
    return style_.arrows ? item.follows_arrow() : item.separator == Separator::colon;
  }

  // Whether the item is a remark in parentheses that belongs to a name, as in "Paris (Texas)".
  static bool is_remark(const Item& item) {
    return item.is_group('(') && item.separator <= Separator::space && !item.starts_line &&
           item.closed && weight_in(item).empty();
  }

  std::string take_city(bool join) {
    std::string name = take_name(items_, join);
    if (is_remark(items_.peek())) {
      name += items_.peek().separator == Separator::space ? " (" : "(";
      name.append(items_.take().text) += ')';
    }
    return name;
  }

  void write_row() {
    const Item first = items_.peek();
    const Item link = after_name(true);
    if (first.is_group() && link.separator == Separator::colon) return write_tuple_key();
    const bool heading =
        link.separator == Separator::colon && (link.starts_line || style_.arrows) &&
        (style_.arrows || is_one_of(first.text, "graph graphe edges adjacency list liste"));
    if (plain_.rows() == 0 && (heading || !is_link(link))) {
      // Above the first arrow, a word alone on its line may be a city rather than a title. It is
      // kept, for the reader of the table to decide.
      Items ahead = items_;
      ahead.take();
      if (heading || !style_.arrows || !ahead.peek().starts_line) {
        skip_title(heading);
        return;
      }
    }
    row_ = {take_city(true)};
    if (style_.tagged_keys) row_[0].erase(0, row_[0].rfind(' ') + 1);
    if (is_link(link)) {
      take_neighbours();
    } else if (!style_.arrows ||
               !(items_.done() || link.starts_line || link.separator >= Separator::comma)) {
      refuse_item(first);
    }
    if (!style_.arrows) plain_.hints.keyed = true;
    for (const std::string& cell : row_) plain_.add_cell(cell, first.line);
    plain_.end_row();
  }

  // Writes an entry whose key is a tuple. That is an edge, as in {(a, b): distance}, unless the
  // value is a list: the key is then a city named like a point of a grid, followed by its
  // neighbours.
  void write_tuple_key() {
    const Item key = items_.take();
    const Item value = take_unwrapped(items_);
    if (value.is_group()) {
      plain_.hints.keyed = true;
      plain_.add_cell('(' + std::string(key.text) + ')', key.line);
      for (Items list(value); !list.done();) {
        const Item city = list.take();
        if (!city.is_group('(')) refuse_item(city);
        plain_.add_cell('(' + std::string(city.text) + ')', key.line);
        if (list.peek().separator == Separator::colon) list.take();
      }
    } else {
      for (Items pair(key); !pair.done();) plain_.add_cell(take_name(pair, true), key.line);
      plain_.add_cell(value.value(), key.line);
    }
    plain_.end_row();
  }

  // Whether the next item still belongs to the current row, rather than starting another. `first`
  // says that the row has no neighbour yet.
  bool row_goes_on(bool first) const {
    const Item& next = items_.peek();
    if (items_.done()) return false;
    if (next.starts_line) {
      const bool hangs =
          first || next.separator == Separator::comma || (next.indented && !style_.arrows);
      return hangs && !is_link(after_name(true));
    }
    if (first || next.separator > Separator::semicolon) return true;
    return next.separator != Separator::semicolon && !is_link(after_name(style_.join));
  }

  void take_neighbours() {
    bool fanned = false;
    for (bool first = true; row_goes_on(first); first = false) {
      const Item next = items_.peek();
      if (next.directed) plain_.hints.directed = true;
      if (!first && (next.separator >= Separator::colon ||
                     (next.is_group() && next.separator <= Separator::space && row_.size() > 1))) {
        add_value(take_unwrapped(items_));
        continue;
      }
      if (!first && style_.arrows) (next.follows_arrow() ? plain_.hints.chained : fanned) = true;
      Items ahead = items_;
      const Item item = take_unwrapped(ahead);
      if (item.is_group()) {
        add_list(items_.take());
      } else if (item.is_word() &&
                 ((is_one_of(item.text, "set list frozenset array") && ahead.peek().is_group()) ||
                  is_one_of(item.text, "none null nil - ∅"))) {
        items_.take();
        if (!items_.done() && items_.peek().separator == Separator::tight) add_list(items_.take());
      } else {
        add_city(take_city(style_.join));
      }
      if (fanned && plain_.hints.chained && !to_number(row_.back())) refuse_item(next);
    }
  }

  void add_city(std::string name) {
    const std::size_t space = name.rfind(' ');
    const bool valued = style_.arrows && !style_.numbered_names && space != name.npos &&
                        to_number(name.substr(space + 1));
    if (valued) {
      name[space] = value_separator;
      plain_.hints.keyed = true;
    }
    row_.push_back(std::move(name));
  }

  void add_value(const Item& item) {
    const std::string weight = weight_in(item);
    if (weight.empty() && !item.is_group()) refuse_item(item);
    if (weight.empty()) return;
    row_.back() += value_separator + weight;
    plain_.hints.keyed = true;
  }

  // Adds the neighbours in a group such as [b, c], {b: 1, c: 2} or [(b, 1), (c, 2)].
  void add_list(const Item& group) {
    plain_.hints.keyed = true;
    Items list(group);
    if (group.is_group('(') && list.peek().is_group('[')) list = Items(list.peek());
    const bool commas = contains(group.text, ",") || style_.join;
    while (!list.done()) {
      if (!list.peek().is_group()) {
        row_.push_back(take_name(list, commas));
        if (list.peek().separator == Separator::colon) add_value(take_unwrapped(list));
        continue;
      }
      Items pair(list.take());
      row_.push_back(take_name(pair, true));
      if (pair.peek().separator == Separator::colon) refuse_item(pair.peek());
      if (!pair.done()) add_value(take_unwrapped(pair));
      if (!pair.done()) refuse_item(pair.peek());
    }
  }

  Items items_;
  Style style_;
  PlainRows& plain_;
  std::vector<std::string> row_;
};

// Whether a line joins cities by an arrow, a dash or a colon. `alone` says that it is the only
// line. Names in a CSV file may hold such signs too, as in "GO:1,GO:2" or "JFK - New York,LAX - …",
// and must not count.
bool is_linked(std::string_view line, bool alone) {
  Items items(line);
  const Item key = items.take();
  int words = 1;
  for (; !items.done() && items.peek().separator <= Separator::space; ++words) items.take();
  const Item link = items.peek();
  int colons = 0;
  int numbers = 0;
  bool words_apart = false;
  for (items.take(); !items.done();) {
    const Item item = items.take();
    colons += item.separator == Separator::colon ? 1 : 0;
    numbers += item.separator == Separator::space && to_number(item.text) ? 1 : 0;
    words_apart = words_apart ||
                  ((item.separator == Separator::comma || item.separator == Separator::semicolon) &&
                   !to_number(item.text));
  }
  if (link.separator == Separator::arrow) return true;
  if (link.separator == Separator::dash) {
    // A row of a matrix with dashes for its blanks is not a pair either.
    const bool matrix = contains(line, "- -") || line.ends_with('-') || line.starts_with("- 1") ||
                        (to_number(link.text) && (words > 1 || numbers > 1));
    return (alone || !words_apart) && !matrix;
  }
  if (link.separator != Separator::colon || (colons > 0 && !alone)) return false;
  const std::string_view after = line.substr(std::min(line.find(':') + 1, line.size()));
  return after.empty() || is_space(after[0]) || link.is_group() || key.text.size() == 1 ||
         to_whole(key.text) || key.kind == Item::Kind::quoted;
}

// How many words such as "a-b" the line holds, if it holds nothing else but their values.
int hyphenated_pairs(std::string_view line) {
  int pairs = 0;
  bool valued = false;
  if (contains(line, "|")) return 0;
  for (Items items(line); !items.done();) {
    const Item item = items.take();
    if (pairs == 0 && items.peek().separator == Separator::colon && !contains(item.text, "-"))
      continue;
    if (item.is_word() && !hyphen_parts(item.text).empty()) {
      ++pairs;
      valued = false;
    } else if (pairs == 0 || !to_number(item.text) || std::exchange(valued, true)) {
      return 0;
    }
  }
  return pairs;
}

// Whether a line is a row of names in single quotes, such as 'a', 'b'.
bool is_quoted_row(std::string_view line) {
  bool quoted = false;
  for (Items items(line); !items.done();) {
    const Item item = items.take();
    if (item.separator > Separator::comma || item.separator == Separator::tight) return false;
    if (item.kind != Item::Kind::quoted && !to_number(item.text)) return false;
    quoted = quoted || item.kind == Item::Kind::quoted;
  }
  return quoted && !contains(line, "\"");
}

PlainRows write_quoted_rows(std::string_view text) {
  PlainRows plain;
  for (Items items(text); !items.done();) {
    const Item item = items.take();
    if (item.starts_line) plain.end_row();
    plain.add_cell(item.value(), item.line);
  }
  plain.end_row();
  return plain;
}

}  // namespace

void write_links(Items items, PlainRows& plain) { LinkWriter(items, plain).write(); }

std::optional<PlainRows> rows_of_links(std::string_view text, FirstLines lines) {
  const auto linked = [&](std::string_view line) { return is_linked(line, lines.size() == 1); };
  // YAML puts each neighbour on a line of its own.
  const auto listed = [&](std::string_view line) {
    return line.ends_with(':') || line.starts_with("- ");
  };
  const bool yaml = lines[0].ends_with(':') && lines.size() > 2 &&
                    std::all_of(lines.begin(), lines.end(), listed);
  // If most lines hold exactly two hyphenated words, those are two names rather than two edges.
  const bool hyphens =
      most_lines(lines, [](std::string_view line) { return hyphenated_pairs(line) > 0; }) &&
      !most_lines(lines, [](std::string_view line) { return hyphenated_pairs(line) == 2; });
  if (!yaml && !hyphens && !most_lines(lines, linked)) {
    if (!most_lines(lines, is_quoted_row)) return std::nullopt;
    return write_quoted_rows(text);
  }
  PlainRows plain;
  write_links(Items(text), plain);
  return plain;
}

}  // namespace tsp12::io
