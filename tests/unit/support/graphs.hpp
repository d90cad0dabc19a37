// The graphs that tests run on.
#pragma once

#include <string>
#include <vector>

#include "graph/instance.hpp"
#include "graph/random.hpp"
#include "support/brute_force.hpp"

namespace tsp12::testing {

struct SmallGraph {
  std::string graph6;
  Instance instance;
  BruteForce answers;
};

// Every graph of 3 to 8 vertices, from nauty's geng.
const std::vector<SmallGraph>& all_small_graphs();

struct KnownGraph {
  std::string name;
  Instance instance;
  int cover_cost;
  int triangle_free_edges;
  int optimum;
};

// `table` is "small" or "medium", in tests/data.
std::vector<KnownGraph> known_graphs(const std::string& table);

struct HardGraph {
  std::string name;
  Graph graph;
  int optimum;
};

// Those of tests/data/hard.tsv.
std::vector<HardGraph> hard_graphs();

Instance from_recipe(const std::string& recipe);
Instance from_edges(City n, const std::vector<Edge>& edges);
// Each pair is an edge with the given chance in a hundred.
Graph random_graph(City n, int percent, Random& random);

}  // namespace tsp12::testing
