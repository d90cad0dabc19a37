// The prover's question: how many edges can a 2-matching have, if it must hold some edges and
// avoid some cycles? As an integer program it has one column for each edge.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "graph/graph.hpp"
#include "graph/two_matching.hpp"
#include "prove/lp.hpp"

namespace tsp12 {

enum class Banned : std::uint8_t {
  triangles,
  cycles,    // what is left is a set of paths
  subtours,  // every cycle but a Hamiltonian one, and only that is sought
};

class Program {
 public:
  Program(const Graph& graph, const TwoMatching& forced, Banned banned);

  City n() const { return static_cast<City>(starts_.size()) - 1; }
  int columns() const { return static_cast<int>(edges_.size()); }
  Banned banned() const { return banned_; }
  Edge edge(int column) const { return edges_[column]; }
  bool is_forced(int column) const { return forced_[column]; }
  City other_end(int column, City city) const { return edges_[column].u + edges_[column].v - city; }
  // In increasing order.
  std::span<const int> columns_at(City city) const {
    return {columns_.data() + starts_[city], columns_.data() + starts_[city + 1]};
  }

  Row degree_row(City city) const;
  // x(E(S)) ≤ |S| − 1. Requires `cities` in increasing order.
  Row cycle_row(std::span<const City> cities) const;

 private:
  std::vector<Edge> edges_;
  std::vector<bool> forced_;
  std::vector<int> starts_{0};
  std::vector<int> columns_;
  Banned banned_;
};

// By how much `values` exceed the row's limit.
double violation(const Row& row, std::span<const double> values);

}  // namespace tsp12
