#include <set>

#include "check/check.hpp"
#include "cover/close_paths.hpp"
#include "cover/exchanges.hpp"
#include "cover/greedy_cover.hpp"
#include "matching/bipartite.hpp"
#include "matching/largest_two_matching.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

using namespace tsp12;
using namespace tsp12::testing;

namespace {

// The size of the 2-matching, which the checker has accepted together with its witness.
int certified_size(const Graph& graph, const LargestTwoMatching& largest) {
  std::vector<Edge> edges;
  for (City city = 0; city < graph.n(); ++city) {
    for (const City partner : largest.matching.partners(city)) {
      if (partner > city) edges.push_back({city, partner});
    }
  }
  REQUIRE(check::two_matching_size(graph, edges) == largest.matching.size());
  REQUIRE(check::witness_bound(graph, largest.witness) == largest.matching.size());
  return largest.matching.size();
}

// From nothing, the blossom search does all the work that the greedy start usually spares it.
int certified_size_from_both_starts(const Graph& graph) {
  const int size = certified_size(graph, largest_two_matching(graph));
  REQUIRE(certified_size(graph, largest_two_matching(graph, TwoMatching(graph.n()))) == size);
  return size;
}

int optimal_cover_cost(const Graph& graph) {
  return check::cover_cost(graph, close_paths(graph, largest_two_matching(graph).matching)).value();
}

// Hall's theorem in deficiency form.
int largest_bipartite_matching(const Bipartite& graph) {
  int deficiency = 0;
  for (unsigned set = 0; set < 1U << graph.left_count(); ++set) {
    unsigned reached = 0;
    for (int left = 0; left < graph.left_count(); ++left) {
      for (int arc = graph.starts[left]; arc < graph.starts[left + 1]; ++arc) {
        reached |= (set >> left & 1) << graph.heads[arc];
      }
    }
    deficiency = std::max(deficiency, __builtin_popcount(set) - __builtin_popcount(reached));
  }
  return graph.left_count() - deficiency;
}

}  // namespace

TEST_CASE("the 2-matching and the cover equal brute force on every small graph", "[matching]") {
  for (const SmallGraph& small : all_small_graphs()) {
    INFO(small.graph6);
    const Graph& graph = small.instance.graph;
    REQUIRE(certified_size_from_both_starts(graph) == small.answers.two_matching_edges);
    REQUIRE(optimal_cover_cost(graph) == small.answers.cover_cost);
  }
}

TEST_CASE("the cover's cost equals the known answers", "[matching]") {
  for (const KnownGraph& known : known_graphs(GENERATE("small", "medium"))) {
    INFO(known.name);
    certified_size_from_both_starts(known.instance.graph);
    REQUIRE(optimal_cover_cost(known.instance.graph) == known.cover_cost);
  }
}

TEST_CASE("the witness proves the 2-matching largest on random graphs", "[matching]") {
  const std::string family = GENERATE("random&degree=3", "random&degree=4.5", "disk&degree=5",
                                      "grid&holes=0.15", "cycles&links=2", "regular&degree=3");
  for (int seed = 0; seed < 200; ++seed) {
    const std::string recipe = "family=" + family + "&n=" + std::to_string(10 + 2 * seed) +
                               "&seed=" + std::to_string(seed);
    INFO(recipe);
    certified_size_from_both_starts(from_recipe(recipe).graph);
  }
}

TEST_CASE("the greedy cover is a cover, and is sometimes not optimal", "[matching]") {
  int dearer = 0;
  for (const SmallGraph& small : all_small_graphs()) {
    INFO(small.graph6);
    const auto cost =
        check::cover_cost(small.instance.graph, greedy_cover(small.instance.graph, 1));
    REQUIRE(cost >= small.answers.cover_cost);
    if (cost > small.answers.cover_cost) ++dearer;
  }
  REQUIRE(dearer > 0);
}

TEST_CASE("exchanges lead from any cover to any tour, and name each triangle once", "[matching]") {
  Random random(1);
  for (int seed = 0; seed < 300; ++seed) {
    const Instance instance =
        from_recipe("family=cycles&n=14&longest=4&seed=" + std::to_string(seed));
    const Cycles& cover = *instance.planted_cover;
    Tour tour = cover.cities;
    if (seed % 2 == 0) random.shuffle(tour);
    Trace trace{cover, {}, {}};
    record_exchanges(instance.graph, cover, {tour, {0, 14}}, trace);
    REQUIRE(check::replays_to(instance.graph, trace, tour));
    int named = 0;
    for (const Step& step : trace.steps) named += static_cast<int>(step.cities.size());
    REQUIRE(named == 3 * count_pure_triangles(instance.graph, cover));
  }
}

TEST_CASE("the bipartite matching is as large as Hall's theorem allows", "[matching]") {
  Random random(2);
  for (int trial = 0; trial < 1000; ++trial) {
    Bipartite graph;
    graph.right_count = random.between(1, 8);
    for (int left = random.between(1, 8); left > 0; --left) {
      for (int right = 0; right < graph.right_count; ++right) {
        if (random.below(3) == 0) graph.heads.push_back(right);
      }
      graph.starts.push_back(static_cast<int>(graph.heads.size()));
    }
    std::vector<int> arc_of(graph.left_count(), no_arc);
    grow_to_maximum(graph, arc_of);
    std::set<int> matched;
    for (int left = 0; left < graph.left_count(); ++left) {
      if (arc_of[left] == no_arc) continue;
      REQUIRE((arc_of[left] >= graph.starts[left] && arc_of[left] < graph.starts[left + 1]));
      REQUIRE(matched.insert(graph.heads[arc_of[left]]).second);
    }
    REQUIRE(static_cast<int>(matched.size()) == largest_bipartite_matching(graph));
  }
}

TEST_CASE("the checker rejects corrupted tours, covers, matchings and witnesses", "[check]") {
  const Graph graph = from_edges(6, {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {4, 5}}).graph;
  CHECK(check::tour_cost(graph, Tour{1, 0, 4, 5, 2, 3}) == 9);
  for (const Tour& bad : {Tour{0, 1, 2, 3, 4}, Tour{0, 1, 2, 3, 4, 4}, Tour{0, 1, 2, 3, 4, 6},
                          Tour{-1, 1, 2, 3, 4, 5}, Tour{}}) {
    CHECK_FALSE(check::tour_cost(graph, bad));
  }
  const Tour all{0, 1, 2, 3, 4, 5};
  CHECK(check::cover_cost(graph, {all, {0, 3, 6}}) == 9);
  for (const std::vector<int>& starts :
       std::vector<std::vector<int>>{{0, 2, 6}, {0, 3}, {3, 6}, {0, 9, 6}, {}}) {
    CHECK_FALSE(check::cover_cost(graph, {all, starts}));
  }
  for (const std::vector<Edge>& bad : std::vector<std::vector<Edge>>{
           {{1, 2}}, {{0, 1}, {1, 0}}, {{0, 1}, {0, 2}, {0, 3}}, {{0, 0}}, {{0, 9}}}) {
    CHECK_FALSE(check::two_matching_size(graph, bad));
  }
  Witness witness = largest_two_matching(graph).witness;
  CHECK(check::witness_bound(graph, witness) == 3);
  witness[0] = WitnessPart::w;
  CHECK(check::witness_bound(graph, witness) > 3);
  witness.pop_back();
  CHECK_FALSE(check::witness_bound(graph, witness));
}
