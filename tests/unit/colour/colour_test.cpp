#include "colour/colour.hpp"

#include <map>
#include <numeric>
#include <set>

#include "check/check.hpp"
#include "colour/link_colours.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace tsp12::colour {
namespace {

// Pairs off the ends at nodes of random allowed degrees, and hangs a node on any that is left.
std::vector<Edge> random_links(int& nodes, int colours, Random& random) {
  std::vector<int> ends;
  for (int node = 0; node < nodes; ++node)
    ends.insert(ends.end(), random.below(2) == 0 ? colours + 1 : random.between(2, colours - 1),
                node);
  random.shuffle(ends);
  std::vector<Edge> links;
  while (!ends.empty()) {
    const int u = ends.back();
    ends.pop_back();
    const bool has_partner = !ends.empty() && ends.back() != u;
    links.push_back({u, has_partner ? ends.back() : nodes++});
    if (has_partner) ends.pop_back();
  }
  return links;
}

TEST_CASE("links get colours that meet every demand", "[colour]") {
  Random random(1);
  for (const int colours : {3, 4}) {
    Tally tally;
    for (int trial = 0; trial < 4000; ++trial) {
      int nodes = random.between(2, 9);
      const std::vector<Edge> links = random_links(nodes, colours, random);
      const std::vector<int> found = colour_links(nodes, links, colours, tally);
      std::vector<std::set<int>> seen(nodes);
      std::vector<int> degree(nodes);
      for (std::size_t link = 0; link < links.size(); ++link) {
        for (const int node : {links[link].u, links[link].v})
          seen[node].insert(found[link]), ++degree[node];
      }
      for (int node = 0; node < nodes; ++node) {
        if (std::ssize(seen[node]) != std::min(colours, degree[node]))
          FAIL(colours << " colours, trial " << trial);
      }
    }
    CHECK(tally.odd_rings > 50);
  }
}

struct Planted {
  Graph graph;
  Cycles cover;
};

// Short cycles, a few of them broken into paths, with chords and with links that are often a
// matching.
Planted random_planted(int shortest, Random& random) {
  Cycles cover;
  std::vector<Edge> edges;
  const int longest = random.between(shortest, 7);
  const int least = random.below(3) == 0 ? longest : shortest;
  for (int count = random.between(2, 7); count > 0; --count) {
    Tour cycle(random.between(least, longest));
    std::iota(cycle.begin(), cycle.end(), static_cast<City>(cover.cities.size()));
    const bool is_broken = random.below(8) == 0;
    for_each_edge(cycle, [&](City u, City v) {
      if (!is_broken || random.below(2) == 0) edges.push_back({u, v});
    });
    if (random.below(4) == 0)
      edges.push_back({cycle[random.below(cycle.size())], cycle[random.below(cycle.size())]});
    cover.add(cycle);
  }
  Tour order = cover.cities;
  const auto n = static_cast<City>(order.size());
  random.shuffle(order);
  const City linked = random.below(2) == 0 ? n : random.below(n);
  for (City i = 0; i + 1 < linked; i += 2) edges.push_back({order[i], order[i + 1]});
  for (int more = random.below(3); more > 0; --more)
    edges.push_back({random.below(n), random.below(n)});
  return {Graph(n, edges), cover};
}

// Counts from the trace alone, and checks that each class is paths of 1-edges.
void check_count(const Graph& graph, const Trace& trace, const Rules& rules, int k) {
  int tokens = graph.n() + (rules.ratio == 6 ? 4 : 5) * k;
  for (const Step& step : trace.steps) {
    if (step.kind == StepKind::half_matching) tokens += 3 * static_cast<int>(step.cities.size());
    if (step.kind != StepKind::colour_class) continue;
    TwoMatching edges(graph.n());
    for (const auto [u, v] : step.shown) edges.add(u, v);
    if (check::two_matching_size(graph, step.shown) != graph.n() - step.bound ||
        paths_and_cycles(edges).cycles.count() > 0)
      FAIL("a class is not paths");
    tokens -= (rules.ratio == 6 ? 2 : 1) * step.bound;
  }
  if (tokens < 0) FAIL("the classes have too many paths");
}

TEST_CASE("the count holds from any cover, and every case of the method occurs", "[colour]") {
  for (const Rules& rules : {seven_sixths, eight_sevenths}) {
    Random random(rules.ratio);
    std::map<std::string, int> met;
    for (int trial = 0; trial < 5000; ++trial) {
      INFO(rules.ratio << ", trial " << trial);
      const auto [graph, cover] = random_planted(rules.ratio - 3, random);
      Trace trace{cover, {}, {}};
      const Coloured found = colour_tour(graph, cover, rules, &trace);
      if (!found.count_holds || !check::replays_to(graph, trace, found.tour))
        FAIL("no tour, or no count");
      check_count(graph, trace, rules, cover_cost(graph, cover) - graph.n());
      if (graph.n() <= 10 &&
          found.exposed_count > std::max(1, testing::brute_force(graph).optimum - graph.n()))
        FAIL("too many cities are exposed");

      const Tally& tally = found.tally;
      for (int scheme = 0; scheme <= rules.most_colours - fewest_colours; ++scheme) {
        if (tally.demands[scheme][0] > 0) FAIL("a kept cycle has no demand");
        for (const int demand : {1, 2, 3})
          met["demand " + std::to_string(demand) + " of " + std::to_string(scheme)] +=
              tally.demands[scheme][demand];
      }
      for (int length = rules.ratio - 3; length <= (rules.ratio == 6 ? 4 : 6); ++length)
        met["dissolving " + std::to_string(length)] += tally.dissolved[length];
      if (rules.ratio == 7) met["two hosts"] += tally.two_host_chains;
      met["merge"] += tally.merges;
    }
    for (const auto& [name, count] : met) {
      INFO(rules.ratio << ": " << name);
      CHECK(count > 0);
    }
  }
}

}  // namespace
}  // namespace tsp12::colour
