#include "cover/triangle_free.hpp"

#include <algorithm>
#include <memory>

#include "cover/triangle_free_search.hpp"
#include "matching/largest_two_matching.hpp"
#include "prove/components.hpp"
#include "prove/prover.hpp"

namespace tsp12 {
namespace {

// A patience is the work, for each edge, that the search may do without a gain. The quick one comes
// before the bound is tightened, and the first only decides when the prover is asked. After the
// last, the search gives way to first_triangle_free: links depend on that one.
constexpr std::int64_t quick_patience = 10;
constexpr std::int64_t first_patience = 200;
constexpr std::int64_t last_patience = 20'000;
// While the prover runs, the search may go without a gain for the prover's work divided by this.
constexpr int prover_share = 8;
// Past this, a 2-matching takes long enough to overrun the time limit noticeably.
constexpr City huge_graph = 100'000;

bool has_triangle(const TwoMatching& matching, std::span<const City> cities) {
  return std::any_of(cities.begin(), cities.end(), [&](City city) {
    return matching.degree(city) == 2 &&
           matching.contains(matching.partners(city)[0], matching.partners(city)[1]);
  });
}

// If a has only the neighbours b and c, a triangle-free 2-matching can always exchange bc for ab or
// ac. So dropping bc keeps the largest size, and often brings the plain 2-matching down to it.
Graph without_bases(const Graph& graph) {
  const std::vector<Edge> edges = graph.edges();
  std::vector<bool> dropped(edges.size());
  const auto index_of = [&](City u, City v) {
    return std::lower_bound(edges.begin(), edges.end(), Edge{u, v}.sorted()) - edges.begin();
  };
  std::vector<int> degree(graph.n());
  std::vector<City> apexes;
  for (City city = 0; city < graph.n(); ++city) {
    degree[city] = graph.degree(city);
    if (degree[city] == 2) apexes.push_back(city);
  }
  while (!apexes.empty()) {
    const City apex = apexes.back();
    apexes.pop_back();
    std::vector<City> base;
    for (const City other : graph.neighbours(apex)) {
      if (!dropped[index_of(apex, other)]) base.push_back(other);
    }
    if (base.size() != 2 || !graph.has_edge(base[0], base[1])) continue;
    if (dropped[index_of(base[0], base[1])]) continue;
    dropped[index_of(base[0], base[1])] = true;
    for (const City city : base) {
      if (--degree[city] == 2) apexes.push_back(city);
    }
  }
  std::vector<Edge> kept;
  for (std::size_t index = 0; index < edges.size(); ++index) {
    if (!dropped[index]) kept.push_back(edges[index]);
  }
  return {graph.n(), kept};
}

// A component whose largest 2-matching holds a triangle.
class Part {
 public:
  Part(Graph graph, const TwoMatching& largest, const Deadline& deadline)
      : graph_(std::move(graph)), search_(graph_, largest), bound_(largest.size()) {
    search(quick_patience, deadline);
    // A matching cannot be interrupted: on a huge graph, start none that would overrun the limit.
    if (is_open() &&
        deadline.remaining() > (graph_.n() > huge_graph ? deadline.elapsed() / 2 : 0)) {
      reduced_ = without_bases(graph_);
      bound_ = largest_two_matching(reduced_, inside(reduced_, search_.best())).matching.size();
    }
    if (bound_ < largest.size()) proof_ = Proof::components;
    search(first_patience, deadline);
  }

  const TwoMatching& matching() const { return first_ ? *first_ : search_.best(); }
  int bound() const { return bound_; }
  Proof proof() const { return proof_; }
  bool is_open() const { return matching().size() < bound_; }

