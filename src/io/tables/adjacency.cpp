// Adjacency lists: a city, then its neighbours. The city may be left out where it is the number of
// the row, as in a list of lists or METIS, and NetworkX may give each neighbour a line.
#include <map>
#include <set>

#include "io/tables/table.hpp"
#include "io/text/names.hpp"

namespace tsp12::io {
namespace {

std::string_view name_in(std::string_view cell) {
  return cell.substr(0, cell.find(value_separator));
}

// The sample read as adjacency lists, with counts that show how plausible that reading is.
class Lists {
 public:
  // With `first_number`, the rows are the cities, numbered from it. Otherwise each row starts with
  // its city.
  explicit Lists(Sample rows, std::optional<std::int64_t> first_number = std::nullopt) {
    for (const Row& row : rows) {
      const std::string city =
          first_number ? std::to_string((*first_number)++) : std::string(row[0]);
      simple_ = simple_ && lists_.count(city) == 0;
      auto& list = lists_[city];
      for (std::size_t column = first_number ? 0 : 1; column < row.width; ++column) {
        const std::string_view name = name_in(row[column]);
        if (name == empty_list) continue;
        const bool alike =
            to_number(name) ? to_whole(name) && to_whole(city) : !to_number(city) && !name.empty();
        simple_ = list.insert(name).second && simple_ && alike && name != city;
      }
    }
    for (const auto& [city, list] : lists_) {
      for (const std::string_view name : list) {
        const auto other = lists_.find(name);
        ++(other == lists_.end() ? unknown_ : other->second.count(city) > 0 ? mutual_ : one_way_);
      }
    }
  }

  // Whether no city has two rows, and no neighbour is repeated, is the city itself, or is a name
  // among numbers or a number among names.
  bool simple() const { return simple_; }
  // The lists are closed if every neighbour has a row of its own, and open if none has.
  bool closed() const { return unknown_ == 0; }
  bool open() const { return mutual_ + one_way_ == 0; }
  bool mostly_closed() const { return unknown_ <= mutual_ + one_way_; }
  // Whether each edge is listed at both ends, as far as the sample shows. `complete` says that the
  // sample is the whole table.
  bool symmetric(bool complete) const {
    return simple_ && one_way_ == 0 && mutual_ > 0 && (closed() || !complete);
  }
  bool never_mutual() const { return mutual_ == 0; }

