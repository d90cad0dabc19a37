// Lists in brackets, as programs write or print them. Only a few shapes are known: a row, a list of
// rows or of records, and a dictionary or a list of links. Any other is refused rather than
// flattened. Assignments and the names of functions say nothing about the graph.
#include <cmath>

#include "io/syntax/syntax.hpp"

namespace tsp12::io {
namespace {

bool is_call(const Item& item, const Items& after) {
  return item.is_word() && after.peek().is_group() && after.peek().separator == Separator::tight;
}

// Takes an element of a list, for which a call gives its brackets. An option such as nrow=4 gives
// an item with no text, unless it holds the data.
Item take_element(Items& items) {
  const Item first = take_unwrapped(items);
  const bool option = items.peek().separator == Separator::equals;
  Item value = option ? take_unwrapped(items) : first;
  if (is_call(value, items)) value = items.take();
  return !option || is_one_of(first.text, "data edges") ? value : Item();
}

// What the first elements of a list show of it.
struct Shape {
  explicit Shape(const Item& group) {
    for (Items items(group); !items.done() && size < 50; ++size) {
      const Item item = take_element(items);
      const bool attributes = size == 2 && lists == 0 && item.is_group('{');  // NetworkX's
      lists += item.is_group() && !attributes ? 1 : 0;
      commas = commas || item.separator == Separator::comma;
      const bool keyed = item.separator == Separator::colon;
      keys += keyed ? 1 : 0;
      values += keyed && item.is_scalar() && !is_one_of(item.text, "none null") ? 1 : 0;
      // A dash in a row of a matrix stands for nothing.
      arrows = arrows || item.separator == Separator::arrow || (item.follows_arrow() && commas);
      hyphens += item.is_word() && contains(item.text.substr(1), "-") && !to_number(item.text);
    }
  }
  int size = 0, lists = 0, keys = 0, hyphens = 0;
  int values = 0;  // the keys that lead to a name or a number
  bool commas = false, arrows = false;
};

// Whether brackets only belong to code, as those of d[7][7], nx.Graph() and print(edges) do.
bool is_code(const Item& group) {
  if (group.separator != Separator::tight || contains_any(group.text, ", \t\r\n;'\"")) return false;
  return group.is_group('[') || (group.is_group('(') && !to_number(group.text));
}

class ListWriter {
 public:
  PlainRows write(std::string_view text) {
    std::string_view name;  // of the variable or the function that the next list belongs to
    bool assigned = false;
    for (Items items(text); !items.done();) {
      const Item item = items.take();
      assigned = item.separator == Separator::equals || (assigned && !item.starts_line);
      if (item.is_group()) {
        if (is_code(item)) continue;
        if (items.peek().separator >= Separator::dash) refuse_item(item);
        write_named(item, std::exchange(name, {}), assigned);
      } else if (item.separator == Separator::equals) {
        if (is_one_of(name, "n") && to_whole(item.text)) count_ = item.text;
      } else if (!row_.empty() && to_number(item.text) && !item.starts_line) {
        row_.push_back(item.value());  // the value in Matlab's sparse "(2,1) 1"
      } else {
        name = item.text.substr(item.text.rfind('.') + 1);
        if (is_call(item, items) || items.peek().separator == Separator::equals ||
            is_one_of(item.text, ". ' const let var static int double"))
          continue;
        if (has_begun()) refuse_item(item);
        const std::string_view rest = text.substr(item.text.data() - text.data(), 200);
        if (item.starts_line)
          note_title(plain_.hints.notices, rest.substr(0, rest.find_first_of("\r\n")), item.line);
      }
    }
    if (plain_.text.empty()) fold_square();
    start_row(0);
    plain_.hints.lists = true;
    return std::move(plain_);
  }

 private:
  bool has_begun() const { return !row_.empty() || !plain_.text.empty(); }

  void write_named(const Item& group, std::string_view name, bool assigned) {
    const Shape shape(group);
    if (is_one_of(name, "v nodes vertices cities names labels villes sommets add_nodes_from") &&
        shape.keys == 0 && !has_begun() && (shape.lists == 0 || shape.size == 1))
      return take_cities(shape.lists == 0 ? group : Items(group).peek());
    if (assigned && shape.lists + shape.keys > 0 && tables_++ > 0)
      fail(message("this is a second table: keep only the one that holds the graph"), group.line);
    write_list(group, 0, false);
  }

  // A list that `is_row` stands among others, and may run over several lines.
  void write_list(const Item& group, int depth, bool is_row) {
    if (depth > 12) fail(message("the elements are nested too deeply"), group.line);
    const Shape shape(group);
    Items start(group);
    const Item first = start.take(), &second = start.peek();
    const bool hyphens = !is_row && shape.size > 2 && shape.hyphens == shape.size;
    if (is_row && shape.values > 1 && shape.lists == 0) return write_record(group);
    // {('a', 'b'): 5} is a list of rows, and {"graph": {…}} a mere wrapper.
    const bool dictionary = shape.keys > 0 && !(first.is_group() && shape.values > 0);
    if (dictionary && (is_row || (shape.values > 0 && shape.lists > 0))) refuse_item(group);
    if (dictionary && shape.size == 2 && second.is_group() && Shape(second).lists > 2)
      return write_list(second, depth + 1, false);
    if (dictionary || shape.arrows || hyphens) {
      plain_.hints.keyed = dictionary && !shape.arrows;
      start_row(group.line);
      write_cities();
      const std::string text = hyphens ? with_arrows(group.text) : std::string(group.text);
      return write_links(Items(text, group.line), !plain_.hints.keyed, plain_);
    }
    const bool tuples = is_row && group.is_group('(') && first.is_group('(');  // are cities
    if (shape.lists == 0 || tuples) return write_rows(group, shape.commas, is_row);
    if (is_row && shape.size > 1) refuse_item(group);
    for (Items items(group); !items.done();) {
      const Item item = take_element(items);
      if (item.is_group() && !has_begun() && items.peek().is_group() &&
          Shape(items.peek()).arrows) {
        take_cities(item);  // Mathematica's Graph[cities, edges]
      } else if (item.is_group()) {
        write_list(item, depth + 1, shape.lists > 1);
      } else if (item.separator == Separator::colon || item.text == "...") {
        row_.push_back(item.value());
      } else if (item.is_scalar() && !group.is_group('(')) {
        refuse_item(group);
      }
    }
  }