  void close_gap(LpBackend* backend, const Deadline& deadline) {
    if (reduced_.n() == 0 || reduced_.edge_count() > most_prover_edges) return;
    if (backend == nullptr) return search(last_patience, deadline);
    Prover prover(reduced_, TwoMatching(graph_.n()), Banned::triangles, bound_, *backend);
    prover.seek_standing_rows();
    for (int guide_size = -1;
         is_open() && !prover.found() && !prover.failed() && !deadline.passed();) {
      if (guide_size < matching().size()) prover.guide(matching());
      guide_size = matching().size();
      prover.step(deadline);
      if (prover.bound() < bound_) proof_ = prover.proof();
      bound_ = std::min(bound_, prover.bound());
      search(std::min(last_patience, prover.work() / prover_share / graph_.edge_count()), deadline);
    }
    search(last_patience, deadline);
    if (!is_open() || !prover.found()) return;
    first_ = first_triangle_free(graph_, *prover.found(), search_.best(), *backend, deadline);
  }

 private:
  void search(std::int64_t patience, const Deadline& deadline) {
    search_.run(bound_, patience * graph_.edge_count(), deadline);
  }

  Graph graph_;
  Graph reduced_;  // for bounds only; empty if there was no need or no time
  TriangleFreeSearch search_;
  int bound_;
  Proof proof_ = Proof::two_matching;
  std::optional<TwoMatching> first_;
};

}  // namespace

TriangleFree largest_triangle_free(const Graph& graph, const TwoMatching& largest,
                                   LpBackend* backend, const Deadline& deadline,
                                   const std::function<void(const TriangleFree&)>& before_proving) {
  TriangleFree result{largest, largest.size(), Proof::two_matching};
  const Components components(graph);
  const auto collect = [&](const Part& part, int component, int earlier_bound) {
    components.write_back(part.matching(), component, result.matching);
    result.bound -= earlier_bound - part.bound();
    result.proof = std::max(result.proof, part.proof());
  };
  // Every component is searched before any is proved, and the small ones are proved first.
  std::vector<std::pair<int, std::unique_ptr<Part>>> open;
  for (int component = 0; component < components.count(); ++component) {
    if (!has_triangle(largest, components.cities(component))) continue;
    const TwoMatching start = components.part_of(largest, component);
    auto part = std::make_unique<Part>(components.subgraph(component), start, deadline);
    collect(*part, component, start.size());
    if (part->is_open()) open.emplace_back(component, std::move(part));
  }
  if (!open.empty() && before_proving && !deadline.passed()) before_proving(result);
  std::stable_sort(open.begin(), open.end(), [](const auto& a, const auto& b) {
    return a.second->matching().n() < b.second->matching().n();
  });
  for (const auto& [component, part] : open) {
    if (deadline.passed()) break;
    const int bound = part->bound();
    part->close_gap(backend, deadline);
    collect(*part, component, bound);
  }
  return result;
}

// Takes each edge in turn if some largest one holds it with those already taken. `example` always
// holds those, so only the edges outside it need the prover.
std::optional<TwoMatching> first_triangle_free(const Graph& graph, TwoMatching example,
                                               const TwoMatching& preferred, LpBackend& backend,
                                               const Deadline& deadline) {
  std::vector<Edge> order = graph.edges();
  std::stable_partition(order.begin(), order.end(),
                        [&](Edge edge) { return preferred.contains(edge.u, edge.v); });
  TwoMatching taken(graph.n());
  for (const auto [u, v] : order) {
    if (taken.degree(u) == 2 || taken.degree(v) == 2 || closes_triangle(taken, u, v)) continue;
    taken.add(u, v);
    if (example.contains(u, v)) continue;
    Prover prover(graph, taken, Banned::triangles, example.size(), backend);
    prover.guide(preferred);
    while (!prover.found() && prover.bound() == example.size()) {
      if (prover.failed() || deadline.passed()) return std::nullopt;
      prover.step(deadline);
    }
    if (prover.bound() == example.size()) {
      example = *prover.found();
    } else {
      taken.remove(u, v);
    }
  }
  return taken;
}

}  // namespace tsp12
