// Edge lists and CSV: a pair of cities a row, by number or by name. A city alone on its row is
// kept, which is how a list holds cities with no edge, or fixes their order.
#include "graph/limits.hpp"
#include "io/tables/table.hpp"
#include "io/text/names.hpp"

namespace tsp12::io {
namespace {

[[noreturn]] void half_edge(LineNumber line) {
  fail(message("an edge needs two cities, and one is missing"), line);
}

Message header_notice(LineNumber line) {
  return message("read as a header, not as an edge").at_line(line);
}

// The weight in a NetworkX dictionary, such as {'weight': 2}.
std::string_view dictionary_value(std::string_view dictionary, EdgeCollector& edges) {
  for (const std::string_view key : {"'distance':", "'cost':", "'length':", "'weight':"}) {
    const std::size_t at = dictionary.find(key);
    if (at == std::string_view::npos) continue;
    edges.name_values(key.substr(1, key.size() - 3));
    const std::string_view rest = dictionary.substr(at + key.size());
    return trim(rest.substr(0, rest.find_first_of(",}")));
  }
  return {};
}

class EdgeListReader {
 public:
  EdgeListReader(const Table& table, FirstRow first_row, Threshold threshold)
      : table_(table),
        layout_(find_edge_layout(table, first_row)),
        guessing_(first_row == FirstRow::unknown),
        edges_(threshold) {}

  // Returns nothing if the first row turns out to be a header, so that the caller can start again.
  std::optional<Instance> read() {
    if (layout_.titles > 0) notices_.push_back(titles_notice(table_, layout_.titles));
    if (layout_.units)
      notices_.push_back(message("read as part of the header, not as an edge")
                             .at_line(table_.sample[layout_.first_edge - 1].line));
    if (layout_.header && layout_.value) edges_.name_values((*layout_.header)[*layout_.value]);
    if (layout_.tagged) {
      notices_.push_back(message("“{0}” starts every line, and was read as a tag",
                                 excerpt(table_.sample.back()[0])));
    }
    if (table_.hints.directed) edges_.mark_directed();
    if (guessing_ && !layout_.header) read_counts();
    read_rows();
    if (guessing_ && first_edge_is_header()) return std::nullopt;
    note_remarks();
    if (guessing_) note_header_among_cities();
    std::vector<std::string> labels = names_.spellings();
    if (declared_ < names_.count()) sort_numbered_cities(labels, edges_, notices_);
    Instance instance = edges_.finish(names_.count(), std::move(labels));
    instance.notices.insert(instance.notices.begin(), notices_.begin(), notices_.end());
    return instance;
  }

 private:
  // Reads a first row "n" or "n m", or two rows "n" and "m", as the numbers of cities and edges,
  // which is how programming contests write a graph. It does so only if the rows below agree.
  void read_counts() {
    const Sample top = Sample(table_.sample).subspan(layout_.first_edge);
    const Row& first = top[0];
    const bool two_rows =
        top.size() > 2 && first.width == 1 && top[1].width == 1 && top[2].width > 1;
    const auto n = to_whole(first[0]);
    const auto m = to_whole(two_rows ? top[1][0] : first[1]);
    if (!n || *n < min_cities || first.width > 2 || ((first.width == 2 || two_rows) && !m)) return;
    const std::size_t first_edge = layout_.first_edge + (two_rows ? 2 : 1);
    std::int64_t count = 0;
    std::int64_t lowest = 1;
    std::int64_t highest = 0;
    for (Rows rows = table_.rows_from(first_edge); rows.next(); ++count) {
      const auto u = to_whole(rows.cell(0));
      const auto v = to_whole(rows.cell(1));
      if (!u || !v || *u > *n || *v > *n) return;
      lowest = std::min({lowest, *u, *v});
      highest = std::max({highest, *u, *v});
    }
    if (count == 0 || highest - lowest >= *n || (m && *m != count)) return;
    if (m && *m < *n && layout_.width == 2 && !two_rows) {
      notices_.push_back(message("read as an edge, though it could count the cities and edges")
                             .at_line(first.line));
      return;
    }
    require_city_count(*n, first.line);
    notices_.push_back(
        message("read as the size of the graph, not as an edge").at_line(first.line));
    for (std::int64_t city = 0; city < *n; ++city) names_.add(std::to_string(lowest + city));
    layout_.first_edge = first_edge;
  }

  void read_rows() {
    Rows rows = table_.rows_from(layout_.first_edge);
    std::optional<std::int64_t> opening_comments;
    if (layout_.first_edge > layout_.titles) opening_comments = rows.comment_count();
    while (rows.next()) {
      if (!opening_comments) opening_comments = rows.comment_count();
      const std::string_view source = rows.cell(layout_.ends.source);
      const std::string_view target = rows.cell(layout_.ends.target);
      if (is_end_mark(rows)) {
        notices_.push_back(message("read as the end of the list").at_line(rows.line()));
      } else if (source.empty() || target.empty()) {
        read_lone_city(rows, source);
      } else if (!repeats_header(source, target)) {
        read_edge(rows, source, target);
      }
    }
    if (edges_.listed() == 0 && !layout_.header) {
      fail(message("this is no known format, and no line of it is a pair of cities"));
    }
    if (opening_comments && rows.comment_count() > *opening_comments) {
      notices_.push_back(message("lines among the edges skipped as comments (# or %): {0}",
                                 rows.comment_count() - *opening_comments));
    }
    if (!lone_.empty()) {
      notices_.push_back(message("cities listed alone, with no edge: {0}, from “{1}”", lone_.size(),
                                 excerpt(names_.spellings()[lone_[0].first]))
                             .at_line(lone_[0].second));
    }
    const std::vector<int> uses = count_uses();
    for (const auto& [city, line] : lone_) {
      if (uses[city] > 0) half_edge(line);
    }
  }

