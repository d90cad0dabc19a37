#include <map>
#include <numeric>

#include "check/check.hpp"
#include "classic/local_search.hpp"
#include "classic/segmented_tour.hpp"
#include "matching/largest_two_matching.hpp"
#include "solve/solve.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace tsp12 {
namespace {

Tour shuffled(City n, Random& random) {
  Tour tour(n);
  std::iota(tour.begin(), tour.end(), 0);
  random.shuffle(tour);
  return tour;
}

TEST_CASE("a segmented tour reverses as an array does", "[classic]") {
  Random random(1);
  for (const City n : {3, 7, 50, 400}) {
    Tour plain = shuffled(n, random);
    SegmentedTour tour(plain);
    for (int move = 0; move < 500; ++move) {
      const auto [first, last] = Edge{random.below(n), random.below(n)}.sorted();
      REQUIRE((tour.comes_before(plain[first], plain[last]) == (first < last) &&
               tour.beside(plain[last], true) == plain[(last + 1) % n] &&
               tour.beside(plain[first], false) == plain[(first + n - 1) % n]));
      tour.reverse(plain[first], plain[last]);
      std::reverse(plain.begin() + first, plain.begin() + last + 1);
    }
    REQUIRE(tour.cities() == plain);
  }
}

int most_pairs(const Graph& graph) {
  std::vector<int> most(std::size_t{1} << graph.n());
  for (unsigned set = 1; set < most.size(); ++set) {
    City u = 0;
    while ((set >> u & 1) == 0) ++u;
    most[set] = most[set & ~(1U << u)];
    for (const City v : graph.neighbours(u)) {
      if ((set >> v & 1) != 0)
        most[set] = std::max(most[set], 1 + most[set & ~(1U << u | 1U << v)]);
    }
  }
  return most.back();
}

TEST_CASE("the largest matching is as large as brute force finds", "[classic]") {
  Random random(2);
  for (int trial = 0; trial < 600; ++trial) {
    const Graph graph =
        testing::random_graph(random.between(3, 12), random.between(10, 40), random);
    const std::vector<City> mates = largest_matching(graph);
    int ends = 0;
    for (City city = 0; city < graph.n(); ++city) {
      ends += int{mates[city] != no_city && mates[mates[city]] == city &&
                  graph.has_edge(city, mates[city])};
    }
    REQUIRE(ends == 2 * most_pairs(graph));
  }
}

std::pair<int, int> worth(const Graph& graph, const Tour& tour, Moves moves) {
  int lone = 0;
  for (std::size_t i = 0, n = tour.size(); i < n; ++i) {
    lone += int{!graph.has_edge(tour[i], tour[(i + 1) % n]) &&
                !graph.has_edge(tour[i], tour[(i + n - 1) % n])};
  }
  return {cycle_cost(graph, tour), moves == Moves::three_opt_plus ? lone : 0};
}

// Writes out every tour that differs in at most two, or three, edges.
bool has_better_neighbour(const Graph& graph, const Tour& tour, Moves moves) {
  const auto own = worth(graph, tour, moves);
  const int n = graph.n();
  for (int i = 0; i < n; ++i) {
    for (int j = i + 1; j <= n; ++j) {
      for (int k = j; k <= (moves == Moves::two_opt ? j : n); ++k) {
        for (int way = 1; way < 8; ++way) {
          Tour other = tour;
          const auto at = other.begin();
          if ((way & 1) != 0) std::reverse(at + i, at + j);
          if ((way & 2) != 0) std::reverse(at + j, at + k);
          if ((way & 4) != 0) std::rotate(at + i, at + j, at + k);
          if (worth(graph, other, moves) < own) return true;
        }
      }
    }
  }
  return false;
}

TEST_CASE("a local search ends where brute force finds no move, by moves of its own kind",
          "[classic]") {
  Random random(3);
  int equal_moves = 0;
  for (int trial = 0; trial < 900; ++trial) {
    const auto moves = static_cast<Moves>(trial % 3);
    const Graph graph = testing::random_graph(random.between(3, 13), random.between(8, 35), random);
    const Tour start = shuffled(graph.n(), random);
    Trace trace{{start, {0, graph.n()}}, {}, {}};
    const auto [tour, is_local_optimum] = local_search(graph, start, moves, Deadline(), &trace);
    INFO(trial);
    REQUIRE((is_local_optimum && check::replays_to(graph, trace, tour)));
    REQUIRE(!has_better_neighbour(graph, tour, moves));
    trace.steps.pop_back();
    for (const Step& step : trace.steps) {
      equal_moves += int{step.cost_change == 0};
      if (step.added.size() > (moves == Moves::two_opt ? 2U : 3U) ||
          step.cost_change > (moves == Moves::three_opt_plus ? 0 : -1))
        FAIL("a move of another kind");
    }
  }
  CHECK(equal_moves > 5);
}

TEST_CASE("a local search that runs out of time claims nothing", "[classic]") {
  const Report report =
      solve(testing::from_recipe("family=random&n=20000&degree=4"), {{"3-opt", {}, 0, false, 0}});
  CHECK((report.timed_out && report.guarantee.empty()));
}

TEST_CASE("each classic comes near its ratio on its tight case, at every size", "[classic]") {
  const std::map<std::string, double> reached{{"nearest", 1.48},      {"greedy", 1.48},
                                              {"christofides", 1.48}, {"2-opt", 1.48},
                                              {"3-opt", 1.35},        {"3-opt-plus", 1.328}};
  for (const auto& [name, ratio] : reached) {
    for (City n = 357; n < 365; ++n) {
      INFO(name << " at " << n);
      const Instance instance =
          testing::from_recipe("family=worst&target=" + name + "&n=" + std::to_string(n));
      const Report report = solve(instance, {{name}});
      // Any tour is an upper bound on the optimum.
      const int known = solve(instance, {{"exact", CoverKind::optimal, 0, false, 2}}).cost;
      CHECK((!report.guarantee.empty() &&
             report.cost >= (n % 6 == 0 ? std::max(ratio, 1.33) : ratio) * known));
    }
  }
}

}  // namespace
}  // namespace tsp12
