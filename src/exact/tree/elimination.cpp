#include "exact/tree/elimination.hpp"

#include <algorithm>
#include <queue>
#include <utility>

namespace tsp12 {
namespace {

class Eliminator {
 public:
  Eliminator(const Graph& graph, int width, Random& random, std::int64_t& work)
      : width_(width), work_(work), nodes_(graph.n()) {
    for (City city = 0; city < graph.n(); ++city) {
      const auto around = graph.neighbours(city);
      nodes_[city].around.assign(around.begin(), around.end());
      nodes_[city].degree = graph.degree(city);
      nodes_[city].tie_breaker = random.below(256);
    }
    for (City city = 0; city < graph.n(); ++city) update_key(city);
  }

  // no_city once none is narrow enough.
  City eliminate_next() {
    while (!queue_.empty()) {
      const std::uint64_t key = ~queue_.top();
      const auto city = static_cast<City>(key & 0xFFFFFFFF);
      queue_.pop();
      work_ += 8;
      if (nodes_[city].gone || nodes_[city].key != key) continue;
      eliminate(city);
      return city;
    }
    return no_city;
  }

 private:
  static constexpr std::uint64_t too_wide = ~std::uint64_t{0};

  struct Node {
    std::vector<City> around;  // increasing; cities that are gone linger, or hubs would be slow
    std::uint64_t key = too_wide;
    int degree = 0;
    int tie_breaker = 0;
    City stale_after = no_city;
    bool gone = false;
  };

  bool adjacent(City u, City v) const {
    if (nodes_[u].around.size() > nodes_[v].around.size()) std::swap(u, v);
    return std::binary_search(nodes_[u].around.begin(), nodes_[u].around.end(), v);
  }

  const std::vector<City>& neighbours(City city) {
    work_ += std::ssize(nodes_[city].around) / 4;
    std::erase_if(nodes_[city].around, [&](City other) { return nodes_[other].gone; });
    return nodes_[city].around;
  }

  template <class Visit>
  void for_each_fill_edge(City city, Visit visit) {
    const std::vector<City>& around = neighbours(city);
    work_ += 4 + std::ssize(around) * std::ssize(around);
    for (std::size_t i = 0; i < around.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (!adjacent(around[i], around[j])) visit(around[i], around[j]);
      }
    }
  }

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
    work_ += 2 + std::ssize(around) / 64;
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
      if (nodes_[u].degree > 4 * width_) return;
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
  while (order.size() % 256 != 255 || !deadline.passed()) {
    const City city = eliminator.eliminate_next();
    if (city == no_city) break;
    order.push_back(city);
  }
  return order;
}

}  // namespace tsp12
