#include "support/graphs.hpp"

#include <cstdio>
#include <fstream>
#include <sstream>
#include <stdexcept>

#include "generate/families.hpp"
#include "io/io.hpp"

namespace tsp12::testing {
namespace {

Instance read_one(const std::string& text) { return read_instances(text).instances.at(0); }

std::vector<SmallGraph> run_geng() {
  std::vector<SmallGraph> graphs;
  // Debian prefixes nauty's programs; other systems do not.
  FILE* pipe = popen(
      "g=$(command -v nauty-geng || command -v geng) && "
      "for n in 3 4 5 6 7 8; do $g -q $n; done",
      "r");
  char line[32];
  while (std::fscanf(pipe, "%31s", line) == 1) {
    Instance instance = read_one(std::string(">>graph6<<") + line);
    const BruteForce answers = brute_force(instance.graph);
    graphs.push_back({line, std::move(instance), answers});
  }
  pclose(pipe);
  if (graphs.size() != 4 + 11 + 34 + 156 + 1044 + 12346) {
    throw std::runtime_error("nauty's geng is missing or gave the wrong number of graphs");
  }
  return graphs;
}

}  // namespace

const std::vector<SmallGraph>& all_small_graphs() {
  static const std::vector<SmallGraph> graphs = run_geng();
  return graphs;
}

std::vector<KnownGraph> known_graphs(const std::string& table) {
  std::ifstream file(TSP12_ROOT "/tests/data/" + table + ".tsv");
  std::vector<KnownGraph> graphs;
  std::string line;
  std::getline(file, line);
  while (std::getline(file, line)) {
    KnownGraph& known = graphs.emplace_back();
    std::string unused;
    std::string sparse6;
    std::istringstream(line) >> known.name >> unused >> known.cover_cost >>
        known.triangle_free_edges >> known.optimum >> unused >> sparse6;
    known.instance = read_one(sparse6);
  }
  if (graphs.empty()) throw std::runtime_error("no graphs in the table " + table);
  return graphs;
}

std::vector<HardGraph> hard_graphs() {
  std::ifstream file(TSP12_ROOT "/tests/data/hard.tsv");
  std::vector<HardGraph> graphs;
  std::string sparse6;
  std::getline(file, sparse6);
  for (HardGraph hard; file >> hard.name >> hard.optimum >> sparse6; graphs.push_back(hard)) {
    hard.graph = read_one(sparse6).graph;
  }
  if (graphs.empty()) throw std::runtime_error("no graphs in the table hard");
  return graphs;
}

Instance from_recipe(const std::string& recipe) { return generate(parse_recipe(recipe)); }

Instance from_edges(City n, const std::vector<Edge>& edges) { return instance_of(n, edges); }

Graph random_graph(City n, int percent, Random& random) {
  std::vector<Edge> edges;
  for (City u = 0; u < n; ++u) {
    for (City v = u + 1; v < n; ++v) {
      if (random.below(100) < percent) edges.push_back({u, v});
    }
  }
  return {n, edges};
}

}  // namespace tsp12::testing