 private:
  std::map<std::string, std::set<std::string_view>, std::less<>> lists_;
  bool simple_ = true;
  std::size_t mutual_ = 0, one_way_ = 0, unknown_ = 0;
};

struct Layout {
  std::size_t titles = 0;
  std::optional<std::int64_t> first_number;
  bool counted = false;    // each city's number of neighbours follows it
  bool multiline = false;  // and each of them has a line
  Fit fit = Fit::none;
};

bool is_counted(const Row& row) {
  return to_whole(row[1]) == static_cast<std::int64_t>(row.width) - 2;
}

Fit fit_rows(const Table& table, Sample rows) {
  const Lists lists(rows);
  std::map<std::size_t, std::size_t> widths;
  std::size_t commonest = 0;
  for (const Row& row : rows) commonest = std::max(commonest, ++widths[row.width]);
  const std::size_t widest = widths.rbegin()->first;
  // Rows of two are the same graph as an edge list.
  if (widest < 3 || rows.size() < 2) return Fit::none;
  const bool named = !to_number(rows.back()[0]);
  const auto has_third_name = [](const Row& row) { return row.width > 2 && !to_number(row[2]); };
  if (table.hints.arrows && std::any_of(rows.begin(), rows.end(), has_third_name))
    return Fit::certain;
  if (!lists.simple()) return Fit::none;
  if (lists.symmetric(table.complete)) return Fit::certain;
  // Rows of several widths suggest lists. Rows of one cell do not count, since an edge list may
  // have those too.
  const std::size_t odd = rows.size() - commonest;
  const bool ragged = widths.size() - widths.count(1) > 1;
  if (ragged && (lists.closed() || (odd > 1 && (lists.mostly_closed() || !table.complete))))
    return Fit::certain;
  if (ragged && table.hints.arrows) return Fit::certain;
  // NetworkX lists each edge once, so that the last cities stand alone.
  if (lists.closed() && lists.never_mutual() && widths.count(1) > 0) return Fit::certain;
  return lists.closed() && (named || widest > 3) ? Fit::likely : Fit::possible;
}

Layout layout_under(const Table& table, std::size_t titles) {
  const Sample rows = Sample(table.sample).subspan(titles);
  Layout layout;
  layout.titles = titles;
  if (table.hints.keyed || table.hints.chained) {
    // Properties such as "age: 31" have colons too, but none of their values is also a key.
    const auto is_property = [](const Row& row) { return row.width == 2 && !to_number(row[0]); };
    const auto is_valued = [](const Row& row) { return to_number(row[1]).has_value(); };
    const bool properties = !table.hints.arrows &&
                            std::all_of(rows.begin(), rows.end(), is_property) &&
                            std::any_of(rows.begin(), rows.end(), is_valued) && Lists(rows).open();
    layout.fit = properties ? Fit::possible : Fit::certain;
    return layout;
  }
  const auto has_attributes = [](const Row& row) {
    return row.width == 2 && row[1].starts_with('{');
  };
  const auto has_count = [](const Row& row) { return row.width == 2 && to_whole(row[1]); };
  layout.multiline = has_count(rows[0]) && std::any_of(rows.begin(), rows.end(), has_attributes);
  if (layout.multiline || (rows.size() > 3 && rows_are_numbered(rows) &&
                           std::all_of(rows.begin(), rows.end(), is_counted))) {
    std::vector<Row> bare(rows.begin(), rows.end());
    for (Row& row : bare) {
      if (row.width > 1) row.cells.erase(row.cells.begin() + 1), --row.width;
    }
    layout.counted = layout.multiline || Lists(bare).symmetric(table.complete);
    if (layout.counted) layout.fit = Fit::certain;
    if (layout.counted) return layout;
  }
  layout.fit = fit_rows(table, rows);
  const bool sized = titles == 1 && to_whole(table.sample[0][0]) &&
                     (!table.complete || to_whole(table.sample[0][0]) == std::ssize(rows));
  if (layout.fit == Fit::certain || !(table.hints.lists || sized) || rows.size() < 3) return layout;
  for (const std::int64_t first : {0, 1}) {
    if (!Lists(rows, first).symmetric(table.complete)) continue;
    // Rows of two may be the neighbours of each city of a cycle, or simply edges. With three rows,
    // both readings give the same triangle.
    const bool pairs =
        std::all_of(rows.begin(), rows.end(), [](const Row& row) { return row.width == 2; });
    if (pairs && (rows.size() == 3 || !table.hints.lists)) break;
    layout.first_number = first;
    layout.fit = pairs ? Fit::likely : Fit::certain;
  }
  return layout;
}

// Whether a row above the lists is a title, whose words do not come back as cities, or a first row
// "n" or "n m" that counts the rows below it.
bool is_title(const Table& table, std::size_t index) {
  const Row& row = table.sample[index];
  const Sample below = Sample(table.sample).subspan(index + 1);
  if (below.size() < 3 || table.hints.keyed || table.hints.chained || table.hints.lists)
    return false;
  if (to_number(row[0])) {
    return index == 0 && row.width <= 2 && to_whole(row[0]) >= min_cities &&
           (!table.complete || to_whole(row[0]) == std::ssize(below));
  }
  if (to_number(below.back()[0])) return true;
  return row.filled() > 1 && std::none_of(below.begin(), below.end(), [&](const Row& other) {
           return std::find_first_of(other.cells.begin(), other.cells.begin() + other.width,
                                     row.cells.begin(),
                                     row.cells.end()) != other.cells.begin() + other.width;
         });
}

Layout find_layout(const Table& table) {
  Layout best = layout_under(table, 0);
  for (std::size_t titles = 1; titles <= most_title_rows && is_title(table, titles - 1); ++titles) {
    const Layout layout = layout_under(table, titles);
    const bool words = !to_number(table.sample[0][0]);
    if (layout.fit > best.fit || (layout.fit == best.fit && (words || layout.first_number)))
      best = layout;
  }
  return best;
}

class AdjacencyReader {
 public:
  AdjacencyReader(const Table& table, Threshold threshold)
      : table_(table), layout_(find_layout(table)), edges_(threshold) {}

