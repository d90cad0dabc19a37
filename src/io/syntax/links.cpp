// Keys and the cities that their signs lead to: "a -> b", "a - b", "a-b", "a: b c" or "a: [b, c]".
#include <set>

#include "io/syntax/syntax.hpp"

namespace tsp12::io {
namespace {

// Whether a word could hardly be part of a longer name.
bool is_short(std::string_view word) { return word.size() == 1 || to_number(word); }

bool is_link(const Item& item, bool arrows) {
  return arrows ? item.follows_arrow() : item.separator == Separator::colon;
}

// What a space separates, judged from the first items: the words of a name, or several neighbours,
// or a name and its value. The keys show how names are written, since a sign ends each of them.
struct Spaces {
  Spaces(Items items, bool arrows) {
    const auto is_long = [](std::string_view name) { return contains(name, " "); };
    Cells ends;
    for (int count = 0; count < 1000 && !items.done(); ++count) {
      const Item first = items.peek();
      const std::string run(first.is_word() ? take_name(items, true) : items.take().text);
      const bool parted = first.separator >= Separator::comma && !is_link(first, arrows);
      const bool key = (first.starts_line || parted) && is_link(items.peek(), arrows);
      const bool tag =
          is_long(run) && is_one_of(Words(run).peek(), "vertex node city sommet ville");
      tagged = tagged && (key ? tag && first.is_word() : !tag);
      join = join || (first.separator == Separator::comma && !first.starts_line && !is_short(run));
      if (key) keys.insert(run);
      if (!key && first.is_word()) ends.push_back(run);
    }
    const auto is_city = [&](std::string_view word) { return is_short(word) || keys.count(word); };
    const auto is_list = [&](auto& run) { return is_long(run) && is_city(Words(run).peek()); };
    const auto has_value = [&](const std::string& run) {
      return is_long(run) && to_number(run.substr(run.rfind(' ') + 1));
    };
    // In "a -> Gate 1" and "b -> Gate 2", the numbers are all that tells two cities apart.
    std::set<std::string> stems;
    for (const std::string& run : ends) stems.insert(run.substr(0, run.rfind(' ')));
    valued = arrows && all_of(ends, has_value) && !any_of(keys, has_value) &&
             (stems.size() == ends.size() || any_of(stems, is_city));
    tagged = tagged && !keys.empty();
    join = join || (!tagged && any_of(keys, is_long)) || (arrows && !any_of(ends, is_list));
  }

  std::set<std::string, std::less<>> keys;
  bool join = false;    // names have spaces in them
  bool valued = false;  // "a -> b 5"
  bool tagged = true;   // "Vertex 5:" for the city 5
};

class LinkWriter {
 public:
  LinkWriter(Items items, bool arrows, PlainRows& plain)
      : items_(items), arrows_(arrows), spaces_(items, arrows), plain_(plain) {}

  void write() {
    (arrows_ ? plain_.hints.arrows : plain_.hints.keyed) = true;
    for (; !items_.done(); plain_.add_row(row_, key_.line)) read_row();
  }

 private:
  void read_row() {
    Item last = key_ = items_.peek();
    row_.assign(1, take_city(spaces_.join || key_.starts_line));
    if (arrows_ ? is_link(key_, false) && !plain_.text.empty() : !is_link(items_.peek(), false))
      refuse_item(key_);
    if (spaces_.tagged && contains(row_[0], " ")) {
      note(message("“{0}” was read as a number after its tag", excerpt(row_[0])));
      row_[0].erase(0, row_[0].find(' ') + 1);
    }
    while (!at_next_row()) {
      const Item next = items_.peek();
      const bool linked = is_link(next, arrows_);
      plain_.hints.directed = plain_.hints.directed || next.directed;
      if (linked && row_.size() > 1) {
        if (!arrows_ || !last.follows_arrow() || next.directed != last.directed) refuse_item(next);
        plain_.hints.chained = true;
      }
      if (row_.size() > 1 && !linked && (next.is_group() || next.separator >= Separator::colon)) {
        add_value(take_unwrapped(items_));
      } else if (linked && (next.is_group() || is_one_of(next.text, "set list frozenset"))) {
        add_neighbours(take_unwrapped(items_));
      } else {
        add_city(last = next);
      }
    }
  }

