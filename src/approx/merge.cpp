#include "approx/merge.hpp"

#include "approx/link_cycles.hpp"

namespace tsp12 {
namespace {

class Merger {
 public:
  Merger(WorkingCover& cover, const Cycles& cycles, const std::vector<Edge>& links)
      : cover_(cover), cycles_(cycles), links_(links), leaf_at_(cover.graph().n(), no_cycle) {}

  // Starting at a city with no leaf keeps the last merge (b) from charging the first city again.
  void merge_star(const std::vector<int>& star) {
    for (std::size_t i = 1; i < star.size(); ++i) leaf_at_[links_[star[i]].v] = star[i];
    const auto centre = cycles_[star[0]];
    const std::size_t size = centre.size();
    const std::size_t start =
        std::find_if(centre.begin(), centre.end(), [&](City city) { return !has_leaf(city); }) -
        centre.begin();
    for (std::size_t i = 0; i < size; ++i) {
      const City v = centre[(start + i) % size];
      if (!has_leaf(v)) continue;
      const City w = centre[(start + i + 1) % size];
      if (has_leaf(w) && i + 1 < size) {
        merge_a(v, w);
        ++i;
      } else {
        merge_b(v, w);
      }
    }
  }

  // A ending at its link, B from x to y, C from its matched city, then the rest of B.
  void merge_c(const std::vector<int>& chain) {
    const auto [a, x] = links_[chain[0]];
    const auto [y, c] = links_[chain[1]];
    const City a_start = cover_.opening_at(a).v;
    const City c_end = cover_.opening_at(c).v;
    const City before_x = along(chain[1], x, -1);
    const City after_y = along(chain[1], y, 1);
    Step* step = after_y == x
                     ? cover_.exchange(StepKind::merge_c, {{a, a_start}, {y, x}, {c, c_end}},
                                       {{a, x}, {y, c}, {c_end, a_start}})
                     : cover_.exchange(StepKind::merge_c,
                                       {{a, a_start}, {before_x, x}, {y, after_y}, {c, c_end}},
                                       {{a, x}, {y, c}, {c_end, after_y}, {before_x, a_start}});
    if (step == nullptr) return;
    step->allowance = 2;
    step->cities = {x, y};
    for (const int cycle : chain) append(step->charged, cycles_[cycle]);
  }

 private:
  bool has_leaf(City city) const { return leaf_at_[city] != no_cycle; }
  Edge leaf_opening(City city) const { return cover_.opening_at(links_[leaf_at_[city]].u); }

  City along(int cycle, City city, int offset) const {
    const auto cities = cycles_[cycle];
    const auto size = static_cast<int>(cities.size());
    const auto position = std::find(cities.begin(), cities.end(), city) - cities.begin();
    return cities[(position + size + offset) % size];
  }

  // v, v's leaf from its link, w's leaf ending at its link, w.
  void merge_a(City v, City w) {
    const Edge first = leaf_opening(v);
    const Edge second = leaf_opening(w);
    Step* step = cover_.exchange(StepKind::merge_a, {{v, w}, first, second},
                                 {{v, first.u}, {first.v, second.v}, {second.u, w}});
    if (step == nullptr) return;
    step->allowance = 1;
    step->cities = {v, w};
    append(step->charged, cycles_[leaf_at_[v]]);
    append(step->charged, cycles_[leaf_at_[w]]);
  }

  // v, v's leaf from its link, v's successor.
  void merge_b(City v, City successor) {
    const Edge leaf = leaf_opening(v);
    Step* step = cover_.exchange(StepKind::merge_b, {{v, successor}, leaf},
                                 {{v, leaf.u}, {leaf.v, successor}});
    if (step == nullptr) return;
    step->allowance = 1;
    step->cities = step->charged = {v, successor};
    append(step->charged, cycles_[leaf_at_[v]]);
  }

  WorkingCover& cover_;
  const Cycles& cycles_;
  const std::vector<Edge>& links_;
  std::vector<int> leaf_at_;  // by city of a centre
};

}  // namespace

void merge_groups(WorkingCover& cover, const Cycles& cycles, const std::vector<Edge>& links,
                  const std::vector<Group>& groups) {
  Merger merger(cover, cycles, links);
  for (const Group& group : groups) {
    if (group.kind == GroupKind::star) merger.merge_star(group.cycles);
    if (group.kind == GroupKind::chain) merger.merge_c(group.cycles);
  }
}

}  // namespace tsp12
