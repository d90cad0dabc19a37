#include <map>
#include <set>

#include "approx/match.hpp"
#include "approx/patch.hpp"
#include "check/check.hpp"
#include "cover/greedy_cover.hpp"
#include "solve/solve.hpp"
#include "solve/trace_json.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

using namespace tsp12;
using namespace tsp12::testing;

namespace {

Report checked_run(const Instance& instance, const RunOptions& options) {
  Report report = solve(instance, {options, true});
  REQUIRE(check::tour_cost(instance.graph, report.tour) == report.cost);
  REQUIRE(check::cover_cost(instance.graph, report.cover_cycles) == report.cover_cost);
  REQUIRE(check::replays_to(instance.graph, *report.trace, report.tour));
  return report;
}

// The steps together never cost more than they are allowed, and no city pays twice.
void check_ledger(const Trace& trace, int least_cities_for_two) {
  int saved = 0;
  std::set<City> charged;
  for (const Step& step : trace.steps) {
    saved += step.allowance - step.cost_change;
    REQUIRE(saved >= 0);
    for (const City city : step.charged) REQUIRE(charged.insert(city).second);
    if (step.kind == StepKind::join) continue;
    REQUIRE(step.cost_change <= step.allowance);
    REQUIRE(2 * static_cast<int>(step.charged.size()) >= least_cities_for_two * step.allowance);
  }
}

// tour ≤ (n + k) + 2/9 (n − s − k) + r, or with 1/6; everything is recomputed from the graph.
void check_sharp_inequality(const Graph& graph, const Trace& trace, int cost) {
  const Structure& structure = *trace.structure;
  const int n = graph.n();
  const int k = check::cover_cost(graph, structure.cycles).value() - n;
  int r = 0;
  int s = 0;
  for (const Group& group : structure.groups) {
    if (group.kind != GroupKind::isolated) continue;
    REQUIRE(structure.successor[group.cycles[0]] == -1);
    const auto cycle = structure.cycles[group.cycles[0]];
    if (!is_pure(graph, cycle)) continue;
    ++r;
    s += static_cast<int>(cycle.size());
  }
  const int cities_for_two = count_pure_triangles(graph, structure.cycles) > 0 ? 9 : 12;
  REQUIRE(cities_for_two * (cost - n - k - r) <= 2 * (n - s - k));
  check_ledger(trace, cities_for_two);
}

void check_normalised(const Graph& graph, const Cycles& cycles) {
  const std::vector<int> cycle_of = cycle_of_cities(cycles);
  std::set<int> impure;
  std::set<int> next_to_two_edges;
  for (int cycle = 0; cycle < cycles.count(); ++cycle) {
    for_each_edge(cycles[cycle], [&](City u, City v) {
      if (graph.has_edge(u, v)) return;
      impure.insert(cycle);
      for (const City end : {u, v}) {
        for (const City other : graph.neighbours(end)) next_to_two_edges.insert(cycle_of[other]);
      }
    });
  }
  next_to_two_edges.insert(impure.begin(), impure.end());
  REQUIRE(next_to_two_edges.size() <= 1);
}

}  // namespace

TEST_CASE("both algorithms keep their ratios on every small graph", "[approx]") {
  for (const SmallGraph& small : all_small_graphs()) {
    for (const std::uint64_t ties : {0, 1, 2}) {
      INFO(small.graph6 << " ties " << ties);
      const Report first = solve(small.instance, {{"patch", {}, ties}});
      const Report second = solve(small.instance, {{"match", {}, ties}});
      const Graph& graph = small.instance.graph;
      REQUIRE(check::cover_cost(graph, second.cover_cycles) == small.answers.cover_cost);
      REQUIRE(3 * check::tour_cost(graph, first.tour).value() <= 4 * small.answers.optimum);
      REQUIRE(9 * check::tour_cost(graph, second.tour).value() <= 11 * small.answers.optimum);
    }
  }
}