  // Whether the row is a "-1" or "EOF" that ends a list of numbered cities, as in TSPLIB.
  bool is_end_mark(const Rows& row) const {
    const auto is_mark = [](const Rows& rows) {
      const std::string_view first = rows.cell(0);
      return !first.empty() && !is_digit(first[0]) && is_one_of(first, "-1 eof") &&
             (rows.width() == 1 || (rows.width() == 2 && rows.cell(1) == first));
    };
    if (!is_mark(row) || edges_.listed() == 0 || !name_as_number(names_.spellings()[0])) {
      return false;
    }
    Rows below = row;
    return !below.next() || (is_mark(below) && !below.next());
  }

  bool repeats_header(std::string_view source, std::string_view target) const {
    return layout_.header && declared_ == 0 && source == (*layout_.header)[layout_.ends.source] &&
           target == (*layout_.header)[layout_.ends.target] && !to_number(source);
  }

  void read_lone_city(const Rows& rows, std::string_view name) {
    const City next = names_.count();
    if (name.empty() || Row(rows).filled() > 1 || names_.add(name, rows.line()) != next) {
      half_edge(rows.line());
    }
    if (edges_.listed() == 0) {
      ++declared_;
      return;
    }
    const bool cut =
        rows.unterminated() && rows.cells().size() == 1 && table_.separator != any_spaces;
    const auto& names = names_.spellings();
    if (cut || (to_number(names[0]) && to_number(names[next - 1]) && !to_number(name)))
      half_edge(rows.line());
    lone_.emplace_back(next, rows.line());
  }

  void read_edge(const Rows& rows, std::string_view source, std::string_view target) {
    // A row of another width is refused, since it suggests a separator inside a name, or a file
    // that was cut short.
    const bool needs_all =
        !layout_.header || (layout_.value && names_value((*layout_.header)[*layout_.value]));
    const std::size_t needed = layout_.header ? layout_.value.value_or(0) + 1 : layout_.width;
    const std::size_t most =
        std::max(layout_.width, layout_.header ? layout_.header->cells.size() : 0);
    if (rows.width() > most || (needs_all && rows.cells().size() < needed)) {
      fail(message("expected an edge in {0} columns, and found {1}", layout_.width, rows.width()),
           rows.line());
    }
    std::string_view value = layout_.value ? rows.cell(*layout_.value) : "";
    if (value.starts_with('{')) value = dictionary_value(value, edges_);
    for (std::size_t column = 2; layout_.header && column < rows.width(); ++column) {
      if (is_one_of(rows.cell(column), "directed")) edges_.mark_directed();
    }
    const City u = names_.add(source, rows.line());
    edges_.add(u, names_.add(target, rows.line()), rows.line(), value);
  }

  std::vector<int> count_uses() const {
    std::vector<int> uses(names_.count());
    for (const auto [u, v] : edges_.edges()) {
      ++uses[u];
      ++uses[v];
    }
    return uses;
  }

  // Only the whole list shows whether the names of its first row come back.
  bool first_edge_is_header() {
    const auto& names = names_.spellings();
    if (layout_.header || declared_ > 0 || names.size() < 3 || edges_.edges().empty()) return false;
    if (to_number(names[0]) && to_number(names[2])) return false;
    const std::vector<int> uses = count_uses();
    const Row& row = table_.sample[layout_.first_edge];
    FirstPair pair = headed_ends(row) ? FirstPair::unclear : FirstPair::edge;
    if (edges_.edges()[0] == Edge{0, 1} && uses[0] == 1 && uses[1] == 1) {
      pair = judge_first_pair(names);
      if (pair == FirstPair::unclear && *std::max_element(uses.begin(), uses.end()) > 1) {
        fail(message("“{0}” and “{1}” appear nowhere else, so this could be a header or an edge; "
                     "choose the format “edges-with-header” or “edges”",
                     excerpt(names[0]), excerpt(names[1]))
                 .with_remedies({.formats = {"edges-with-header", "edges"}}),
             row.line);
      }
    }
    if (pair == FirstPair::unclear) {
      notices_.push_back(message("read as an edge, though it could be a header").at_line(row.line));
    }
    return pair == FirstPair::header;
  }

  // The layout was judged on the first rows, and a word of its header may be a city further down.
  void note_header_among_cities() {
    if (!layout_.header || layout_.width != 2) return;
    const Row& header = *layout_.header;
    const auto& names = names_.spellings();
    if (std::any_of(names.begin(), names.end(), [&](const std::string& name) {
          return name == header[0] || name == header[1];
        })) {
      notices_.push_back(header_notice(header.line));
    }
  }

  void note_remarks() {
    for (const std::string& name : names_.spellings()) {
      if (!contains(name, " # ")) continue;
      notices_.push_back(
          message("“{0}” was read as a name: a comment needs a line of its own", excerpt(name)));
      return;
    }
  }

  const Table& table_;
  EdgeLayout layout_;
  bool guessing_;
  Names names_;
  EdgeCollector edges_;
  City declared_ = 0;                              // cities listed alone above the first edge
  std::vector<std::pair<City, LineNumber>> lone_;  // and below it, where they must have no edge
  std::vector<Message> notices_;
};

}  // namespace

Instance read_edge_list(const Table& table, FirstRow first_row, Threshold threshold) {
  std::optional<Instance> instance = EdgeListReader(table, first_row, threshold).read();
  if (instance) return std::move(*instance);
  const LineNumber line = table.sample[find_edge_layout(table, first_row).first_edge].line;
  Instance headed = read_edge_list(table, FirstRow::header, threshold);
  headed.notices.push_back(header_notice(line));
  return headed;
}

}  // namespace tsp12::io
