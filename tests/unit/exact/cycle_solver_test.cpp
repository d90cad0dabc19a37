#include "exact/cycle_solver.hpp"

#include <set>

#include "exact/piece.hpp"
#include "kernels.hpp"
#include "prove/prover.hpp"
#include "support/lp.hpp"

namespace tsp12 {
namespace {

using namespace testing;
using Status = ClauseSearch::Status;
using Clauses = std::vector<std::vector<Literal>>;

constexpr std::int64_t no_limit = std::int64_t{1} << 50;

struct NoRules final : ClauseSearch::Propagator {
  bool assume(Literal /*literal*/) override { return true; }
  void retract(Literal /*literal*/) override {}
  void explain(int /*reason*/, std::vector<Literal>& /*clause*/) override {}
  bool check(std::vector<Literal>& /*clause*/) override { return true; }
};

template <class Holds>
bool satisfies(const Clauses& clauses, Holds holds) {
  return std::all_of(clauses.begin(), clauses.end(), [&](const std::vector<Literal>& clause) {
    return std::any_of(clause.begin(), clause.end(), holds);
  });
}

// In short turns, as the solver runs it.
bool is_satisfiable(int variables, const Clauses& clauses) {
  NoRules rules;
  ClauseSearch search(variables, rules);
  for (const auto& clause : clauses) search.add_clause(clause);
  while (search.run(100) == Status::open) {
  }
  if (search.run(0) == Status::refuted) return false;
  REQUIRE(satisfies(clauses, [&](Literal literal) { return search.holds(literal); }));
  return true;
}

TEST_CASE("clause learning agrees with trying every assignment") {
  constexpr int variables = 10;
  Random random(1);
  int satisfiable = 0;
  for (int round = 0; round < 200; ++round) {
    Clauses clauses(40);
    for (auto& clause : clauses) {
      for (int left = 3; left > 0; --left) clause.push_back(random.below(2 * variables));
    }
    bool expected = false;
    for (int values = 1; values < 1 << variables && !expected; values += 2) {
      expected = satisfies(clauses, [&](Literal literal) {
        return (values >> variable_of(literal) & 1) != (literal & 1);
      });
    }
    REQUIRE(is_satisfiable(variables, clauses) == expected);
    satisfiable += int{expected};
  }
  REQUIRE((satisfiable > 30 && satisfiable < 170));
}

// Long enough for restarts, and for clauses to be forgotten.
TEST_CASE("clause learning fits eight pigeons in eight holes, and not in seven") {
  const int holes = GENERATE(7, 8);
  const auto sits = [&](int pigeon, int hole) { return 2 * (1 + pigeon * holes + hole); };
  Clauses clauses(8);
  for (int pigeon = 0; pigeon < 8; ++pigeon) {
    for (int hole = 0; hole < holes; ++hole) {
      clauses[pigeon].push_back(sits(pigeon, hole));
      for (int other = 0; other < pigeon; ++other) {
        clauses.push_back({negation(sits(pigeon, hole)), negation(sits(other, hole))});
      }
    }
  }
  REQUIRE(is_satisfiable(1 + 8 * holes, clauses) == (holes == 8));
}

// What the searches of one test met with.
struct Seen {
  int forced_links = 0;
  int shared_variables = 0;
  int gadgets_with_clauses = 0;
  std::array<std::int64_t, CycleSearch::rule_count> rule_uses{};
  std::array<int, 2> answers{};  // no, yes
};

// With gadgets from the cities of `order` alone. Nothing if the sweep has the answer itself.
std::optional<bool> by_learning(const Kernel& kernel, std::span<const City> order, Seen& seen) {
  Parts parts = Parts::for_cycle(kernel);
  if (sweep_for_cycle(parts, order, {100, no_limit}, Deadline()) || parts.refuted()) {
    return std::nullopt;
  }
  const Network network = network_of(parts);
  std::set<int> variables;
  for (const Network::Link& link : network.links) {
    seen.forced_links += int{link.taken == always};
    seen.shared_variables +=
        int{link.taken != always && !variables.insert(variable_of(link.taken)).second};
  }
  seen.gadgets_with_clauses += int{!network.clauses.empty()};
  CycleSearch search(network);
  const bool found = search.run(no_limit) == Status::satisfied;
  if (found) require_hamiltonian(kernel.graph, search.cycle());
  for (std::size_t kind = 0; kind < seen.rule_uses.size(); ++kind) {
    seen.rule_uses[kind] += search.rule_uses()[kind];
  }
  ++seen.answers[int{found}];
  return found;
}

TEST_CASE("clause learning finds a Hamiltonian cycle just when brute force does") {
  Random random(2);
  Seen seen;
  for_each_small_connected_graph([&](const Graph& graph, int optimum) {
    std::vector<City> order = order_for(graph, random);
    for (const int eliminated : {random.below(graph.n() - 2), 0}) {
      order.resize(eliminated);
      const std::optional<bool> found = by_learning(with_nothing_forced(graph), order, seen);
      if (found) REQUIRE(*found == (optimum == graph.n()));
    }
  });
  REQUIRE(std::min(seen.answers[0], seen.answers[1]) > 500);
}

// A random cubic graph with some edges divided by a city, some cities opened into triangles, and
// some chords. About half have a Hamiltonian cycle.
Graph random_puzzle(Random& random) {
  City n = 2 * random.between(22, 50);
  const std::string recipe = "family=regular&degree=3&n=" + std::to_string(n);
  std::vector<Edge> edges =
      from_recipe(recipe + "&seed=" + std::to_string(random.below(10'000))).graph.edges();
  for (int left = n / 4; left > 0; --left) {
    Edge& edge = edges[random.below(edges.size())];
    const City far = std::exchange(edge.v, n);
    edges.push_back({n++, far});
  }
  for (int left = 6; left > 0; --left) {
    const City city = random.below(n);
    const City first = n;
    for (Edge& edge : edges) {
      if (n == first + 2 || (edge.u != city && edge.v != city)) continue;
      (edge.u == city ? edge.u : edge.v) = n++;
    }
    edges.insert(edges.end(), {{city, first}, {city, first + 1}, {first, first + 1}});
  }
  for (int left = random.below(n / 8); left > 0; --left) {
    edges.push_back({random.below(n), random.below(n)});
  }
  return {n, edges};
}

bool by_prover(const Kernel& kernel) {
  const City n = kernel.graph.n();
  Prover prover(kernel.graph, kernel.forced, Banned::subtours, n, *native_lp_backend());
  while (!prover.found() && !prover.failed() && prover.bound() == n) prover.step(Deadline());
  REQUIRE_FALSE(prover.failed());
  return prover.found().has_value();
}

bool by_cycle_solver(const Kernel& kernel) {
  const Schedule schedule;
  CycleSolver solver(kernel, schedule);
  while (!solver.cycle() && !solver.refuted()) solver.advance(Deadline());
  if (solver.cycle()) require_hamiltonian(kernel.graph, *solver.cycle());
  return solver.cycle().has_value();
}

TEST_CASE("clause learning, the tree sweep and the prover agree on graphs of 50 to 200 cities") {
  Random random(3);
  Seen seen;
  for (int round = 0; round < 120; ++round) {
    INFO(round);
    const Kernel kernel = with_nothing_forced(random_puzzle(random));
    const bool expected = by_cycle_solver(kernel);
    if (native_lp_backend() != nullptr) REQUIRE(by_prover(kernel) == expected);
    for (const int width : {0, 4}) {
      const auto found = by_learning(kernel, order_for(kernel.graph, random, width), seen);
      if (found) REQUIRE(*found == expected);
    }
  }
  REQUIRE(std::min(seen.answers[0], seen.answers[1]) > 40);
  REQUIRE(std::min({seen.forced_links, seen.shared_variables, seen.gadgets_with_clauses}) > 0);
  for (const std::int64_t count : seen.rule_uses) REQUIRE(count > 0);
}

TEST_CASE("each finds a Hamiltonian cycle in GP(h, 2) unless h is 5 modulo 6") {
  Seen seen;
  for (int half = 25; half <= 36; ++half) {
    INFO(half);
    const Kernel kernel =
        with_nothing_forced(from_recipe("family=petersen&n=" + std::to_string(2 * half)).graph);
    REQUIRE(by_cycle_solver(kernel) == (half % 6 != 5));
    REQUIRE(by_learning(kernel, {}, seen) == (half % 6 != 5));
  }
}

// One city of GP(h, 2) gives way to a random graph less a city. Three edges join the two, so a
// Hamiltonian cycle of the whole is one of each. Local search does not cope.
Graph petersen_beside_expander(int half) {
  const Graph narrow = from_recipe("family=petersen&n=" + std::to_string(2 * half)).graph;
  const Graph wide = from_recipe("family=regular&degree=3&n=300").graph;
  std::vector<Edge> edges;
  const auto place = [&](bool is_wide, City city) {
    return city - 1 + (is_wide ? narrow.n() - 1 : 0);
  };
  for (const bool is_wide : {false, true}) {
    for (const auto [u, v] : (is_wide ? wide : narrow).edges()) {
      if (u != 0) edges.push_back({place(is_wide, u), place(is_wide, v)});
    }
  }
  for (int index = 0; index < 3; ++index) {
    edges.push_back(
        {place(false, narrow.neighbours(0)[index]), place(true, wide.neighbours(0)[index])});
  }
  return {narrow.n() + wide.n() - 2, edges};
}

TEST_CASE("with no LP library, a piece settles a narrow puzzle joined to a wide graph") {
  const int half = GENERATE(101, 105);
  const Graph graph = petersen_beside_expander(half);
  const Schedule schedule;
  Piece piece(with_nothing_forced(graph), largest_two_matching(graph), true, nullptr, schedule);
  while (!piece.is_settled()) piece.advance(false, Deadline());
  if (half % 6 == 5) {
    REQUIRE(piece.bound() < graph.n());
    REQUIRE(piece.proof() == Proof::search);
  } else {
    REQUIRE(piece.size() == graph.n());
    REQUIRE(edges_as_paths(graph, edges_of(piece.paths())) == graph.n() - 1);
  }
}

TEST_CASE("the cycle solver searches a graph too wide to sweep") {
  const Kernel kernel = with_nothing_forced(from_recipe("family=regular&n=200&degree=4").graph);
  Random random(4);
  REQUIRE(std::ssize(order_for(kernel.graph, random)) < kernel.graph.n());
  REQUIRE(by_cycle_solver(kernel));
}

}  // namespace
}  // namespace tsp12