  // Writes a list that holds no other. A semicolon ends a row, and as in Matlab so does the end of
  // a line, unless the list `wraps` or "..." continues it.
  void write_rows(const Item& group, bool commas, bool wraps) {
    start_row(group.line);
    if (wraps && Items(group).done()) row_.emplace_back(empty_list);
    for (Items items(group); !items.done();) {
      const Item item = items.peek();
      if (item.separator == Separator::semicolon ||
          (item.starts_line && !wraps && item.separator != Separator::comma))
        start_row(item.line);
      if (item.separator == Separator::dash) row_.emplace_back("-");
      std::string cell = take_cell(items, commas);
      if (items.peek().separator == Separator::equals) {
        const Item value = take_element(items);
        if (names_value(cell)) row_.emplace_back(weight_in(value).value.text);
      } else if (cell == "..." && !item.starts_line && items.peek().starts_line &&
                 items.peek().separator <= Separator::space) {
        wraps = true;
      } else {
        row_.push_back(std::move(cell));
      }
    }
  }

  // Writes one object of a list of objects as a row. The keys of the first become the header.
  void write_record(const Item& object) {
    const std::vector<Field> fields = fields_of(object);
    if (keys_.empty()) {
      for (const Field& field : fields) keys_.push_back(field.key);
      plain_.hints.headed = !has_begun();
      plain_.add_row(keys_, object.line);
    }
    start_row(object.line);
    for (const std::string& key : keys_) {
      const std::size_t at = index_of(fields, [&](const Field& field) { return field.key == key; });
      row_.push_back(at < fields.size() ? fields[at].value.value() : "");
    }
  }

  void take_cities(const Item& list) {
    const bool commas = contains(list.text, ",");
    for (Items items(list); !items.done();) cities_.push_back(take_name(items, commas));
  }

  // Writes the cities that were declared before the first row. They become the header of a matrix,
  // or else stand alone above the edges, so that a city with no edge is not lost.
  void write_cities() {
    if (!plain_.text.empty()) return;
    const bool numbers = all_of(row_, to_number);
    if (numbers && cities_.size() == row_.size() &&
        (row_.size() > 3 || (row_.size() == 3 && row_[0] == "0"))) {
      plain_.add_row(cities_, line_);
    } else if (!cities_.empty()) {
      Cells header{"source", "target", "weight"};
      header.resize(plain_.hints.keyed ? 0 : row_.size() > 2 ? 3 : 2);
      plain_.add_row(header, line_);
      for (const std::string& city : cities_) plain_.add_row({city}, line_);
    } else if (!count_.empty() && numbers && row_.size() <= 2 && !plain_.hints.keyed) {
      plain_.add_row({count_}, line_);
    }
  }

  // Writes the row so far. It was kept until now, since a value may follow its brackets.
  void start_row(LineNumber line) {
    if (!row_.empty()) write_cities();
    plain_.add_row(row_, std::exchange(line_, line));
    row_.clear();
  }

  // Cuts a single row of n² values into n rows, as R's matrix(c(…)) needs. It does so only if the
  // result has the same value all along its diagonal.
  void fold_square() {
    const auto side = static_cast<std::size_t>(std::sqrt(static_cast<double>(row_.size())));
    if (side < 3 || side * side != row_.size()) return;
    for (std::size_t i = 1; i < side; ++i) {
      if (row_[i * side + i] != row_[0]) return;
    }
    for (std::string& value : std::exchange(row_, {})) {
      if (row_.size() == side) start_row(line_);
      row_.push_back(std::move(value));
    }
  }

  PlainRows plain_;
  Cells row_, cities_, keys_;
  std::string count_;
  LineNumber line_ = 1;
  int tables_ = 0;
};

}  // namespace

Item opening_list(std::string_view line) {
  Items items(line);
  bool assigned = false;
  for (int words = 0; words < 8 && !items.done(); ++words) {
    Item item = items.take();
    assigned = assigned || item.separator == Separator::equals;
    if (assigned && item.is_group() && !is_code(item)) item.separator = Separator::equals;
    if (item.is_group() && !(item.closed && is_code(item))) {
      const bool called = words == 1 && item.separator == Separator::tight;
      return words == 0 || assigned || called ? item : Item();
    }
    if (items.peek().separator > Separator::space && items.peek().separator != Separator::equals)
      break;
  }
  return {};
}

std::optional<PlainRows> rows_of_lists(std::string_view text, FirstLines lines) {
  const auto is_row = [](auto line) { return contains_any(opening_list(line).text, ", \t;"); };
  const auto opens_table = [&](std::string_view line) {
    const Item list = opening_list(line);
    // A parenthesis left open may be part of a name, if the text never closes one.
    if (!list.closed) return list.bracket != '(' || contains(text, ")");
    return is_row(line) && (list.separator == Separator::equals || contains_any(list.text, "[({"));
  };
  const FirstLines top = lines.first(std::min<std::size_t>(lines.size(), 6));
  if (!any_of(top, opens_table) && !most_lines(lines, is_row)) return std::nullopt;
  return ListWriter().write(text);
}

}  // namespace tsp12::io
