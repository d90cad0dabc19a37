// Give each city v an edge of weight 2 − x(δ(v)) to an added depot. Then x(E(S)) ≤ |S| − 1 says
// that the edges leaving S weigh at least 2, and violated sets are found by flows.
#include <algorithm>

#include "prove/cuts.hpp"
#include "prove/disjoint_sets.hpp"

namespace tsp12 {
namespace {

// The edges in use. With `shrink`, each path of whole edges is one node: no violated set needs to
// split one, if the set of all cities counts (Padberg and Rinaldi's rule).
class Network {
 public:
  Network(const Program& program, std::span<const double> values, bool shrink = true) {
    DisjointSets paths(program.n());
    for (int column = 0; column < program.columns(); ++column) {
      const auto [u, v] = program.edge(column);
      if (shrink && values[column] >= 1 - whole_tolerance) paths.unite(u, v);
    }
    members_ = paths.sets();
    const std::vector<int> node_of = cycle_of_cities(members_);
    depot_ = members_.count();
    arcs_at_.resize(depot_ + 1);
    std::vector<double> to_depot(depot_);
    for (int node = 0; node < depot_; ++node) to_depot[node] = 2.0 * members_[node].size();
    for (int column = 0; column < program.columns(); ++column) {
      const int a = node_of[program.edge(column).u];
      const int b = node_of[program.edge(column).v];
      to_depot[a] -= values[column];
      to_depot[b] -= values[column];
      if (a != b) connect(a, b, values[column]);
    }
    for (int node = 0; node < depot_; ++node) connect(node, depot_, to_depot[node]);
  }

  // Each node in turn sends a flow of 2 to the depot and the nodes before it. The sets are
  // disjoint.
  std::vector<std::vector<City>> violated_sets(bool spare_the_whole) {
    std::vector<std::vector<City>> sets;
    is_sink_.assign(depot_ + 1, false);
    is_sink_[depot_] = true;
    entered_by_.assign(depot_ + 1, unreached);
    for (int source = 0; source < depot_; ++source) {
      if (is_sink_[source]) continue;
      if (!send_two(source) && !(spare_the_whole && std::ssize(reached_) == depot_)) {
        std::vector<City>& set = sets.emplace_back();
        for (const int node : reached_) {
          is_sink_[node] = true;
          set.insert(set.end(), members_[node].begin(), members_[node].end());
        }
        std::sort(set.begin(), set.end());
      }
      is_sink_[source] = true;
    }
    return sets;
  }

  // As that, but with node 0 for the first sink, and the depot a node like any other. So it misses
  // no violated set but that of all cities. Requires that nothing is shrunk.
  std::vector<std::vector<City>> violated_proper_sets() {
    std::vector<std::vector<City>> sets;
    is_sink_.assign(depot_ + 1, false);
    is_sink_[0] = true;
    entered_by_.assign(depot_ + 1, unreached);
    tolerance_ = strict_tolerance;
    for (int source = 1; source < depot_; is_sink_[source++] = true) {
      if (send_two(source)) continue;
      std::vector<bool> is_reached(depot_ + 1);
      for (const int node : reached_) is_reached[node] = true;
      std::vector<City>& set = sets.emplace_back();
      for (City city = 0; city < depot_; ++city) {
        if (is_reached[city] != is_reached[depot_]) set.push_back(city);
      }
    }
    return sets;
  }

 private:
  struct Arc {  // arcs 2i and 2i + 1 are opposite
    int head;
    double capacity;
    double flow = 0;
  };
  static constexpr int unreached = -1;
  // How far a flow may fall short of 2 when no violated set may be missed. It is a little above the
  // weight of the edges that connect() leaves out.
  static constexpr double strict_tolerance = 10 * whole_tolerance;

  void connect(int a, int b, double weight) {
    if (weight <= whole_tolerance) return;
    for (const auto& [tail, head] : {std::pair{a, b}, std::pair{b, a}}) {
      arcs_at_[tail].push_back(static_cast<int>(arcs_.size()));
      arcs_.push_back({head, weight});
    }
  }

