#include "exact/tree/elimination.hpp"

#include <algorithm>
#include <queue>
#include <utility>

namespace tsp12 {
namespace {

// Ties between cities are broken at random, by a number that fits in eight bits of the key.
constexpr int tie_breakers = 256;
// A new edge lowers the fill of the common neighbours of its ends. They are not looked for if both
// ends have more than this many times the width in neighbours: their keys then stay too high.
constexpr int widest_rescan = 4;
constexpr std::size_t cities_between_clock_checks = 256;

// What each operation adds to the counted work.
struct Work {
  static constexpr int heap_pop = 8;
  static constexpr int fill_count = 4;  // besides the square of the degree
  static constexpr int insertion = 2;
  static constexpr int scanned_per_unit = 4;
  static constexpr int shifted_per_unit = 64;
};

class Eliminator {
 public:
  Eliminator(const Graph& graph, int width, Random& random, std::int64_t& work)
      : width_(width), work_(work), nodes_(graph.n()) {
    for (City city = 0; city < graph.n(); ++city) {
      const auto around = graph.neighbours(city);
      nodes_[city].around.assign(around.begin(), around.end());
      nodes_[city].degree = graph.degree(city);
      nodes_[city].tie_breaker = random.below(tie_breakers);
    }
    for (City city = 0; city < graph.n(); ++city) update_key(city);
  }

  // Eliminates the city with the least key and returns it, or no_city if every city left has more
  // than `width_` neighbours.
  City eliminate_next() {
    while (!queue_.empty()) {
      const std::uint64_t key = ~queue_.top();
      const auto city = static_cast<City>(key & 0xFFFFFFFF);
      queue_.pop();
      work_ += Work::heap_pop;
      if (nodes_[city].gone || nodes_[city].key != key) continue;
      eliminate(city);
      return city;
    }
    return no_city;
  }

 private:
  static constexpr std::uint64_t too_wide = ~std::uint64_t{0};

  struct Node {
    // In increasing order. Eliminated cities are removed only when the list is next read, since
    // removing each at once would be slow at a city of high degree.
    std::vector<City> around;
    std::uint64_t key = too_wide;
    int degree = 0;
    int tie_breaker = 0;
    City stale_after = no_city;  // the last city whose elimination put this one in `stale_`
    bool gone = false;
  };

  bool adjacent(City u, City v) const {
    if (nodes_[u].around.size() > nodes_[v].around.size()) std::swap(u, v);
    return std::binary_search(nodes_[u].around.begin(), nodes_[u].around.end(), v);
  }

  const std::vector<City>& neighbours(City city) {
    work_ += std::ssize(nodes_[city].around) / Work::scanned_per_unit;
    std::erase_if(nodes_[city].around, [&](City other) { return nodes_[other].gone; });
    return nodes_[city].around;
  }

  template <class Visit>
  void for_each_fill_edge(City city, Visit visit) {
    const std::vector<City>& around = neighbours(city);
    work_ += Work::fill_count + std::ssize(around) * std::ssize(around);
    for (std::size_t i = 0; i < around.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (!adjacent(around[i], around[j])) visit(around[i], around[j]);
      }
    }
  }

  // A key orders the cities by fill (the edges that eliminating one would add), then by degree,
  // then at random. Its low 32 bits are the city.
  void update_key(City city) {
    Node& node = nodes_[city];
    if (node.degree > width_) {
      node.key = too_wide;
      return;
    }
    std::uint64_t fill = 0;
    for_each_fill_edge(city, [&](City, City) { ++fill; });
    const std::uint64_t key = ((fill << 8 | node.degree) << 8 | node.tie_breaker) << 32 | city;
    if (std::exchange(node.key, key) != key) queue_.push(~key);
  }

  void link(City u, City v) {
    std::vector<City>& around = nodes_[u].around;
    around.insert(std::lower_bound(around.begin(), around.end(), v), v);
    work_ += Work::insertion + std::ssize(around) / Work::shifted_per_unit;
    ++nodes_[u].degree;
  }

  void eliminate(City city) {
    nodes_[city].gone = true;
    stale_.clear();
    const auto note = [&](City other) {
      if (std::exchange(nodes_[other].stale_after, city) != city) stale_.push_back(other);
    };
    for_each_fill_edge(city, [&](City u, City v) {
      link(u, v);
      link(v, u);
      if (nodes_[u].degree > nodes_[v].degree) std::swap(u, v);
      if (nodes_[u].degree > widest_rescan * width_) return;
      for (const City other : neighbours(u)) {
        if (nodes_[other].degree <= width_ && adjacent(other, v)) note(other);
      }
      work_ += nodes_[u].degree;
    });
    for (const City other : nodes_[city].around) {
      --nodes_[other].degree;
      note(other);
    }
    for (const City other : stale_) update_key(other);
  }

  int width_;
  std::int64_t& work_;
  std::vector<Node> nodes_;
  std::priority_queue<std::uint64_t> queue_;  // complements of keys, some of them out of date
  std::vector<City> stale_;
};

}  // namespace

std::vector<City> elimination_order(const Graph& graph, int width, Random& random,
                                    std::int64_t& work, const Deadline& deadline) {
  Eliminator eliminator(graph, width, random, work);
  std::vector<City> order;
  while (order.size() % cities_between_clock_checks != cities_between_clock_checks - 1 ||
         !deadline.passed()) {
    const City city = eliminator.eliminate_next();
    if (city == no_city) break;
    order.push_back(city);
  }
  return order;
}

}  // namespace tsp12
