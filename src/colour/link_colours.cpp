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
    // With four colours, a node of degree 2 gets a pendant edge. Every small node on an odd cycle
    // of two colours then lacks exactly one of the other two, as `repair_odd_cycle` requires.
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
    // Each repair raises a sum that cannot exceed twice the number of links. So this limit cuts
    // the work short only if Lemma 7 is wrong, and the final count then decides what is claimed.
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
  using OddCycle = std::vector<int>;  // its nodes, in order

  bool is_big(int node) const { return std::ssize(at_[node]) > q_; }
  int count(int node, int colour) const {
    return static_cast<int>(std::count_if(at_[node].begin(), at_[node].end(),
                                          [&](int link) { return colour_[link] == colour; }));
  }
  // Returns the lowest colour that passes the test, or q if none does.
  template <class Test>
  int first_colour(Test test) const {
    int colour = 0;
    while (colour < q_ && !test(colour)) ++colour;
    return colour;
  }

  // Takes the component of `start` in the links coloured a or b, and recolours it with a and b
  // alternately along an Euler circuit (Lemma 6). If it is an odd cycle, that cycle is returned,
  // and `start` has a twice. Otherwise the result is empty, and every node with two or more links
  // in the component sees both colours.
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
        // A link to a node that was already scanned has been listed from that node.
        if (local_[other] < static_cast<int>(done)) continue;
        used.push_back(link);
        edges.push_back({static_cast<int>(done), local_[other]});
      }
    }
    // The circuit may repeat a colour where it starts. So it starts at a hub joined to the nodes of
    // odd degree, or failing that at a node that it will pass through again, if there is one.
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

  // If the node has one colour twice and lacks another, raises the sum of the colours seen and
  // returns true. Any other node already meets its demand.
  bool repair(int node) {
    const int twice = first_colour([&](int colour) { return count(node, colour) > 1; });
    const int absent = first_colour([&](int colour) { return count(node, colour) == 0; });
    if (twice == q_ || absent == q_) return false;
    const OddCycle cycle = alternate(node, twice, absent);
    if (!cycle.empty()) repair_odd_cycle(cycle, twice, absent);
    return true;
  }

  // Alternating a and b round an odd cycle leaves one node with a twice. This brings in a third
  // colour to raise the sum all the same, by the cases of Lemma 7.
  void repair_odd_cycle(const OddCycle& cycle, int a, int b) {
    ++tally_.odd_rings;
    // The colours other than a and b are c and d, which coincide when there are three colours.
    const int c = first_colour([&](int colour) { return colour != a && colour != b; });
    const int d =
        q_ == 4 ? first_colour([&](int colour) { return colour > c && colour != a && colour != b; })
                : c;
    // A big node whose three other links have one colour gains by alternating c and d.
    for (const int node : cycle) {
      if (q_ < 4 || !is_big(node) || (count(node, c) > 0 && count(node, d) > 0)) continue;
      alternate(node, c, d);
      return;
    }
    // A node's spare colour is the one of c and d that it lacks if it is small, or has twice if it
    // is big.
    const auto spare_of = [&](int node) {
      return count(node, c) == (is_big(node) ? 2 : 0) ? c : d;
    };
    // The cycle is odd, so two neighbours x and y have the same spare colour. We make y the small
    // one, if either is small, and the node that has a twice.
    std::size_t place = 0;
    while (spare_of(cycle[place]) != spare_of(cycle[(place + 1) % cycle.size()])) ++place;
    int x = cycle[place];
    int y = cycle[(place + 1) % cycle.size()];
    if (is_big(y)) std::swap(x, y);
    alternate(y, a, b);
    const int spare = spare_of(y);
    // A big y either gains b here, or is left without the spare colour, like a small one.
    if (is_big(y) && alternate(y, b, spare).empty()) return;
    // A big x has three links coloured a or spare, so their component is not a cycle, and y gains.
    if (is_big(x)) {
      alternate(y, a, spare);
      return;
    }
    // Both are small and lack the spare colour, so the link between them can take it.
    for (const int link : at_[y]) {
      if (colour_[link] == a && links_[link].u + links_[link].v - y == x) colour_[link] = spare;
    }
  }

  std::vector<Edge> links_;
  std::vector<std::vector<int>> at_;  // by node: its links
  std::vector<int> colour_;           // by link
  std::vector<int> local_;            // by node: its number in the component that `alternate` is on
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
