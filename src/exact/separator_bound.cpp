#include "exact/separator_bound.hpp"

#include <algorithm>
#include <queue>

#include "prove/disjoint_sets.hpp"

namespace tsp12 {
namespace {

// The witness bounds a 2-matching by a sum (see graph/witness.hpp), which splits into 2 for each
// city of U and a share for each component of the graph without U. A component holds no more edges
// than its share, and fewer than it has cities, so the smaller of the two is taken.
int bound_by_witness(const Graph& graph, const Witness& witness) {
  const City n = graph.n();
  DisjointSets outside_u(n);
  DisjointSets rest(n);
  std::vector<int> edges_to_w(n);  // from W, only those to a lower city
  for (City city = 0; city < n; ++city) {
    if (witness[city] == WitnessPart::u) continue;
    const bool in_rest = witness[city] == WitnessPart::rest;
    for (const City other : graph.neighbours(city)) {
      if (witness[other] == WitnessPart::w && (in_rest || other < city)) ++edges_to_w[city];
      if (other > city || witness[other] == WitnessPart::u) continue;
      outside_u.unite(city, other);
      if (in_rest && witness[other] == WitnessPart::rest) rest.unite(city, other);
    }
  }
  // A set's representative is its lowest city. So in decreasing order, a set's totals are complete
  // by the time that its representative is reached.
  std::vector<int> share(n);
  std::vector<int> size(n);
  int bound = 0;
  for (City city = n - 1; city >= 0; --city) {
    if (witness[city] == WitnessPart::u) {
      bound += 2;
      continue;
    }
    const City component = outside_u.find(city);
    ++size[component];
    if (witness[city] == WitnessPart::w) {
      share[component] += edges_to_w[city];
    } else if (const City first = rest.find(city); first != city) {
      edges_to_w[first] += edges_to_w[city];
      ++share[component];
    } else {
      share[component] += 1 + edges_to_w[city] / 2;
    }
    if (component == city) bound += std::min(share[city], size[city] == n ? n : size[city] - 1);
  }
  return bound;
}

// Tries as U each of the sets that are left as the cities of `removed` are put back, in that order.
// Union–find keeps the bound up to date.
int bound_by_putting_back(const Graph& graph, std::span<const City> removed) {
  const City n = graph.n();
  if (removed.empty()) return n;
  DisjointSets components(n);
  std::vector<bool> is_back(n);
  int bound = 2 * n;
  const auto put_back = [&](City city) {
    is_back[city] = true;
    bound -= 2;
    for (const City other : graph.neighbours(city)) {
      if (is_back[other] && components.unite(city, other)) ++bound;
    }
  };
  std::vector<bool> is_removed(n);
  for (const City city : removed) is_removed[city] = true;
  for (City city = 0; city < n; ++city) {
    if (!is_removed[city]) put_back(city);
  }
  int best = n;
  for (const City city : removed) {
    best = std::min(best, bound);
    put_back(city);
  }
  return best;
}

// Tries as U the k cities of highest degree, for every k.
int bound_by_degree(const Graph& graph) {
  const City n = graph.n();
  // Only cities that can have more than their two edges are tried. On a large graph, sorting is
  // kept cheap by asking for one and a half times the mean degree besides.
  constexpr City large_graph = 2000;
  const int least_degree = 3 + (n > large_graph ? 3 * graph.edge_count() / n : 0);
  std::vector<City> busy;
  for (City city = 0; city < n; ++city) {
    if (graph.degree(city) >= least_degree) busy.push_back(city);
  }
  std::stable_sort(busy.begin(), busy.end(),
                   [&](City a, City b) { return graph.degree(a) < graph.degree(b); });
  return bound_by_putting_back(graph, busy);
}

}  // namespace

int separator_bound(const Graph& graph, const Witness& witness) {
  return std::min(bound_by_witness(graph, witness), bound_by_degree(graph));
}

int bound_by_isolating(const Graph& graph) {
  // A larger separator is seldom found greedily, and this keeps the heap's work small.
  constexpr int largest_separator = 1000;
  std::vector<int> left(graph.n());  // neighbours not yet removed
  std::vector<bool> is_done(graph.n());
  std::priority_queue<std::uint64_t> queue;  // complements of (left, city), some out of date
  const auto enqueue = [&](City city) {
    if (left[city] > largest_separator) return;
    queue.push(~(static_cast<std::uint64_t>(left[city]) << 32 | city));
  };
  for (City city = 0; city < graph.n(); ++city) {
    left[city] = graph.degree(city);
    enqueue(city);
  }
  std::vector<City> removed;
  while (!queue.empty() && std::ssize(removed) < largest_separator) {
    const auto city = static_cast<City>(~queue.top() & 0xFFFFFFFF);
    queue.pop();
    if (is_done[city]) continue;
    is_done[city] = true;
    const std::size_t first_new = removed.size();
    for (const City other : graph.neighbours(city)) {
      if (!is_done[other]) removed.push_back(other);
      is_done[other] = true;
    }
    for (const City gone : std::span(removed).subspan(first_new)) {
      for (const City other : graph.neighbours(gone)) {
        --left[other];
        if (!is_done[other]) enqueue(other);
      }
    }
  }
  std::reverse(removed.begin(), removed.end());
  return bound_by_putting_back(graph, removed);
}

}  // namespace tsp12
