#include "exact/small_cuts.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "graph/random.hpp"

namespace tsp12 {
namespace {

constexpr std::int64_t most_work_per_edge = 400;
constexpr std::int64_t most_work = 20'000'000;  // since the clock is not read
constexpr int work_of_lookup = 2;

using Cut = std::array<Edge, 3>;  // each sorted; a cut of two edges repeats one

struct Labelled {
  Edge edge;
  std::uint64_t word;
};

// The first edge given with each word. The words are random, and so need no hashing.
class EdgesByWord {
 public:
  explicit EdgesByWord(std::size_t edges)
      : table_(std::bit_ceil(2 * edges + 1), {{no_city, no_city}, 0}) {}

  void add(const Labelled& labelled) {
    Labelled& entry = table_[place_of(labelled.word)];
    if (entry.edge.u == no_city) entry = labelled;
  }
  // Its ends are no_city if no edge has that word.
  Edge operator[](std::uint64_t word) const { return table_[place_of(word)].edge; }

 private:
  std::size_t place_of(std::uint64_t word) const {
    std::size_t place = word & (table_.size() - 1);
    while (table_[place].edge.u != no_city && table_[place].word != word) {
      place = (place + 1) & (table_.size() - 1);
    }
    return place;
  }

  std::vector<Labelled> table_;
};

class CutFinder {
 public:
  CutFinder(const Graph& graph, std::int64_t& work)
      : graph_(graph),
        work_(work),
        stop_(work + std::min(most_work, most_work_per_edge * graph.edge_count())),
        parent_(graph.n(), no_city),
        depth_(graph.n()),
        word_(graph.n()),
        is_tried_(graph.n()),
        edge_with_(graph.edge_count()),
        seen_(graph.n()) {
    std::vector<City> order{0};
    parent_[0] = 0;
    for (std::size_t next = 0; next < order.size(); ++next) {
      const City city = order[next];
      for (const City other : graph.neighbours(city)) {
        if (parent_[other] != no_city) continue;
        parent_[other] = city;
        depth_[other] = depth_[city] + 1;
        order.push_back(other);
      }
    }
    Random random(1);
    for (const Edge edge : graph.edges()) {
      if (parent_[edge.u] == edge.v || parent_[edge.v] == edge.u) continue;
      chords_.push_back({edge, random.next()});
      word_[edge.u] ^= chords_.back().word;
      word_[edge.v] ^= chords_.back().word;
      edge_with_.add(chords_.back());
    }
    for (std::size_t place = order.size() - 1; place > 0; --place) {
      const City city = order[place];
      word_[parent_[city]] ^= word_[city];
      edge_with_.add(above(city));
    }
  }

  // Every cycle through an edge of a cut holds a second one. So each edge is paired only with those
  // of one cycle, and the third is looked up by its word.
  std::vector<std::vector<City>> sides() && {
    for (const Labelled& chord : chords_) {
      if (work_ > stop_) break;
      std::vector<Labelled> cycle{chord};
      std::vector<Labelled> untried{chord};
      for (auto [u, v] = chord.edge; u != v; u = parent_[u]) {
        if (depth_[u] < depth_[v]) std::swap(u, v);
        cycle.push_back(above(u));
        if (!is_tried_[u]) untried.push_back(cycle.back());
        is_tried_[u] = true;
      }
      work_ += std::ssize(cycle);
      for (const Labelled& first : untried) try_cuts_through(first, cycle);
    }
    return std::move(sides_);
  }

 private:
  Labelled above(City city) const { return {Edge{city, parent_[city]}.sorted(), word_[city]}; }

  // Edges with one word are in series: any two form a cut, and one stands for all in cuts of three.
  // Each of those is met from all three of its edges, and taken from the least.
  void try_cuts_through(const Labelled& first, std::span<const Labelled> cycle) {
    const Edge standing = edge_with_[first.word];
    if (standing != first.edge) return add_side({first.edge, standing, standing});
    for (const Labelled& second : cycle) {
      if ((work_ += work_of_lookup) > stop_) return;
      const std::uint64_t word = first.word ^ second.word;
      if (second.word < first.word || word < first.word || edge_with_[word].u == no_city) continue;
      add_side({first.edge, edge_with_[second.word], edge_with_[word]});
    }
  }

  // Searches from both ends of a cut edge in step, so that the work is that of the smaller side.
  void add_side(const Cut& cut) {
    std::array<std::vector<City>, 2> reached{{{cut[0].u}, {cut[0].v}}};
    const std::array<int, 2> marks{++searches_, ++searches_};
    seen_[cut[0].u] = marks[0];
    seen_[cut[0].v] = marks[1];
    for (std::size_t next = 0; work_ <= stop_; ++next) {
      for (const int side : {0, 1}) {
        if (next == reached[side].size()) return keep_core(std::move(reached[side]), marks[side]);
        const City city = reached[side][next];
        work_ += graph_.degree(city);
        for (const City other : graph_.neighbours(city)) {
          if (seen_[other] == marks[side] ||
              std::find(cut.begin(), cut.end(), Edge{city, other}.sorted()) != cut.end()) {
            continue;
          }
          if (seen_[other] == marks[1 - side]) return;  // the words cancelled by chance
          seen_[other] = marks[side];
          reached[side].push_back(other);
        }
      }
    }
  }

  // Peels off each city with one edge inside and some outside, which adds no edge out.
  void keep_core(std::vector<City> side, int mark) {
    const auto is_inside = [&](City city) { return seen_[city] == mark; };
    for (std::vector<City> waiting = side; !waiting.empty();) {
      const City city = waiting.back();
      waiting.pop_back();
      const auto around = graph_.neighbours(city);
      const auto inside = std::count_if(around.begin(), around.end(), is_inside);
      if (!is_inside(city) || inside > 1 || inside == std::ssize(around)) continue;
      seen_[city] = 0;
      if (inside == 1) waiting.push_back(*std::find_if(around.begin(), around.end(), is_inside));
    }
    std::erase_if(side, [&](City city) { return !is_inside(city); });
    if (side.size() >= 3) sides_.push_back(std::move(side));
  }

  const Graph& graph_;
  std::int64_t& work_;
  std::int64_t stop_;
  std::vector<City> parent_;  // in a breadth-first tree, whose cycles are short
  std::vector<int> depth_;
  std::vector<std::uint64_t> word_;  // this and the next are of the edge to a city's parent
  std::vector<bool> is_tried_;
  std::vector<Labelled> chords_;  // the edges outside the tree
  EdgesByWord edge_with_;
  std::vector<int> seen_;  // by city: the last search that reached it
  int searches_ = 0;
  std::vector<std::vector<City>> sides_;
};

}  // namespace

std::vector<std::vector<City>> sides_of_small_cuts(const Graph& graph, std::int64_t& work) {
  return CutFinder(graph, work).sides();
}

}  // namespace tsp12
