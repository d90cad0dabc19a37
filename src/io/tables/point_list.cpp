// Points, one a row: "x,y" or "lat,lon", perhaps after a name, perhaps under a header.
#include <cmath>
#include <set>

#include "io/collect/points.hpp"
#include "io/tables/table.hpp"
#include "io/text/names.hpp"

namespace tsp12::io {
namespace {

struct Layout {
  std::size_t titles = 0;
  std::size_t first_row = 0;
  std::size_t x = 0;  // or the latitude
  std::size_t y = 1;
  std::size_t width = 2;
  std::optional<std::size_t> name;
  bool headed = false;  // the header names the coordinates
  bool on_earth = false;
  bool third_axis = false;
};

// The column whose heading is one of `words`, apart from units and affixes: "X (m)" and "pos_x"
// both count as "x".
std::optional<std::size_t> column_of(const Row& header, std::string_view words) {
  for (std::size_t column = 0; column < header.width; ++column) {
    const std::string heading =
        heading_key(header[column].substr(0, header[column].find_first_of("([")));
    std::string_view key = heading;
    for (const std::string_view affix : {"coordinate", "coord", "position", "pos", "deg", "city"}) {
      if (key.starts_with(affix)) key.remove_prefix(affix.size());
      if (key.ends_with(affix)) key.remove_suffix(affix.size());
    }
    if (is_one_of(key, words)) return column;
  }
  return std::nullopt;
}

std::optional<Layout> find_headed(const Table& table, std::size_t index) {
  const Row& header = table.sample[index];
  auto x = column_of(header, "lat latitude");
  auto y = column_of(header, "lon lng long longitude");
  const bool on_earth = x && y;
  if (!on_earth) {
    x = column_of(header, "x easting");
    y = column_of(header, "y northing");
  }
  if (!x || !y || index + 1 == table.sample.size()) return std::nullopt;
  const Sample below = Sample(table.sample).subspan(index + 1);
  const auto has_number = [&](const Row& row) { return to_number(row[*x]) || to_number(row[*y]); };
  if (2 * std::count_if(below.begin(), below.end(), has_number) <= std::ssize(below))
    return std::nullopt;
  const Row& first = below[0];
  // A row under the header with no number in it gives the units, and is skipped.
  const std::size_t first_row = index + (has_number(first) || first[*x].empty() ? 1 : 2);
  Layout layout{index,
                first_row,
                *x,
                *y,
                header.cells.size(),
                column_of(header, "name label nom ville town place"),
                true,
                on_earth,
                !on_earth && column_of(header, "z")};
  for (std::size_t column = 0; column < header.width && !layout.name; ++column) {
    if (column != *x && column != *y && !first[column].empty() && !to_number(first[column]))
      layout.name = column;
  }
  if (!layout.name && std::min(*x, *y) > 0) layout.name = 0;
  return layout;
}

std::optional<Layout> find_layout(const Table& table) {
  const Sample all = table.sample;
  for (std::size_t index = 0; index < std::min(all.size(), most_title_rows); ++index) {
    if (headed_ends(all[index])) return std::nullopt;
    if (const auto headed = find_headed(table, index)) return headed;
    const Row& row = all[index];
    if (row.width < 2 || !to_number(row[row.width - 2]) || !to_number(row[row.width - 1]) ||
        row[0].empty())
      continue;
    if (row.width > 3) break;
    Layout layout;
    // A row above with one of its two numbers is a damaged point, not a title.
    const Row& above = all[index > 0 ? index - 1 : 0];
    const bool damaged = index > 0 && above.width == row.width &&
                         is_fraction(above[row.width - 2]) != is_fraction(above[row.width - 1]);
    layout.titles = layout.first_row = index - (damaged ? 1 : 0);
    layout.width = row.width;
    layout.x = row.width - 2;
    layout.y = row.width - 1;
    if (row.width == 3) layout.name = 0;
    return layout;
  }
  return std::nullopt;
}

// How well two columns of whole numbers fit as points rather than edges. The numbers of an edge
// list leave few gaps, come again, and are often in order within each pair; coordinates are
// scattered. `count` is the number on a row of its own above them, if there is one.
Fit fit_whole_pairs(Sample rows, std::optional<std::int64_t> count, bool threshold) {
  std::set<double> numbers;
  std::size_t rising = 0;
  std::size_t falling = 0;
  for (const Row& row : rows) {
    const double x = to_number(row[0]).value_or(0);
    const double y = to_number(row[1]).value_or(0);
    numbers.insert({x, y});
    rising += x < y ? 1 : 0;
    falling += x > y ? 1 : 0;
  }
  const bool ordered = rising == rows.size() || falling == rows.size();
  const bool loops = rising + falling < rows.size();
  const bool scattered =
      *numbers.rbegin() - *numbers.begin() > 2.0 * static_cast<double>(numbers.size());
  // A connected graph has at most one city more than it has edges.
  const bool sparse = numbers.size() > rows.size() + 1;
  // That number equals the number of rows, and the values are too scattered to be so many cities.
  if (count == std::ssize(rows) && scattered) return threshold ? Fit::certain : Fit::likely;
  if (threshold && scattered && (sparse || loops)) return Fit::certain;
  if (threshold && (loops || (scattered && !ordered))) return Fit::likely;
  return scattered && (sparse || loops) && !ordered ? Fit::likely : Fit::possible;
}

// How well rows of a name and two numbers fit as points. In an edge list with distances, the first
// of those numbers would be a city, and so of the same kind as the name.
Fit fit_named(Sample rows, bool threshold) {
  std::set<std::string_view> names;
  for (const Row& row : rows) names.insert(row[0]);
  if (names.size() < rows.size()) return Fit::none;
  if (!to_number(rows[0][0])) return threshold ? Fit::certain : Fit::likely;
  const auto is_far_off = [&](const Row& row) {
    return to_number(row[1]) > static_cast<double>(rows.size() + 1);
  };
  if (!rows_are_numbered(rows) ||
      2 * std::count_if(rows.begin(), rows.end(), is_far_off) < std::ssize(rows))
    return Fit::possible;
  return threshold ? Fit::certain : Fit::likely;
}

bool is_on_earth(const Row& row, const Layout& layout) {
  return std::abs(to_number(row[layout.x]).value_or(0)) <= 90 &&
         std::abs(to_number(row[layout.y]).value_or(0)) <= 360;
}

}  // namespace

Fit fit_points(const Table& table, Threshold threshold, bool on_earth) {
  const auto layout = table.hints.arrows ? std::nullopt : find_layout(table);
  if (!layout) return Fit::none;
  const Sample rows = Sample(table.sample).subspan(layout->first_row);
  const auto is_point = [&](const Row& row) {
    return row.width == layout->width && to_number(row[layout->x]) && to_number(row[layout->y]);
  };
  if (!layout->headed && (rows.size() < 3 || !std::all_of(rows.begin(), rows.end(), is_point)))
    return Fit::none;
  const bool fractions = std::any_of(rows.begin(), rows.end(), [&](const Row& row) {
    return is_fraction(row[layout->x]) || (!layout->name && is_fraction(row[layout->y]));
  });
  const bool in_range = std::all_of(rows.begin(), rows.end(),
                                    [&](const Row& row) { return is_on_earth(row, *layout); });
  if (layout->on_earth) return on_earth ? Fit::certain : Fit::none;
  if (layout->name && is_fraction(rows[0][*layout->name]) && !layout->headed) return Fit::none;
  if (on_earth) {
    // Named places with decimals are as often on a map as in the plane.
    const bool places = !layout->headed && layout->name && rows[0][0].size() > 2 &&
                        !contains_any(rows[0][0], "0123456789");
    return !in_range || !fractions ? Fit::none : places ? Fit::certain : Fit::possible;
  }
  if (layout->headed && (fractions || layout->name || threshold)) return Fit::certain;
  if (layout->headed) return Fit::likely;
  const auto has_fraction = [&](const Row& row) {
    return is_fraction(row[layout->x]) || is_fraction(row[layout->y]);
  };
  if (fractions && 2 * std::count_if(rows.begin(), rows.end(), has_fraction) > std::ssize(rows))
    return Fit::certain;
  // The sample of a long edge list looks scattered too, since it shows only a few of the cities.
  if (!table.complete && !threshold) return Fit::possible;
  // If these were points, a header of two columns would have named them as coordinates.
  if (!layout->name && layout->titles > 0 && table.sample[layout->titles - 1].width == 2 &&
      !threshold)
    return Fit::possible;
  const auto count = layout->titles == 1 && table.sample[0].width == 1
                         ? to_whole(table.sample[0][0])
                         : std::nullopt;
  const Fit fit = layout->name ? fit_named(rows, static_cast<bool>(threshold))
                               : fit_whole_pairs(rows, count, static_cast<bool>(threshold));
  return table.complete ? fit : std::min(fit, Fit::likely);
}

Instance read_points(const Table& table, Threshold threshold, bool on_earth) {
  const auto layout = find_layout(table);
  if (!layout) fail(message("there are no columns of coordinates here"));
  if (layout->third_axis)
    fail(message("points in three dimensions are not read: remove the column “z”"),
         table.sample[layout->titles].line);
  std::vector<Point> points;
  std::vector<std::string> labels;
  Rows rows = table.rows_from(layout->first_row);
  const std::int64_t opening_comments = rows.comment_count();
  while (rows.next()) {
    if (rows.width() == 1 && is_one_of(rows.cell(0), "eof")) break;
    const auto x = to_number(rows.cell(layout->x));
    const auto y = to_number(rows.cell(layout->y));
    if (!x || !y || rows.width() > layout->width || std::abs(*x) > 1e15 || std::abs(*y) > 1e15) {
      fail(message("expected a city and its two coordinates"), rows.line());
    }
    // Under "x,y", the latitude is y.
    const bool swapped = on_earth && layout->headed && !layout->on_earth;
    const Point point = swapped ? Point{*y, *x} : Point{*x, *y};
    if (on_earth && (std::abs(point.x) > 90 || std::abs(point.y) > 360)) {
      fail(message("expected a latitude and a longitude, in degrees"), rows.line());
    }
    points.push_back(point);
    if (std::ssize(points) > max_cities) require_city_count(max_cities + 1, rows.line());
    if (layout->name) labels.push_back(clean_name(rows.cell(*layout->name)));
  }
  require_city_count(std::ssize(points));
  const bool distinct = are_distinct(labels);
  for (std::size_t city = 0; !distinct && city < labels.size(); ++city) {
    labels[city] = clean_name(labels[city] + " (" + std::to_string(city + 1) + ')');
  }
  Instance instance = instance_of_points(
      std::move(points), on_earth ? Metric::sphere : Metric::plane, threshold, std::move(labels));
  if (layout->headed && rows.comment_count() > opening_comments) {
    instance.notices.push_back(message("lines skipped as comments (# or %): {0}",
                                       rows.comment_count() - opening_comments));
  }
  if (!distinct)
    instance.notices.push_back(message("some cities share a name: each has its id added"));
  if (layout->titles > 0) instance.notices.push_back(titles_notice(table, layout->titles));
  if (!layout->headed && !on_earth)
    instance.notices.push_back(message("read as points in the plane, one a row"));
  return instance;
}

}  // namespace tsp12::io
