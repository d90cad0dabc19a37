#include "check/check.hpp"
#include "generate/families.hpp"
#include "solve/run_options.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

using namespace tsp12;
using namespace tsp12::testing;

TEST_CASE("the random numbers are SplitMix64's published ones", "[generate]") {
  Random random(1234567);
  CHECK(random.next() == 6457827717110365317ULL);
  CHECK(random.next() == 3203168211198807973ULL);
  CHECK(random.next() == 9817491932198370423ULL);
}

TEST_CASE("every family builds its defaults and any size, and reads its own text", "[generate]") {
  for (const Family& family : families()) {
    for (const std::string size : {"", "&n=10", "&n=38", "&n=500"}) {
      const Recipe recipe = parse_recipe("family=" + std::string(family.name) + size);
      INFO(recipe.text());
      const Instance instance = generate(recipe);
      CHECK(instance.graph.n() == recipe.n());
      CHECK(from_recipe(recipe.text()).graph.edges() == instance.graph.edges());
      CHECK(parse_recipe(recipe.text()).notices.empty());
      if (instance.planted_cover) CHECK(check::cover_cost(instance.graph, *instance.planted_cover));
    }
  }
}

TEST_CASE("random and regular graphs have exactly the degrees asked for", "[generate]") {
  for (const int n : {3, 4, 5, 6, 7, 8, 13, 40, 90}) {
    for (int degree = 0; degree < n; ++degree) {
      const std::string keys = "&n=" + std::to_string(n) + "&degree=" + std::to_string(degree);
      INFO(keys);
      REQUIRE(from_recipe("family=random" + keys).graph.edge_count() == n * degree / 2);
      if (n * degree % 2 == 1) continue;
      const Graph regular = from_recipe("family=regular" + keys).graph;
      for (City city = 0; city < n; ++city) REQUIRE(regular.degree(city) == degree);
    }
  }
  CHECK(from_recipe("family=random&n=100&degree=2.5").graph.edge_count() == 125);
}

TEST_CASE("edges follow from the coordinates", "[generate]") {
  const std::string recipe = GENERATE("disk&n=400&degree=7", "disk&n=30&degree=20", "grid&n=200",
                                      "grid&n=50&width=3&holes=0.3", "knight&n=61");
  const Instance instance = from_recipe("family=" + recipe);
  double farthest_edge = 0;
  double nearest_other = 1e300;
  for (City u = 0; u < instance.graph.n(); ++u) {
    for (City v = 0; v < u; ++v) {
      const double dx = instance.coordinates[u].x - instance.coordinates[v].x;
      const double dy = instance.coordinates[u].y - instance.coordinates[v].y;
      // A knight's move is the one with squared length 5.
      const double length = std::abs(dx * dx + dy * dy - (recipe[0] == 'k' ? 5 : 0));
      if (instance.graph.has_edge(u, v)) {
        farthest_edge = std::max(farthest_edge, length);
      } else {
        nearest_other = std::min(nearest_other, length);
      }
    }
  }
  CHECK(farthest_edge < nearest_other);
}

TEST_CASE("named graphs have their known figures", "[generate]") {
  CHECK(from_recipe("family=knight&n=64").graph.edge_count() == 168);
  CHECK(from_recipe("family=grid&n=12&width=4&holes=0").graph.edge_count() == 17);
  CHECK(brute_force(from_recipe("family=petersen").graph).optimum == 11);
  CHECK(from_recipe("family=petersen&n=16&k=3").coordinates[2].x == Approx(100));
  CHECK(from_recipe("family=coin&n=20&p=1").graph.edge_count() == 190);
  CHECK(from_recipe("family=coin&n=400&p=0.25").graph.edge_count() == Approx(19950).margin(500));
  CHECK(from_recipe("family=disk&n=20000&degree=6").graph.edge_count() ==
        Approx(60000).margin(1500));
}

TEST_CASE("a bad recipe's message names the cause", "[generate]") {
  const auto [recipe, cause] = GENERATE(table<const char*, const char*>({
      {"v=2&family=random", "unknown version “2”"},
      {"v=1&n=60", "names no family"},
      {"family=spiral", "unknown family “spiral”"},
      {"family=random&n=2", "at least 3 cities"},
      {"family=random&n=2000001", "limit of 2 million"},
      {"family=random&n=2000000&degree=21", "limit of 20 million"},
      {"family=random&n=99999999999999999999", "n must be a whole number"},
      {"family=random&n=10&degree=9.5", "degree 9.5 is impossible"},
      {"family=random&degree=-1", "degree must be a number"},
      {"family=random&seed=", "seed must be a whole number"},
      {"family=random&see", "may be cut off"},
      {"family=random&n=5&n=6", "two different values"},
      {"family=random&algorithm=best", "unknown algorithm “best”"},
      {"family=random&cover=lid", "unknown cover “lid”"},
      {"family=regular&n=7&degree=3", "must be even"},
      {"family=coin&p=1.5", "p must be a number from 0 to 1"},
      {"family=cycles&shortest=7", "more than longest"},
      {"family=worst&n=10&target=triangle-free", "at least 12 cities"},
      {"family=grid&holes=1", "at most 0.9"},
      {"family=petersen&n=11", "even number"},
      {"family=petersen&n=12&k=3", "at most 2"},
  }));
  CHECK_THROWS_WITH(options_of(parse_recipe(recipe)), ContainsSubstring(cause));
}

TEST_CASE("defaults and unknown keys get a notice", "[generate]") {
  const Recipe recipe = parse_recipe("v=1&family=coin&n=9&colour=red&ties=4");
  REQUIRE(recipe.notices.size() == 2);
  CHECK(recipe.notices[0].text() == "assumed p=0.5, seed=1");
  CHECK_THAT(recipe.notices[1].text(), ContainsSubstring("colour"));
  CHECK(options_of(recipe).ties == 4);
}