  // A row runs on over a line's end after a link or a comma, or under its key when indented. It
  // ends at the next key, even if it has no neighbours and so leaves its own link hanging.
  bool at_next_row() const {
    const Item& next = items_.peek();
    const bool linked = is_link(next, arrows_);
    const bool runs_on =
        linked || next.separator == Separator::comma || (next.indented && !arrows_);
    if (items_.done() || (next.starts_line && !runs_on)) return true;
    if (arrows_ && !next.starts_line && next.separator >= Separator::dash) return false;
    Items ahead = items_;
    if (next.is_word()) take_name(ahead, spaces_.join || next.starts_line);
    if (!next.is_word()) ahead.take();
    if (!is_link(ahead.peek(), arrows_) || (arrows_ && next.is_group())) return false;
    // A key beside a bare one, or indented under it, belongs to a nested dictionary.
    if (!arrows_ && linked && (!next.starts_line || (next.indented && !key_.indented)))
      refuse_item(next);
    return true;
  }

  // A name may end with a remark, as "Paris (Texas)" does. Mermaid's labels on arrows are refused.
  std::string take_city(bool join) {
    const Item first = items_.peek();
    std::string name = take_name(items_, join);
    const Item& next = items_.peek();
    if (next.is_group('(') && next.separator == Separator::space && !next.starts_line &&
        weight_in(next).value.text.empty())
      name += ' ' + take_name(items_, false);
    if (first.is_word() && contains(name, "|")) refuse_item(first);
    return name;
  }

  void add_city(const Item& first) {
    std::string name = take_city(spaces_.join);
    const bool linked = is_link(first, arrows_);
    if (linked && first.is_word() && spaces_.keys.count(name) == 0 &&
        contains(" NULL null NIL nil None none - ∅ ", ' ' + name + ' ') && at_next_row()) {
      plain_.hints.keyed = true;
      return note(message("“{0}” was read as no city", name));
    }
    if (const std::size_t space = name.rfind(' '); spaces_.valued && linked && space != name.npos) {
      note(message("“{0}” was split at its space", excerpt(name)));
      name[space] = value_separator;
      plain_.hints.keyed = true;
    } else if (first.separator == Separator::space && !first.starts_line &&
               spaces_.keys.count(name) == 0 && !(is_short(name) && is_short(row_.back()))) {
      note(message("“{0}” was split at its space", excerpt(row_.back() + ' ' + name)));
    }
    row_.push_back(std::move(name));
  }

  // Adds the neighbours in [b, c], {b: 1, c: 2} or [(b, 1), (c, 2)].
  void add_neighbours(const Item& list) {
    plain_.hints.keyed = true;
    if (list.is_scalar()) return row_.push_back(list.value());
    const bool join = spaces_.join || contains(list.text, ",");
    for (Items items(list); !items.done();) {
      if (items.peek().is_group() && !key_.is_group()) {
        Items pair(items.take());
        row_.push_back(take_name(pair, true));
        if (pair.peek().separator == Separator::colon) refuse_item(list);
        add_value(take_unwrapped(pair));
        if (!pair.done()) refuse_item(list);
      } else {
        row_.push_back(take_name(items, join));
        if (items.peek().separator == Separator::colon) add_value(take_unwrapped(items));
      }
    }
  }

  // Gives the last neighbour its value. A dictionary of attributes need not hold one.
  void add_value(const Item& item) {
    const std::string_view weight = weight_in(item).value.text;
    const bool attributes = item.is_group('{') && item.separator == Separator::colon;
    if (weight.empty() && !attributes) refuse_item(item);
    if (!weight.empty()) (row_.back() += value_separator) += weight;
    plain_.hints.keyed = true;
  }

  // One example of each kind of notice is enough.
  void note(const Message& notice) {
    if (noted_.insert(notice.pattern).second)
      plain_.hints.notices.push_back(notice.at_line(key_.line));
  }