  // On failure, `reached_` is the source's side of a minimum cut.
  bool send_two(int source) {
    std::vector<int> used;
    double missing = 2;
    while (missing > tolerance_) {
      const std::vector<int> path = path_to_sink(source);
      if (path.empty()) break;
      double amount = missing;
      for (const int arc : path) amount = std::min(amount, arcs_[arc].capacity - arcs_[arc].flow);
      for (const int arc : path) {
        arcs_[arc].flow += amount;
        arcs_[arc ^ 1].flow -= amount;
        used.push_back(arc);
      }
      missing -= amount;
    }
    for (const int arc : used) arcs_[arc].flow = arcs_[arc ^ 1].flow = 0;
    return missing <= tolerance_;
  }

  std::vector<int> path_to_sink(int source) {
    for (const int node : reached_) entered_by_[node] = unreached;
    reached_.assign(1, source);
    for (std::size_t i = 0; i < reached_.size(); ++i) {
      for (const int arc : arcs_at_[reached_[i]]) {
        const auto& [head, capacity, flow] = arcs_[arc];
        if (capacity - flow < zero_tolerance || head == source || entered_by_[head] != unreached)
          continue;
        entered_by_[head] = arc;
        reached_.push_back(head);
        if (!is_sink_[head]) continue;
        std::vector<int> path;
        for (int node = head; node != source; node = arcs_[path.back() ^ 1].head) {
          path.push_back(entered_by_[node]);
        }
        return path;
      }
    }
    return {};
  }

  Cycles members_;
  int depot_;
  double tolerance_ = 2 * least_violation;
  std::vector<Arc> arcs_;
  std::vector<std::vector<int>> arcs_at_;
  std::vector<bool> is_sink_;
  std::vector<int> entered_by_;
  std::vector<int> reached_;
};

std::vector<City> complement(const std::vector<City>& set, City n) {
  std::vector<City> rest;
  for (City city = 0; city < n; ++city) {
    if (!std::binary_search(set.begin(), set.end(), city)) rest.push_back(city);
  }
  return rest;
}

std::vector<Row> triangle_cuts(const Program& program, std::span<const double> values,
                               std::size_t enough = SIZE_MAX) {
  std::vector<Row> cuts;
  std::vector<double> from_lowest(program.n());
  const auto each_higher = [&](City city, auto visit) {
    for (const int column : program.columns_at(city)) {
      const City other = program.other_end(column, city);
      if (other > city && values[column] > whole_tolerance) visit(other, values[column]);
    }
  };
  for (City a = 0; a < program.n() && cuts.size() < enough; ++a) {
    each_higher(a, [&](City b, double ab) { from_lowest[b] = ab; });
    each_higher(a, [&](City b, double ab) {
      each_higher(b, [&](City c, double bc) {
        if (ab + bc + from_lowest[c] > 2 + least_violation) {
          cuts.push_back(program.cycle_row(std::array{a, b, c}));
        }
      });
    });
    each_higher(a, [&](City b, double) { from_lowest[b] = 0; });
  }
  return cuts;
}

}  // namespace

std::vector<Row> few_triangle_rows(const Program& program) {
  // With every edge taken, every triangle is violated. The only one of three cities may be allowed.
  const std::size_t too_many = program.n() + 1;
  auto rows = triangle_cuts(program, std::vector<double>(program.columns(), 1), too_many);
  if (rows.size() >= too_many || program.n() == 3) rows.clear();
  return rows;
}

std::vector<std::vector<City>> subtour_sets(const Program& program,
                                            std::span<const double> values) {
  auto sets = Network(program, values).violated_sets(true);
  return sets.empty() ? Network(program, values, false).violated_proper_sets() : sets;
}

std::vector<Row> cycle_cuts(const Program& program, std::span<const double> values) {
  if (program.banned() == Banned::triangles) return triangle_cuts(program, values);
  const bool closed = program.banned() == Banned::subtours;
  std::vector<Row> cuts;
  for (std::vector<City>& set : Network(program, values).violated_sets(closed)) {
    // With every degree at 2, the other side of the cut says the same in fewer terms.
    if (closed && 2 * std::ssize(set) > program.n()) set = complement(set, program.n());
    Row row = program.cycle_row(set);
    if (violation(row, values) > least_violation / 2) cuts.push_back(std::move(row));
  }
  return cuts;
}

}  // namespace tsp12
