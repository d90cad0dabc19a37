// Programming contests give the number of cities above the edges, perhaps with that of edges, and
// perhaps after the number of graphs. Numbers are read so only if the rows below bear them out.
#include <set>

#include "io/tables/table.hpp"

namespace tsp12::io {
namespace {

// If the rows are `m` edges between cities numbered up to `n`, declares all n and returns true.
bool declare_cities(Rows rows, ColumnPair ends, std::int64_t n, std::optional<std::int64_t> m,
                    Names& names) {
  std::int64_t count = 0, lowest = 1, highest = 0;
  for (; rows.next(); ++count) {
    const auto u = to_whole(rows.cell(ends.first));
    const auto v = to_whole(rows.cell(ends.second));
    if (!u || !v || *u > n || *v > n || count == m) return false;
    lowest = std::min({lowest, *u, *v});
    highest = std::max({highest, *u, *v});
  }
  if (n < min_cities || highest - lowest >= n || m.value_or(count) != count) return false;
  require_city_count(n);
  for (std::int64_t city = 0; city < n; ++city) names.add(std::to_string(lowest + city));
  return true;
}

}  // namespace

std::size_t read_counts(Table& table, const Header& header, ColumnPair ends, Names& names) {
  const Sample rows = header.rows;
  const std::size_t first = rows.size() > 2 && rows[0].width == 1 && rows[0][0] == "1" ? 1 : 0;
  if (rows.size() < 2 || rows[first].width > 2) return 0;
  const bool two_rows = rows.size() > first + 2 && rows[first].width == 1 &&
                        rows[first + 1].width == 1 && rows[first + 2].width > 1;
  const std::size_t count = first + (two_rows ? 2 : 1);
  const auto n = to_whole(rows[first][0]);
  const auto m = to_whole(two_rows ? rows[first + 1][0] : rows[first][1]);
  if (!n || (!m && (two_rows || rows[first].width == 2))) return 0;
  std::set<std::string_view> cities;
  for (const Row& row : rows.subspan(count)) cities.insert({row[ends.first], row[ends.second]});
  const std::int64_t below = std::ssize(rows.subspan(count));
  const bool is_city = cities.count(rows[first][0]) > 0;
  // "5 4" above four pairs may as well be an edge, unless neither number is a city.
  const bool edge_like = count == 1 && m && *m < *n && header.width == 2;
  const LineNumber line = rows[count - 1].line;
  if ((!edge_like &&
       declare_cities(table.rows_from(header.first_row + count), ends, *n, m, names)) ||
      (m ? !is_city && n == std::ssize(cities) && m == below && cities.count(rows[first][1]) == 0
         : rows[count].width > 1 && (n == below || (!is_city && n == std::ssize(cities))))) {
    table.note(message("read as the size of the graph, not as an edge").at_line(line));
    return count;
  }
  if (count == 1 && m == below && (!is_city || n > below))
    table.note(
        message("read as an edge, though it could count the cities and edges").at_line(line));
  // A number that stands alone there, and is a city with edges too, counts something else.
  if (count > 1 || m || !is_city || rows[1].width == 1) return 0;
  fail(message("“{0}” counts neither the cities nor the edges below it: keep one graph, under a "
               "line such as “5 7” for 5 cities and 7 edges",
               *n)
           .with_remedies({.formats = {"edges"}}),
       line);
}

}  // namespace tsp12::io