  Items items_;
  bool arrows_;  // rather than colons
  Spaces spaces_;
  PlainRows& plain_;
  Item key_;
  Cells row_;
  std::set<std::string_view> noted_;
};

// Skips the lines of several words above the first link, and a heading such as "Edges:".
Items below_titles(Items items, bool arrows, std::vector<Message>& notices) {
  for (Items ahead = items; !ahead.done(); items = ahead) {
    const Item first = ahead.take();
    std::string title(first.text);
    while (!ahead.done() && !ahead.peek().starts_line && ahead.peek().separator < Separator::dash)
      title.append(" ").append(ahead.take().text);
    const bool heading =
        ahead.peek().separator >= Separator::colon &&
        (arrows || is_one_of(first.text, "graph graphe edges adjacency list liste"));
    if (!heading && (is_link(ahead.peek(), arrows) || (arrows && title == first.text))) break;
    note_title(notices, title, first.line);
  }
  return items;
}

// The sign that joins the cities of a line: an arrow, a dash, a colon, or else a weaker one. Names
// in a CSV file may hold such signs too, as in "GO:1,GO:2" or "JFK - New York,LAX - …", and a row
// of a matrix may have a dash among its numbers. Those do not count, unless the line is `alone`.
Separator link_in(std::string_view line, bool alone) {
  Items items(line);
  const Item key = items.take();
  int numbers = 0;
  while (!items.done() && items.peek().separator <= Separator::space)
    numbers += to_number(items.take().text) ? 1 : 0;
  const Item link = items.take();
  const bool colon = link.separator == Separator::colon;
  bool parted = false;
  while (!items.done()) {
    const Item item = items.take();
    if (colon && item.follows_arrow()) return Separator::arrow;
    numbers += item.separator == Separator::space && to_number(item.text) ? 1 : 0;
    parted = parted || (colon ? item.separator == Separator::colon
                              : item.separator == Separator::comma && !to_number(item.text));
  }
  if (link.separator == Separator::dash)
    return alone || (!parted && (numbers < 2 || !to_number(link.text))) ? Separator::arrow
                                                                        : Separator::space;
  const bool keyed = line.ends_with(':') || contains(line, ": ") || contains(line, ":\t") ||
                     link.is_group() || is_short(key.text) || key.kind == Item::Kind::quoted;
  return !colon || (keyed && (alone || !parted)) ? link.separator : Separator::space;
}

// Whether a line below the first key is a row of cells, which is not indented and does not run on
// from the one above. The colons of the others then belong to names, as in "Room 1: Lab,Hall".
bool has_row_of_cells(FirstLines lines) {
  const auto has_key = [](auto line) { return link_in(line, false) == Separator::colon; };
  for (std::size_t i = index_of(lines, has_key) + 1; i < lines.size(); ++i) {
    const Separator sign = link_in(lines[i], false);
    const bool runs_on = !is_line_end(lines[i].data()[-1]) ||
                         (lines[i].ends_with(']') && !contains(lines[i], "[")) ||
                         contains_any(lines[i - 1].substr(lines[i - 1].size() - 1), ":,[{(");
    if ((sign == Separator::comma || sign == Separator::semicolon) && !runs_on &&
        !Items(lines[i]).done())
      return true;
  }
  return false;
}

// How many words such as "a-b" the line holds, if it holds nothing else but a heading and values.
// A name may have hyphens of its own, so "a-b-c" counts only among numbers and single letters.
int hyphenated_pairs(std::string_view line) {
  const std::string rewritten = with_arrows(line.substr(line.find(": ") + 1));
  int pairs = 0;
  for (Items items(rewritten); !items.done() && !contains(line, "|"); ++pairs) {
    const Item first = items.take();
    if (!items.peek().follows_arrow() || !first.is_word()) return 0;
    for (int links = 0; items.peek().follows_arrow(); ++links) {
      const Item city = items.take();
      if (!city.is_word() || to_whole(city.text).has_value() != to_whole(first.text).has_value() ||
          (links > 0 && !is_short(city.text)))
        return 0;
    }
    Items ahead = items;
    if (to_number(ahead.take().text) && !ahead.peek().follows_arrow()) items = ahead;
  }
  return pairs;
}

}  // namespace

std::string with_arrows(std::string_view text) {
  std::string rewritten;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t length = at > 0 && !is_space(text[at - 1]) ? dash_length(text.substr(at)) : 0;
    rewritten += length > 0 ? "--" : text.substr(at, 1);
    at += std::max<std::size_t>(length, 1);
  }
  return rewritten;
}

void write_links(Items items, bool arrows, PlainRows& plain) {
  LinkWriter(items, arrows, plain).write();
}

std::optional<PlainRows> rows_of_links(std::string_view text, FirstLines lines) {
  const auto most_have = [&](Separator sign) {
    return most_lines(lines, [&](auto line) { return link_in(line, lines.size() == 1) == sign; });
  };
  // The last row of a matrix with dashes down its diagonal ends with one.
  const bool arrows = most_have(Separator::arrow) &&
                      (!lines.back().ends_with(" -") || contains(lines.back(), "> -"));
  // If most lines hold exactly two hyphenated words, those are two names rather than two edges.
  const bool hyphens = !arrows && most_lines(lines, hyphenated_pairs) &&
                       !most_lines(lines, [](auto line) { return hyphenated_pairs(line) == 2; });
  // YAML puts each neighbour on a line of its own.
  const auto is_yaml = [](auto line) { return line.ends_with(':') || line.starts_with("- "); };
  const bool yaml = lines[0].ends_with(':') && all_of(lines, is_yaml);
  const bool colons = most_have(Separator::colon) && !has_row_of_cells(lines);
  if (!arrows && !hyphens && !yaml && !colons) return std::nullopt;
  PlainRows plain;
  const std::string rewritten = hyphens ? with_arrows(text) : "";
  const Items items(hyphens ? rewritten : text);
  write_links(below_titles(items, arrows || hyphens, plain.hints.notices), arrows || hyphens,
              plain);
  return plain;
}

}  // namespace tsp12::io
