#include "generate/worst_classics.hpp"

#include <numeric>

#include "generate/families.hpp"

namespace tsp12 {
namespace {

// The cycle 0 … n − 1, and a chord over every other city from `first` to `last`.
std::vector<Edge> zigzag(City n, City first, City last) {
  std::vector<Edge> edges(n);
  for (City city = 0; city < n; ++city) edges[city] = {city, (city + 1) % n};
  for (City city = first; city + 2 <= last; city += 2) edges.push_back({city, city + 2});
  return edges;
}

// Numbers the cities in this order, and those that it leaves out after them.
Instance numbered(City n, std::vector<Edge> edges, std::span<const City> order) {
  std::vector<City> number(n, no_city);
  City next = 0;
  for (const City city : order) number[city] = next++;
  for (City& left_out : number) {
    if (left_out == no_city) left_out = next++;
  }
  for (Edge& edge : edges) edge = {number[edge.u], number[edge.v]};
  return instance_of(n, edges);
}

Instance with_tour_in_order(Instance instance) {
  Tour tour(instance.graph.n());
  std::iota(tour.begin(), tour.end(), 0);
  instance.planted_cover.emplace().add(tour);
  return instance;
}

// Repeats the edges in every block. The cities left over lengthen the edge 0–1 of the first.
Instance in_blocks(City n, int size, std::initializer_list<Edge> pattern) {
  const City spare = n % size;
  const City whole = n - spare;
  const auto city_at = [&](City place) {
    const City city = (place + whole) % whole;
    return city == 0 ? 0 : city + spare;
  };
  std::vector<Edge> edges;
  for (City city = 0; city <= spare; ++city) edges.push_back({city, city + 1});
  for (City block = 0; block < whole; block += size) {
    if (block > 0) edges.push_back({city_at(block), city_at(block + 1)});
    for (const auto [u, v] : pattern) edges.push_back({city_at(block + u), city_at(block + v)});
  }
  return with_tour_in_order(instance_of(n, edges));
}

}  // namespace

// It goes 0, 2, 1, 4, 3, …, and is stuck at every odd city.
Instance worst_for_nearest(City n) {
  std::vector<City> order{0};
  for (City even = 2; even < n; even += 2) order.insert(order.end(), {even, even - 1});
  return numbered(n, zigzag(n, 0, n - 1), order);
}

// It takes the path 0, 1, 3, 5, …, which strands the even cities.
Instance worst_for_greedy(City n) {
  std::vector<City> order;
  for (City odd = 1; odd < n - 1; odd += 2) order.push_back(odd);
  order.insert(order.end(), {0, order.back() + 1});
  return numbered(n, zigzag(n, 1, n - 2), order);
}

// A wheel. Its tree is the star, and the walk leaves each pair of the rim by the wrong end.
Instance worst_for_christofides(City n) {
  Tour rim;
  if (n % 2 == 0) rim.push_back(1);
  for (City city = 2 - n % 2; city < n; city += 2) rim.insert(rim.end(), {city + 1, city});
  std::vector<Edge> edges;
  for_each_edge(rim, [&](City u, City v) { edges.insert(edges.end(), {{u, v}, {0, u}}); });
  return instance_of(n, edges);
}

// The even cities upward, then the odd ones downward.
Instance worst_for_two_opt(City n) {
  std::vector<City> order;
  for (City even = 0; even < n; even += 2) order.push_back(even);
  for (City odd = n - 1 - n % 2; odd > 0; odd -= 2) order.push_back(odd);
  return with_tour_in_order(numbered(n, zigzag(n, 0, n - 1), order));
}

Instance worst_for_three_opt(City n) {
  return in_blocks(n, 8,
                   {{1, 2},
                    {2, 3},
                    {3, 4},
                    {4, 5},
                    {2, 5},
                    {2, 13},
                    {3, 0},
                    {3, -8},
                    {4, 6},
                    {4, 14},
                    {7, 9},
                    {7, 17}});
}

Instance worst_for_three_opt_plus(City n) {
  return in_blocks(n, 6, {{2, 3}, {3, 4}, {4, 5}, {0, 3}, {2, 5}, {4, 7}});
}

}  // namespace tsp12
