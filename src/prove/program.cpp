#include "prove/program.hpp"

#include <algorithm>

namespace tsp12 {

Program::Program(const Graph& graph, const TwoMatching& forced, Banned banned)
    : edges_(graph.edges()), columns_(2 * edges_.size()), banned_(banned) {
  for (City city = 0; city < graph.n(); ++city) {
    starts_.push_back(starts_.back() + graph.degree(city));
  }
  std::vector<int> next = starts_;
  for (int column = 0; column < columns(); ++column) {
    const auto [u, v] = edges_[column];
    columns_[next[u]++] = columns_[next[v]++] = column;
    forced_.push_back(forced.contains(u, v));
  }
}

Row Program::degree_row(City city) const {
  const auto around = columns_at(city);
  return {{around.begin(), around.end()}, std::vector<int>(around.size(), 1), 2};
}

Row Program::cycle_row(std::span<const City> cities) const {
  Row row;
  for (const City city : cities) {
    for (const int column : columns_at(city)) {
      const City other = other_end(column, city);
      if (other > city && std::binary_search(cities.begin(), cities.end(), other)) {
        row.columns.push_back(column);
      }
    }
  }
  row.weights.assign(row.columns.size(), 1);
  row.limit = static_cast<int>(cities.size()) - 1;
  return row;
}

double violation(const Row& row, std::span<const double> values) {
  double sum = -row.limit;
  for (std::size_t i = 0; i < row.columns.size(); ++i) {
    sum += row.weights[i] * values[row.columns[i]];
  }
  return sum;
}

}  // namespace tsp12
