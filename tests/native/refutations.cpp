// Checks long runs of clause learning against CaDiCaL, and fails if they ever disagree. Each graph
// is one with no Hamiltonian cycle for a reason that is hard to learn, plus up to two random edges.
// Those may let cycles in.
//     refutations [LONG_REFUTATIONS]
#include <cadical.hpp>
#include <iostream>

#include "exact/learn/cycle_search.hpp"
#include "exact/tree/elimination.hpp"
#include "exact/tree/tree_sweep.hpp"
#include "generate/recipe.hpp"
#include "prove/disjoint_sets.hpp"

using namespace tsp12;

namespace {

// Some thousands of conflicts: enough for restarts, fresh starts and the forgetting of clauses.
constexpr std::int64_t long_search = 5'000'000;
constexpr int satisfiable = 10;  // CaDiCaL's code

// A variable for each edge, and clauses for two edges at each city. Each time that the answer is
// several cycles, a clause for each says that an edge leaves it.
bool cadical_finds_cycle(const Graph& graph) {
  const std::vector<Edge> edges = graph.edges();
  CaDiCaL::Solver solver;
  solver.set("quiet", 1);
  const auto add = [&](const std::vector<int>& clause) {
    for (const int literal : clause) solver.add(literal);
    solver.add(0);
  };
  std::vector<std::vector<int>> at(graph.n());
  for (int variable = 1; variable <= std::ssize(edges); ++variable) {
    at[edges[variable - 1].u].push_back(variable);
    at[edges[variable - 1].v].push_back(variable);
  }
  for (const std::vector<int>& around : at) {
    for (std::size_t i = 0; i < around.size(); ++i) {
      std::vector<int> others = around;
      std::erase(others, around[i]);
      add(others);
      for (std::size_t j = 0; j < i; ++j) {
        for (std::size_t k = 0; k < j; ++k) add({-around[i], -around[j], -around[k]});
      }
    }
  }
  while (solver.solve() == satisfiable) {
    DisjointSets cycles(graph.n());
    for (int variable = 1; variable <= std::ssize(edges); ++variable) {
      if (solver.val(variable) > 0) cycles.unite(edges[variable - 1].u, edges[variable - 1].v);
    }
    if (cycles.sets().count() == 1) return true;
    std::vector<std::vector<int>> leaving(graph.n());
    for (int variable = 1; variable <= std::ssize(edges); ++variable) {
      const auto [u, v] = edges[variable - 1];
      if (cycles.find(u) == cycles.find(v)) continue;
      leaving[cycles.find(u)].push_back(variable);
      leaving[cycles.find(v)].push_back(variable);
    }
    for (City city = 0; city < graph.n(); ++city) {
      if (cycles.find(city) == city) add(leaving[city]);
    }
  }
  return false;
}

struct Answer {
  bool found;
  std::int64_t work;
};

// With gadgets from a tree sweep of this width, which is too narrow to settle the graph itself.
Answer learn(const Kernel& kernel, int width, Random& random) {
  std::int64_t work = 0;
  const std::vector<City> order = elimination_order(kernel.graph, width, random, work, Deadline());
  Parts parts = Parts::for_cycle(kernel);
  const auto cycle = sweep_for_cycle(parts, order, {100, long_search}, Deadline());
  if (cycle || parts.refuted()) return {cycle.has_value(), 0};
  CycleSearch search(network_of(parts));
  const bool found = search.run(std::int64_t{1} << 50) == CycleSearch::Status::satisfied;
  return {found, search.work()};
}

Graph from_recipe(const std::string& recipe) { return generate(parse_recipe(recipe)).graph; }

// Each city of the Petersen graph becomes a random cubic graph less its city 0.
Graph random_puzzle(Random& random) {
  std::vector<Edge> edges;
  std::vector<std::vector<City>> ports(10);
  City n = 0;
  for (std::vector<City>& own : ports) {
    const int size = 2 * random.between(26, 32);
    const Graph part = from_recipe("family=regular&degree=3&n=" + std::to_string(size) +
                                   "&seed=" + std::to_string(random.below(1'000'000)));
    for (const auto [u, v] : part.edges()) {
      if (u == 0) own.push_back(n + v - 1);
      if (u != 0) edges.push_back({n + u - 1, n + v - 1});
    }
    n += size - 1;
  }
  for (const auto [u, v] : from_recipe("family=petersen&n=10").edges()) {
    edges.push_back({ports[u].back(), ports[v].back()});
    ports[u].pop_back();
    ports[v].pop_back();
  }
  for (int left = random.below(3); left > 0; --left)
    edges.push_back({random.below(n), random.below(n)});
  return {n, edges};
}

}  // namespace

int main(int argc, char** argv) {
  const int wanted = argc > 1 ? std::stoi(argv[1]) : 300;
  Random random(1);
  int refutations = 0;
  int cycles = 0;
  std::int64_t longest = 0;
  for (int round = 0; refutations < wanted; ++round) {
    const Graph graph = random_puzzle(random);
    const Answer answer = learn({graph, TwoMatching(graph.n())}, round % 2 == 0 ? 0 : 3, random);
    if (cadical_finds_cycle(graph) != answer.found) {
      std::cerr << "CaDiCaL disagrees on graph " << round << '\n';
      return 1;
    }
    cycles += int{answer.found};
    refutations += int{!answer.found && answer.work >= long_search};
    longest = std::max(longest, answer.work);
  }
  std::cout << "CaDiCaL agrees with " << refutations << " long refutations, and with " << cycles
            << " searches that found a cycle. The longest took " << longest / 1'000'000
            << " million steps of work.\n";
}
