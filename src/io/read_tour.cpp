// Tours: TSPLIB, JSON, CSV with a header, or a plain list of numbers or names.
#include "io/formats/readers.hpp"
#include "io/formats/tsplib.hpp"
#include "io/tables/table.hpp"
#include "io/text/names.hpp"

namespace tsp12 {
namespace io {
namespace {

class TourBuilder {
 public:
  explicit TourBuilder(const Instance& instance) : instance_(instance), seen_(n()) {
    for (const std::string& label : instance.labels) names_.add(label);
  }

  City n() const { return instance_.graph.n(); }
  bool has_names() const { return names_.count() == n(); }
  bool is_name(std::string_view word) { return has_names() && names_.find(word) != no_city; }

  void add_number(std::string_view word, int first, LineNumber line) {
    const std::int64_t number = require_whole(word, line);
    if (number < first || number - first >= n()) {
      fail(message("there is no city “{0}”", excerpt(word)), line);
    }
    add(static_cast<City>(number - first), word, line);
  }
  void add_name(std::string_view name, LineNumber line) {
    if (!is_name(name)) fail(message("there is no city “{0}”", excerpt(name)), line);
    add(names_.find(name), name, line);
  }
  Tour finish(LineNumber line) {
    if (tour_.size() < seen_.size()) {
      fail(message("the list ends after {0} of the {1} cities", tour_.size(), n()), line);
    }
    return std::move(tour_);
  }

 private:
  void add(City city, std::string_view word, LineNumber line) {
    const bool closes = tour_.size() == seen_.size() && city == tour_[0] && !closed_;
    if (closes) {
      closed_ = true;
      return;
    }
    if (seen_[city]) fail(message("the city {0} comes twice", excerpt(word)), line);
    seen_[city] = true;
    tour_.push_back(city);
  }

  const Instance& instance_;
  Names names_;
  std::vector<bool> seen_;
  Tour tour_;
  bool closed_ = false;  // the first city came again at the end
};

Tour read_tsplib_tour(std::string_view text, TourBuilder& tour) {
  Words words(text);
  for (Keyword keyword = take_keyword(words); keyword.key != "tour_section";
       keyword = take_keyword(words)) {
    if (keyword.key.empty()) fail(message("{0} is missing", "TOUR_SECTION"), words.line());
    if (keyword.key != "dimension") continue;
    const std::int64_t n = require_whole(take_word(keyword.value), keyword.line);
    if (n != tour.n()) {
      fail(message("the tour is for {0} cities, and the instance has {1}", n, tour.n()),
           keyword.line);
    }
  }
  while (!words.peek().empty() && !is_one_of(words.peek(), "-1 eof")) {
    const std::string_view word = words.take();
    tour.add_number(word, 1, words.line());
  }
  return tour.finish(words.line());
}

// Reads the array under the key "tour", or a bare array. Its cities count from 0.
Tour read_json_tour(std::string_view text, TourBuilder& tour) {
  std::size_t open = trim(text).starts_with('[') ? text.find('[') : text.npos;
  for (std::size_t key = text.find("\"tour\""); open == text.npos && key != text.npos;
       key = text.find("\"tour\"", key + 1)) {
    // A label cannot be mistaken for the key: a label "tour" has no colon after it, and inside a
    // longer one the closing quote would be escaped.
    const std::string_view rest = trim(text.substr(key + 6));
    if (rest.starts_with(':') && trim(rest.substr(1)).starts_with('[')) open = text.find('[', key);
  }
  if (open == text.npos) fail(message("{0} is missing", "\"tour\""));
  const LineNumber above = count_line_ends(text.substr(0, open));
  const std::size_t close = text.find(']', open);
  if (close == text.npos) {
    fail(message("the file ends before {0}: it is cut short", "]"),
         count_line_ends(trim(text)) + 1);
  }
  Words words(text.substr(open + 1, close - open - 1));
  while (!words.peek().empty()) {
    const std::string_view word = words.take();
    tour.add_number(word, 0, above + words.line());
  }
  return tour.finish(above + words.line());
}

// Reads a table with a column "name" or "city", or returns nothing. Names are preferred to numbers,
// since they stay right if the instance's cities are reordered.
std::optional<Tour> read_headed_tour(const Table& table, TourBuilder& tour) {
  const Row& header = table.sample[0];
  std::optional<std::size_t> names;
  std::optional<std::size_t> numbers;
  for (std::size_t column = 0; column < header.width; ++column) {
    if (is_one_of(header[column], "name label") && tour.has_names()) names = column;
    if (is_one_of(header[column], "city")) numbers = column;
  }
  if (!names && !numbers) return std::nullopt;
  Rows rows = table.rows_from(1);
  while (rows.next()) {
    const std::string_view cell = rows.cell(names ? *names : numbers.value_or(0));
    if (names || !to_number(cell)) {
      tour.add_name(cell, rows.line());
    } else {
      tour.add_number(cell, 1, rows.line());
    }
  }
  return tour.finish(rows.line());
}

// Reads a list of numbers, with line breaks anywhere. They are the cities' labels if all can be;
// otherwise they count from 0 if there is a 0, and else from 1. Concorde writes their count first.
Tour read_numbers(std::string_view text, TourBuilder& tour) {
  std::int64_t count = 0;
  bool has_zero = false;
  bool all_names = true;
  for (Words words(text); !words.peek().empty(); ++count) {
    const std::string_view word = words.take();
    has_zero = has_zero || to_whole(word) == 0;
    all_names = all_names && tour.is_name(word);
  }
  Words words(text);
  if (has_zero && !all_names && count > tour.n() && to_whole(words.peek()) == tour.n())
    words.take();
  while (!words.peek().empty()) {
    const std::string_view word = words.take();
    if (all_names) {
      tour.add_name(word, words.line());
    } else {
      tour.add_number(word, has_zero ? 0 : 1, words.line());
    }
  }
  return tour.finish(words.line());
}

// A name a line, or several between separators.
Tour read_names(const Table& table, TourBuilder& tour) {
  Lines lines(table.text);
  if (Lines first = lines; first.next() && tour.is_name(first.text())) {
    while (lines.next()) tour.add_name(lines.text(), lines.number());
    return tour.finish(lines.number());
  }
  Rows rows = table.rows_from(0);
  while (rows.next()) {
    for (const std::string_view cell : rows.cells()) {
      if (!cell.empty()) tour.add_name(cell, rows.line());
    }
  }
  return tour.finish(rows.line());
}

}  // namespace
}  // namespace io

Tour read_tour(std::string_view utf8, const Instance& instance) {
  const std::string_view text = io::unwrap(utf8);
  io::TourBuilder tour(instance);
  const char first = io::trim(text)[0];
  if (first == '{' || first == '[') return io::read_json_tour(text, tour);
  if (io::to_number(io::Words(text).peek())) return io::read_numbers(text, tour);
  for (io::Lines lines(text); lines.next() && lines.number() < 100;) {
    const std::string start = io::lower_case(lines.text().substr(0, 12));
    if (start == "tour_section" || start.starts_with("dimension")) {
      return io::read_tsplib_tour(text, tour);
    }
  }
  const io::Table table(text);
  auto headed = io::read_headed_tour(table, tour);
  return headed ? std::move(*headed) : io::read_names(table, tour);
}

}  // namespace tsp12