  Instance read() {
    // a -> b -> c is a path, unless it is a linked list of a's neighbours.
    paths_ = table_.hints.chained && !Lists(table_.sample).symmetric(table_.complete);
    if (!paths_ && !layout_.multiline) name_cities();
    City row = 0;
    for (Rows rows = table_.rows_from(layout_.titles); rows.next(); ++row) {
      layout_.multiline ? read_lines(rows) : read_row(rows, row);
    }
    std::vector<Message> notices;
    if (layout_.titles > 0) notices.push_back(titles_notice(table_, layout_.titles));
    if (table_.hints.directed && (paths_ || !table_.hints.chained)) edges_.mark_directed();
    if (paths_) notices.push_back(message("a chain of arrows was read as a path"));
    if (layout_.first_number) {
      notices.push_back(message("each row was read as the neighbours of a city, counting from {0}",
                                *layout_.first_number));
    } else if (!table_.hints.keyed && !paths_) {
      notices.push_back(
          message("read as an adjacency list: each row is a city, then its neighbours"));
    }
    std::vector<std::string> labels = names_.spellings();
    sort_numbered_cities(labels, edges_, notices);
    Instance instance = edges_.finish(names_.count(), std::move(labels));
    // Adjacency lists normally give each edge at both its ends, so repeats deserve no notice.
    std::erase_if(instance.notices,
                  [](const Message& notice) { return notice.code == MessageCode::repeated_edges; });
    instance.notices.insert(instance.notices.begin(), notices.begin(), notices.end());
    return instance;
  }

 private:
  // Numbers the cities in the order of their rows, before any is met as a neighbour.
  void name_cities() {
    for (Rows rows = table_.rows_from(layout_.titles); rows.next();) {
      const City next = names_.count();
      const std::string number = std::to_string(next + layout_.first_number.value_or(0));
      if (!layout_.first_number && rows.cell(0).empty())
        fail(message("an edge needs two cities, and one is missing"), rows.line());
      const bool repeated =
          names_.add(layout_.first_number ? number : rows.cell(0), rows.line()) != next;
      if (repeated && !table_.hints.keyed && !table_.hints.arrows) {
        fail(message("the city {0} comes twice", excerpt(rows.cell(0))), rows.line());
      }
    }
    rows_ = names_.count();
  }

  void read_row(const Rows& rows, City row) {
    City city = layout_.first_number ? row : names_.add(rows.cell(0), rows.line());
    if (layout_.counted && !is_counted(Row(rows)))
      fail(message("the row does not have as many neighbours as it announces"), rows.line());
    for (std::size_t column = layout_.first_number ? 0
                              : layout_.counted    ? 2
                                                   : 1;
         column < rows.width(); ++column) {
      const std::string_view cell = rows.cell(column);
      const std::string_view name = name_in(cell);
      if (name.empty() || name == empty_list) continue;
      const City neighbour = names_.add(name, rows.line());
      if (layout_.first_number && neighbour >= rows_)
        fail(message("there is no city “{0}”", excerpt(name)), rows.line());
      if (name.size() < cell.size()) edges_.name_values("weight");
      edges_.add(city, neighbour, rows.line(), cell.substr(std::min(name.size() + 1, cell.size())));
      if (paths_) city = neighbour;
    }
  }

  void read_lines(Rows& rows) {
    const City city = names_.add(rows.cell(0), rows.line());
    for (std::int64_t left = require_whole(rows.cell(1), rows.line()); left > 0; --left) {
      if (!rows.next() || !rows.cell(1).starts_with('{'))
        fail(message("the row does not have as many neighbours as it announces"), rows.line());
      const std::string weight = weight_in(Items(rows.cell(1)).peek());
      if (!weight.empty()) edges_.name_values("weight");
      edges_.add(city, names_.add(rows.cell(0), rows.line()), rows.line(), weight);
    }
  }

  const Table& table_;
  Layout layout_;
  Names names_;
  EdgeCollector edges_;
  City rows_ = 0;
  bool paths_ = false;
};

}  // namespace

Fit fit_adjacency(const Table& table, Threshold threshold) {
  const Layout layout = find_layout(table);
  // A threshold calls for distances, which bare lists do not have.
  const bool marked = table.hints.keyed || table.hints.chained || layout.multiline;
  return threshold && !marked && layout.fit == Fit::likely ? Fit::possible : layout.fit;
}

Instance read_adjacency(const Table& table, Threshold threshold) {
  return AdjacencyReader(table, threshold).read();
}

}  // namespace tsp12::io
