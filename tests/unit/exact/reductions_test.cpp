// The reductions that act after the opening, each alone. A test fails if its reduction never fires.
#include "exact/contraction.hpp"
#include "exact/exact.hpp"
#include "exact/path_cover.hpp"
#include "exact/refuter.hpp"
#include "exact/separator_bound.hpp"
#include "exact/small_cuts.hpp"
#include "kernels.hpp"

namespace tsp12 {
namespace {

using namespace testing;

constexpr std::int64_t no_limit = std::int64_t{1} << 50;

// By trying every path from city 0, which is quick on a sparse graph of some twenty cities.
template <class Visit>
void for_each_hamiltonian_cycle(const Graph& graph, Tour& path, Visit visit) {
  if (std::ssize(path) == graph.n() && graph.has_edge(path.back(), 0)) visit(path);
  for (const City next : graph.neighbours(path.back())) {
    if (std::find(path.begin(), path.end(), next) != path.end()) continue;
    path.push_back(next);
    for_each_hamiltonian_cycle(graph, path, visit);
    path.pop_back();
  }
}

bool is_hamiltonian(const Graph& graph) {
  bool found = false;
  Tour path{0};
  for_each_hamiltonian_cycle(graph, path, [&](const Tour& /*cycle*/) { found = true; });
  return found;
}

// Whether the set has a Hamiltonian cycle to be tested on. Requires that each enters it once.
bool require_entered_once(const Graph& graph, const std::vector<City>& set) {
  std::vector<bool> is_inside(graph.n());
  for (const City city : set) is_inside[city] = true;
  int most_crossings = 0;
  Tour path{0};
  for_each_hamiltonian_cycle(graph, path, [&](const Tour& cycle) {
    int crossings = 0;
    for_each_edge(cycle, [&](City u, City v) { crossings += int{is_inside[u] != is_inside[v]}; });
    most_crossings = std::max(most_crossings, crossings);
  });
  REQUIRE(most_crossings <= 2);
  return most_crossings == 2;
}

// Each city of the cubic `base` stays, or becomes one of `parts` less its city 0.
Graph with_cities_replaced(const Graph& base, const std::vector<Graph>& parts, int percent,
                           Random& random) {
  std::vector<Edge> edges;
  std::vector<std::vector<City>> ports(base.n());
  City n = 0;
  for (std::vector<City>& own : ports) {
    if (random.below(100) >= percent) {
      own.assign(3, n++);
      continue;
    }
    const Graph& part = parts[random.below(parts.size())];
    for (const auto [u, v] : part.edges()) {
      if (u == 0) own.push_back(n + v - 1);
      if (u != 0) edges.push_back({n + u - 1, n + v - 1});
    }
    n += part.n() - 1;
  }
  for (const auto [u, v] : base.edges()) {
    edges.push_back({ports[u].back(), ports[v].back()});
    ports[u].pop_back();
    ports[v].pop_back();
  }
  return {n, edges};
}

Graph cubic(int n, int seed) {
  return from_recipe("family=regular&degree=3&n=" + std::to_string(n) +
                     "&seed=" + std::to_string(seed))
      .graph;
}

TEST_CASE("isolating cities never makes a bound false, and sees what the other separators miss") {
  int gains = 0;
  for (const auto& [graph6, instance, answers] : all_small_graphs()) {
    const Graph& graph = instance.graph;
    const int bound = bound_by_isolating(graph);
    INFO(graph6);
    REQUIRE(2 * graph.n() - bound <= answers.optimum);
    gains += int{bound < separator_bound(graph, largest_two_matching(graph).witness)};
  }
  REQUIRE(gains > 0);
}

TEST_CASE("each universal city saves one path, as brute force finds") {
  const Schedule schedule;
  const Deadline deadline;
  std::array<int, 2> hamiltonian{};
  for (const auto& [graph6, instance, answers] : all_small_graphs()) {
    const Graph& graph = instance.graph;
    const std::vector<City> universal = universal_cities(graph);
    if (universal.empty()) continue;
    INFO(graph6);
    Tour tour(graph.n());
    std::iota(tour.begin(), tour.end(), 0);
    Incumbent best(graph, tour, graph.n(), Proof::size, deadline);
    const Kernel kernel = reduce_for_paths(without_edges_at(graph, universal));
    const LargestTwoMatching largest = largest_two_matching(kernel.graph);
    PathCover(kernel, largest, universal, best, schedule).solve(nullptr, no_limit, deadline);
    REQUIRE(best.lower_bound() == answers.optimum);
    REQUIRE(check::tour_cost(graph, best.tour()) == answers.optimum);
    ++hamiltonian[int{answers.optimum == graph.n()}];
  }
  REQUIRE(std::min(hamiltonian[0], hamiltonian[1]) > 100);
}

TEST_CASE("every Hamiltonian cycle enters the sets that are contracted just once") {
  int sides = 0;
  int twins = 0;
  for_each_small_connected_graph([&](const Graph& graph, int /*optimum*/) {
    std::int64_t work = 0;
    for (const auto& set : sides_of_small_cuts(graph, work))
      sides += int{require_entered_once(graph, set)};
    for (const auto& set : twins_with_neighbours(graph))
      twins += int{require_entered_once(graph, set)};
  });
  REQUIRE(std::min(sides, twins) > 20);
}

TEST_CASE("every cut of three edges round a part is found") {
  Random random(1);
  // These two have no such cut of their own but those round one city.
  const Graph base = from_recipe("family=petersen&n=40&k=3").graph;
  const Graph part = from_recipe("family=petersen&n=24&k=5").graph;
  std::int64_t work = 0;
  const auto sides = sides_of_small_cuts(with_cities_replaced(base, {part}, 100, random), work);
  REQUIRE(std::ssize(sides) == base.n());
  for (const auto& side : sides) REQUIRE(std::ssize(side) == part.n() - 1);
}

TEST_CASE("the refuter refutes only what brute force does") {
  const Schedule schedule;
  int refuted = 0;
  int spared = 0;
  const auto check = [&](const Graph& graph, bool hamiltonian) {
    std::int64_t work = 0;
    const std::vector<Graph> smaller = contractions(graph, work);
    for (const Graph& each : smaller) REQUIRE((each.n() >= 3 && each.n() < graph.n()));
    Refuter refuter(graph, nullptr, schedule);
    while (refuter.wants_turn(no_limit)) refuter.advance(Deadline());
    REQUIRE_FALSE((hamiltonian && refuter.proof()));
    refuted += int{refuter.proof().has_value()};
    spared += int{hamiltonian && !smaller.empty()};
  };
  for_each_small_connected_graph(
      [&](const Graph& graph, int optimum) { check(graph, optimum == graph.n()); });
  REQUIRE(std::min(refuted, spared) > 100);

  refuted = spared = 0;
  Random random(2);
  const Graph petersen = from_recipe("family=petersen&n=10").graph;
  for (int round = 1; round <= 100; ++round) {
    INFO(round);
    const std::vector<Graph> parts{cubic(4, 1), cubic(6, round), petersen};
    const Graph whole =
        with_cities_replaced(round % 3 == 0 ? petersen : cubic(6, round), parts, 20, random);
    std::vector<Edge> edges = whole.edges();
    if (round % 2 == 0) edges.push_back({random.below(whole.n()), random.below(whole.n())});
    const Graph graph(whole.n(), edges);
    if (graph.n() <= 24) check(graph, is_hamiltonian(graph));
  }
  REQUIRE(std::min(refuted, spared) > 10);
}

// The opening settles nearly all of these, and so would hide the later methods' mistakes.
TEST_CASE("with no opening, exact still gives the known answers") {
  const auto check = [](const Graph& graph, int optimum) {
    const Deadline deadline;
    Tour tour(graph.n());
    std::iota(tour.begin(), tour.end(), 0);
    Incumbent best(graph, tour, graph.n(), Proof::size, deadline);
    solve_exactly(graph, largest_two_matching(graph), best, native_lp_backend(), deadline,
                  {.wait_per_edge = 0, .opening = 0});
    REQUIRE(best.lower_bound() == optimum);
    REQUIRE(check::tour_cost(graph, best.tour()) == optimum);
  };
  for_each_small_connected_graph(check);
  for (const auto& known : known_graphs("small")) {
    INFO(known.name);
    if (known.instance.graph.n() <= 50) check(known.instance.graph, known.optimum);
  }
}

}  // namespace
}  // namespace tsp12