TEST_CASE("both algorithms keep their ratios on the known graphs", "[approx]") {
  for (const KnownGraph& known : known_graphs(GENERATE("small", "medium"))) {
    INFO(known.name);
    const Report first = checked_run(known.instance, {"patch"});
    const Report second = checked_run(known.instance, {"match", {}, 5});
    REQUIRE((first.guarantee == "4/3" && 3 * first.cost <= 4 * known.optimum));
    REQUIRE((second.guarantee == "11/9" && 9 * second.cost <= 11 * known.optimum));
    REQUIRE(second.lower_bound == known.cover_cost);
  }
}

TEST_CASE("the sharp inequality holds from any cover, and every case occurs", "[approx]") {
  std::map<std::string_view, int> seen;
  Random random(3);
  for (int seed = 0; seed < 4000; ++seed) {
    const int shortest = 3 + seed % 2;
    const std::string recipe = "family=cycles&n=" + std::to_string(random.between(9, 48)) +
                               "&shortest=" + std::to_string(shortest) +
                               "&longest=" + std::to_string(shortest + random.below(3)) +
                               "&impure=0." + std::to_string(random.below(4)) +
                               "&links=" + std::to_string(random.between(1, 4)) +
                               "&seed=" + std::to_string(seed);
    INFO(recipe);
    const Instance instance = from_recipe(recipe);
    const Graph& graph = instance.graph;
    const Cycles cover = seed % 8 < 7 ? *instance.planted_cover : greedy_cover(graph, seed);

    Trace joins{cover, {}, {}};
    const Tour patched = patch(graph, cover, &joins);
    REQUIRE(check::replays_to(graph, joins, patched));
    REQUIRE(cycle_cost(graph, patched) <= cover_cost(graph, cover) + cover.count());
    check_ledger(joins, 0);

    Trace trace{cover, {}, {}};
    const Tour tour = match(graph, cover, &trace);
    REQUIRE(check::replays_to(graph, trace, tour));
    REQUIRE(match(graph, cover) == tour);
    for (const Step& step : trace.steps) {
      ++seen[name_of(step.kind)];
      if (step.kind != StepKind::merge_c) continue;
      if (step.cities[0] == step.cities[1]) ++seen["x = y"];
      if (step.removed.size() == 3) ++seen["no rest of B"];
    }
    if (!trace.structure) {
      REQUIRE(cycle_cost(graph, tour) <= cover_cost(graph, cover));
      continue;
    }
    check_normalised(graph, trace.structure->cycles);
    check_sharp_inequality(graph, trace, cycle_cost(graph, tour));
    for (const Group& group : trace.structure->groups) {
      const bool pure = is_pure(graph, trace.structure->cycles[group.cycles[0]]);
      if (group.kind == GroupKind::isolated) ++seen[pure ? "isolated" : "isolated impure"];
      if (group.kind == GroupKind::star && !pure) ++seen["impure centre"];
    }
  }
  for (const char* kind : {"merge_a", "merge_b", "merge_c", "x = y", "no rest of B", "merge_impure",
                           "absorb", "isolated", "isolated impure", "impure centre"}) {
    INFO(kind);
    CHECK(seen[kind] > 0);
  }
}

TEST_CASE("the worst cases are tight", "[approx]") {
  for (const int n : {9, 36, 360}) {
    const Instance instance = from_recipe("family=worst&n=" + std::to_string(n));
    CHECK(3 * checked_run(instance, {"patch"}).cost == 4 * n);
    CHECK(9 * checked_run(instance, {"match"}).cost == 11 * n);
  }
  for (const int n : {12, 360}) {
    const Instance instance =
        from_recipe("family=worst&target=triangle-free&n=" + std::to_string(n));
    CHECK(6 * checked_run(instance, {"triangle-free"}).cost == 7 * n);
  }
  CHECK(brute_force(from_recipe("family=worst&n=9").graph).optimum == 9);
  CHECK(brute_force(from_recipe("family=worst&n=12&target=triangle-free").graph).optimum == 12);
}

