// Tours: TSPLIB, JSON, CSV with a header, or a plain list of numbers or names.
#include "io/formats/readers.hpp"
#include "io/tables/table.hpp"

namespace tsp12 {
namespace io {
namespace {

constexpr int by_name = -1;  // in place of the number of the first city

class TourReader {
 public:
  explicit TourReader(const Instance& instance) : n_(instance.graph.n()), seen_(n_) {
    for (const std::string& label : instance.labels) names_.add(label);
  }

  Tour read(std::string_view text) {
    const auto starts_data = [](std::string_view line) {
      return starts_with_any_case(line, "tour_section") || starts_with_any_case(line, "dimension");
    };
    if (contains_any(trim(text).substr(0, 1), "{[")) {
      read_json(text);
    } else if (to_number(Words(text).peek())) {
      read_numbers(Words(text));
    } else if (any_of(first_lines_of(text), starts_data)) {
      read_tsplib(Words(text));
    } else {
      read_rows(Table(text));
    }
    if (std::ssize(tour_) < n_)
      fail(message("the list ends after {0} of the {1} cities", tour_.size(), n_), line_);
    tour_.resize(n_);
    return std::move(tour_);
  }

 private:
  City find(std::string_view name) { return names_.count() == n_ ? names_.find(name) : no_city; }

  // The first city may come again at the end.
  void add(std::string_view word, int first, LineNumber line) {
    const std::int64_t city = first == by_name ? find(word) : require_whole(word, line) - first;
    if (city < 0 || city >= n_) refuse_unknown_city(word, line);
    if (seen_[city] && (std::ssize(tour_) != n_ || city != tour_[0]))
      refuse_repeated_city(word, line);
    seen_[city] = true;
    tour_.push_back(static_cast<City>(city));
    line_ = line;
  }

  void read_tsplib(Words words) {
    for (Keyword keyword; (keyword = take_keyword(words)).key != "tour_section";) {
      if (keyword.key.empty()) fail(message("{0} is missing", "TOUR_SECTION"), words.line());
      if (keyword.key != "dimension") continue;
      if (const auto n = require_whole(take_word(keyword.value), keyword.line); n != n_)
        fail(message("the tour is for {0} cities, and the instance has {1}", n, n_), keyword.line);
    }
    for (; !words.peek().empty() && !is_one_of(words.peek(), "-1 eof"); words.take())
      add(words.peek(), 1, words.line());
  }

  // Reads the array under the key "tour", at any depth, or a bare array. Its cities count from 0.
  // A label cannot be mistaken for the key, since it has no colon after it.
  void read_json(std::string_view text) {
    Item list = trim(text).starts_with('[') ? Items(text).take() : Item();
    for (std::size_t key = 0; !list.is_group('['); key += 6) {
      key = text.find("\"tour\"", key);
      if (key == text.npos) fail(message("{0} is missing", "\"tour\""));
      const std::string_view rest = trim(text.substr(key + 6));
      if (rest.starts_with(':') && trim(rest.substr(1)).starts_with('['))
        list = Items(rest, count_line_ends(text.substr(0, key)) + 1).take();
    }
    for (Items items(list); !items.done(); items.take())
      add(items.peek().value(), 0, items.peek().line);
  }

  // Reads a list of numbers, with line breaks anywhere. They are the cities' labels if all can be;
  // otherwise they count from 0 if there is a 0, and else from 1. Concorde writes their count
  // first.
  void read_numbers(Words words) {
    std::int64_t count = 0;
    int first = 1;
    bool all_names = true;
    for (Words each = words; !each.peek().empty(); each.take(), ++count) {
      if (to_whole(each.peek()) == 0) first = 0;
      all_names = all_names && find(each.peek()) != no_city;
    }
    if (first == 0 && !all_names && count > n_ && to_whole(words.peek()) == n_) words.take();
    for (; !words.peek().empty(); words.take())
      add(words.peek(), all_names ? by_name : first, words.line());
  }

  // Reads a column "name" or "city", or else a name a line, or several between separators. Names
  // are preferred to numbers, since they stay right if the instance's cities are reordered.
  void read_rows(const Table& table) {
    const Cells& top = table.sample[0].cells;
    const auto is_name = [&](auto& cell) {
      return is_one_of(cell, "name label") && names_.count() == n_;
    };
    const bool named = any_of(top, is_name);
    const std::size_t column =
        index_of(top, [&](auto& cell) { return named ? is_name(cell) : is_one_of(cell, "city"); });
    if (Lines lines(table.text);
        column == top.size() && lines.next() && find(lines.text()) != no_city) {
      for (bool more = true; more; more = lines.next()) add(lines.text(), by_name, lines.number());
      return;
    }
    for (Rows rows = table.rows_from(column < top.size() ? 1 : 0); rows.next();) {
      if (column < top.size())
        add(rows.cell(column), named || !to_number(rows.cell(column)) ? by_name : 1, rows.line());
      for (const std::string_view cell : rows.cells()) {
        if (column == top.size() && !cell.empty()) add(cell, by_name, rows.line());
      }
    }
  }

  City n_;
  Names names_;
  std::vector<bool> seen_;
  Tour tour_;
  LineNumber line_ = 0;  // of the last city
};

}  // namespace
}  // namespace io

Tour read_tour(std::string_view utf8, const Instance& instance) {
  return io::TourReader(instance).read(io::unwrap(utf8));
}

}  // namespace tsp12
