// Points, one a row: "x,y" or "lat,lon", perhaps after a name, perhaps under a header.
#include <cmath>
#include <functional>
#include <set>

#include "io/collect/points.hpp"
#include "io/tables/table.hpp"

namespace tsp12::io {
namespace {

struct Layout {
  explicit Layout(const Header& header) {
    const auto found = headed_axes(header.headings);
    headed = found.has_value();
    axes = found.value_or(ColumnPair{header.width - 2, header.width - 1});
    on_earth = headed && column_headed(header.headings, "lat latitude") == axes.first;
    rows = header.rows.subspan(header.rows.size() > 1 && header.rows[0].width == 1 ? 1 : 0);
    if (headed) name = column_headed(header.headings, "name label nom ville town place");
    for (std::size_t column = 0; !rows.empty() && column < header.width && !name; ++column) {
      const std::string_view cell = rows[rows.size() / 2][column];
      if (column != axes.first && column != axes.second && !cell.empty() && !to_number(cell))
        name = column;
    }
    if (!name && std::min(axes.first, axes.second) > 0) name = 0;
  }

  Sample rows;      // below any number of points
  ColumnPair axes;  // x and y, or the latitude and the longitude
  std::optional<std::size_t> name;
  bool headed;    // the header names the coordinates
  bool on_earth;  // and as a latitude and a longitude
};

bool is_on_earth(Point point) { return std::abs(point.x) <= 90 && std::abs(point.y) <= 360; }

// Whether the first of three columns names each row once. In a list of edges with distances, the
// second column would hold cities too.
bool are_named(Sample rows) {
  const auto names = column_of(rows, 0), cells = column_of(rows, 1);
  const auto is_city = [&](auto cell) {
    return to_whole(cell) && to_whole(cell) <= std::ssize(rows) + 1;
  };
  if (any_of(cells, is_fraction)) return !is_fraction(names[0]);
  if (!to_number(rows[0][0])) return std::set(names.begin(), names.end()).size() == names.size();
  return rows_are_numbered(rows) && 2 * count_of(cells, is_city) <= cells.size();
}

// Whether the last point is a spreadsheet's row of totals, by its name or by its sums. The sum of
// only two points is more likely the fourth corner of a rectangle.
bool ends_with_totals(std::span<const Point> points, std::string_view name) {
  Point sum{0, 0};
  for (const Point point : points.first(points.size() - 1))
    sum = {sum.x + point.x, sum.y + point.y};
  const auto is_near = [](double a, double b) { return std::abs(a - b) < 1e-3 * std::abs(b); };
  const auto counts = [](Point point) { return point.x != 0 || point.y != 0; };
  return is_one_of(heading_key(name),
                   "total totals grandtotal totaux sum somme summe gesamt average mean moyenne") ||
         ((count_of(points, counts) > 3 || name.empty()) && is_near(sum.x, points.back().x) &&
          is_near(sum.y, points.back().y));
}

}  // namespace

std::vector<std::string> point_formats(const Header& header) {
  const Layout layout(header);
  std::vector<Point> points;
  for (const Row& row : layout.rows) {
    const auto x = to_number(row[layout.axes.first]), y = to_number(row[layout.axes.second]);
    if (x && y) points.push_back({*x, *y});
  }
  if (names_role(header.heading(layout.axes.second)) || 2 * points.size() <= layout.rows.size() ||
      (!layout.headed &&
       (points.size() < 3 || header.width > 3 || (header.width == 3 && !are_named(layout.rows)))))
    return {};
  if (layout.on_earth) return {"lat-lon"};
  const auto has_decimals = [](Point point) { return point.x != std::floor(point.x); };
  return all_of(points, is_on_earth) && any_of(points, has_decimals) ? Cells{"points", "lat-lon"}
                                                                     : Cells{"points"};
}

Instance read_points(Table& table, const Header& header, Threshold& threshold, bool on_earth) {
  const Layout layout(header);
  if (!layout.headed && header.width > 3) fail(message("there are no columns of coordinates here"));
  if (!layout.on_earth && column_headed(header.headings, "z"))
    fail(message("points in three dimensions are not read: remove the column “z”"),
         table.sample[header.titles].line);
  layout.headed ? note_header(table, header) : table.note_titles(header.first_row);
  std::vector<Point> points;
  std::vector<LineNumber> lines;
  Cells labels;
  std::string last;  // the last row's name, or else its first cell
  Rows rows = table.rows_from(table.sample.size() - layout.rows.size());
  while (rows.next() && !(rows.width() == 1 && is_one_of(rows.cell(0), "eof"))) {
    const bool more = rows.width() > std::max(header.headings.size(), header.width);
    const Point point = require_point(rows.cell(layout.axes.first), rows.cell(layout.axes.second),
                                      more, rows.line());
    // Under "x,y", the latitude is y.
    points.push_back(on_earth && layout.headed && !layout.on_earth ? Point{point.y, point.x}
                                                                   : point);
    lines.push_back(rows.line());
    if (std::ssize(points) > max_cities) require_city_count(max_cities + 1, rows.line());
    last = rows.cell(layout.name.value_or(0));
    if (layout.name) labels.push_back(clean_name(last));
  }
  if (!points.empty() && ends_with_totals(points, last)) {
    table.note(message("skipped as a row of totals: “{0}”", excerpt(last)).at_line(lines.back()));
    points.pop_back();
    if (layout.name) labels.pop_back();
  }
  require_city_count(std::ssize(points));
  if (const auto off = index_of(points, std::not_fn(is_on_earth)); on_earth && off < points.size())
    fail(message("expected a latitude and a longitude, in degrees"), lines[off]);
  if (!are_distinct(labels)) {
    for (std::size_t city = 0; city < labels.size(); ++city)
      labels[city] = clean_name(labels[city] + " (" + std::to_string(city + 1) + ')');
    table.note(message("some cities share a name: each has its id added"));
  }
  table.note_comments(rows, header.titles);
  if (!layout.headed && !on_earth) table.note(message("read as points in the plane, one a row"));
  return instance_of_points(std::move(points), on_earth ? Metric::sphere : Metric::plane, threshold,
                            std::move(labels));
}

}  // namespace tsp12::io
