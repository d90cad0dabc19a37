#include "colour/link_colours.hpp"

#include "graph/euler.hpp"

namespace tsp12::colour {
namespace {

class LinkColouring {
 public:
  LinkColouring(int nodes, std::vector<Edge> links, int colours, Tally& tally)
      : links_(std::move(links)), at_(nodes), q_(colours), tally_(tally) {
    for (int link = 0; link < std::ssize(links_); ++link) {
      at_[links_[link].u].push_back(link);
      at_[links_[link].v].push_back(link);
    }
    // The repairs for four colours need degree 3 at the small nodes.
    for (int node = 0; node < nodes; ++node) {
      if (q_ < 4 || at_[node].size() != 2) continue;
      const int link = static_cast<int>(links_.size());
      links_.push_back({node, static_cast<int>(at_.size())});
      at_[node].push_back(link);
      at_.push_back({link});
    }
    colour_.resize(links_.size());
    local_.resize(at_.size(), no_city);
  }

  std::vector<int> run() && {
    // More repairs than the sum can grow would mean a flaw, which the count of paths then shows.
    std::size_t repairs_left = 2 * links_.size();
    for (bool has_changed = true; has_changed;) {
      has_changed = false;
      for (int node = 0; node < std::ssize(at_); ++node) {
        for (; repairs_left > 0 && repair(node); --repairs_left) has_changed = true;
      }
    }
    return std::move(colour_);
  }

 private:
  using OddCycle = std::vector<int>;

  bool is_big(int node) const { return std::ssize(at_[node]) > q_; }
  int count(int node, int colour) const {
    return static_cast<int>(std::count_if(at_[node].begin(), at_[node].end(),
                                          [&](int link) { return colour_[link] == colour; }));
  }
  template <class Test>
  int first_colour(Test test) const {
    int colour = 0;
    while (colour < q_ && !test(colour)) ++colour;
    return colour;
  }

  // Recolours the node's component of a and b in turn along an Euler tour. Every node of degree 2
  // or more then sees both, unless it is an odd cycle: that is returned, and `start` has a twice.
  OddCycle alternate(int start, int a, int b) {
    std::vector<int> nodes{start};
    std::vector<int> used;
    std::vector<Edge> edges;
    local_[start] = 0;
    for (std::size_t done = 0; done < nodes.size(); ++done) {
      for (const int link : at_[nodes[done]]) {
        if (colour_[link] != a && colour_[link] != b) continue;
        const int other = links_[link].u + links_[link].v - nodes[done];
        if (local_[other] == no_city) {
          local_[other] = static_cast<int>(nodes.size());
          nodes.push_back(other);
        }
        if (local_[other] < static_cast<int>(done)) continue;
        used.push_back(link);
        edges.push_back({static_cast<int>(done), local_[other]});
      }
    }
    const int hub = static_cast<int>(nodes.size());
    int from = 0;
    bool is_cycle = true;
    for (int node = 0; node < hub; ++node) {
      local_[nodes[node]] = no_city;
      const int degree = count(nodes[node], a) + count(nodes[node], b);
      if (degree % 2 == 1) edges.push_back({hub, node});
      if (degree > 2) from = node;
      is_cycle = is_cycle && degree == 2;
    }
    OddCycle cycle;
    int turn = 0;
    for (const auto [node, edge] :
         euler_circuit(hub + 1, edges, edges.size() > used.size() ? hub : from)) {
      if (edge < std::ssize(used)) colour_[used[edge]] = turn % 2 == 0 ? a : b;
      if (is_cycle && used.size() % 2 == 1) cycle.push_back(nodes[node]);
      ++turn;
    }
    return cycle;
  }

  // False if the node needs none.
  bool repair(int node) {
    const int twice = first_colour([&](int colour) { return count(node, colour) > 1; });
    const int absent = first_colour([&](int colour) { return count(node, colour) == 0; });
    if (twice == q_ || absent == q_) return false;
    const OddCycle cycle = alternate(node, twice, absent);
    if (!cycle.empty()) repair_odd_cycle(cycle, twice, absent);
    return true;
  }

  void repair_odd_cycle(const OddCycle& cycle, int a, int b) {
    ++tally_.odd_rings;
    const int c = first_colour([&](int colour) { return colour != a && colour != b; });
    const int d =
        q_ == 4 ? first_colour([&](int colour) { return colour > c && colour != a && colour != b; })
                : c;
    for (const int node : cycle) {
      if (q_ < 4 || !is_big(node) || (count(node, c) > 0 && count(node, d) > 0)) continue;
      alternate(node, c, d);
      return;
    }
    const auto spare_of = [&](int node) {
      return count(node, c) == (is_big(node) ? 2 : 0) ? c : d;
    };
    // An odd cycle has two neighbours with the same spare colour.
    std::size_t place = 0;
    while (spare_of(cycle[place]) != spare_of(cycle[(place + 1) % cycle.size()])) ++place;
    int x = cycle[place];
    int y = cycle[(place + 1) % cycle.size()];
    if (is_big(y)) std::swap(x, y);
    alternate(y, a, b);
    const int spare = spare_of(y);
    if (is_big(y) && alternate(y, b, spare).empty()) return;
    if (is_big(x)) {
      alternate(y, a, spare);
      return;
    }
    for (const int link : at_[y]) {
      if (colour_[link] == a && links_[link].u + links_[link].v - y == x) colour_[link] = spare;
    }
  }

  std::vector<Edge> links_;
  std::vector<std::vector<int>> at_;
  std::vector<int> colour_;
  std::vector<int> local_;  // a node's number within the component in hand
  int q_;
  Tally& tally_;
};

}  // namespace

std::vector<int> colour_links(int nodes, std::vector<Edge> links, int colours, Tally& tally) {
  const std::size_t count = links.size();
  std::vector<int> found = LinkColouring(nodes, std::move(links), colours, tally).run();
  found.resize(count);
  return found;
}

}  // namespace tsp12::colour