TEST_CASE("enumeration finds the optimum, and claims nothing when stopped", "[approx]") {
  const auto& graphs = all_small_graphs();
  for (std::size_t index = 0; index < graphs.size(); index += index < 1300 ? 1 : 9) {
    INFO(graphs[index].graph6);
    const Report report = checked_run(graphs[index].instance, {"enumerate"});
    REQUIRE((report.optimal() && report.cost == graphs[index].answers.optimum));
  }
  const Instance petersen = from_recipe("family=petersen");
  const Report whole = checked_run(petersen, {"enumerate"});
  CHECK((whole.lower_bound == 11 && whole.proof == Proof::search && whole.nodes > 0));
  const Report stopped = checked_run(petersen, {"enumerate", {}, 0, false, 0});
  CHECK((stopped.timed_out && stopped.lower_bound == 10 && !stopped.optimal()));
}

TEST_CASE("a search stopped before its cover claims no more than n", "[approx]") {
  const Instance instance = from_recipe("family=random&n=100000&degree=3");
  const Report stopped = solve(instance, {{"exact", {}, 0, false, 0}});
  CHECK((stopped.timed_out && stopped.lower_bound == 100000 && stopped.proof == Proof::size));
  CHECK(check::tour_cost(instance.graph, stopped.tour) == stopped.cost);
  CHECK(solve(instance, {{"match", {}, 0, false, 0}}).guarantee == "11/9");
}

TEST_CASE("only a cover proved optimal gives a guarantee", "[approx]") {
  // The planted triangles each lack an edge, but the links close a Hamiltonian cycle.
  Instance instance = from_edges(6, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 0}});
  CHECK_THROWS_WITH(solve(instance, {{"match", CoverKind::planted}}),
                    ContainsSubstring("no planted cover"));
  CHECK(checked_run(instance, {"match", CoverKind::greedy}).guarantee.empty());
  instance.planted_cover = Cycles{{0, 1, 2, 3, 4, 5}, {0, 3, 6}};
  const Report report = checked_run(instance, {});
  CHECK((report.cover_cost == 8 && report.lower_bound == 6 && report.guarantee.empty()));
  instance.planted_cover->starts = {0, 6};
  CHECK(checked_run(instance, {}).guarantee == "11/9");
  instance.planted_cover->starts = {0, 2, 6};
  CHECK_THROWS_WITH(solve(instance, {}), ContainsSubstring("planted cover must"));
}

TEST_CASE("the checker rejects corrupted traces", "[check]") {
  const Instance instance = from_recipe("family=worst&n=18");
  const Report report = checked_run(instance, {});
  const auto accepts = [&](void (*corrupt)(Trace&)) {
    Trace trace = *report.trace;
    corrupt(trace);
    return check::replays_to(instance.graph, trace, report.tour);
  };
  CHECK(accepts([](Trace&) {}));
  CHECK_FALSE(accepts([](Trace& trace) { trace.steps.pop_back(); }));
  CHECK_FALSE(accepts([](Trace& trace) { ++trace.steps.back().cost_change; }));
  CHECK_FALSE(accepts([](Trace& trace) { trace.steps.back().added.pop_back(); }));
  CHECK_FALSE(accepts([](Trace& trace) { trace.steps.push_back(trace.steps.back()); }));
}

TEST_CASE("long paths, stars and chains of absorptions need no deep stack", "[approx]") {
  const City n = 150'000;
  std::vector<Edge> path;
  std::vector<Edge> star;
  for (City city = 1; city < n; ++city) {
    path.push_back({city - 1, city});
    star.push_back({0, city});
  }
  CHECK(solve(from_edges(n, path), {}).cost == n + 1);
  CHECK(solve(from_edges(n, star), {}).cost == 2 * n - 2);
  // Triangles along the path, the first one impure: each absorption exposes the next.
  Cycles triangles{{0, 1, 2}, {0, 3}};
  for (City city = 3; city < n; city += 3) {
    path.push_back({city, city + 2});
    path.push_back({city - 2, city});
    triangles.add(Tour{city, city + 1, city + 2});
  }
  const Graph graph(n, path);
  CHECK(cycle_cost(graph, match(graph, triangles)) == n + 1);
}
