// The question of a Hamiltonian cycle, made smaller. A part of the graph with few states through it
// is a gadget: its inside goes, and links between its border cities stand for the paths of each
// state. A forced path has one state, and becomes one link that is always taken.
#pragma once

#include <vector>

#include "exact/learn/literal.hpp"
#include "exact/tree/parts.hpp"

namespace tsp12 {

// The kernel has a Hamiltonian cycle if and only if the clauses can be satisfied so that the links
// whose literals hold form one cycle through all the nodes. Links may be parallel, and may share a
// variable.
struct Network {
  struct Link {
    int u;
    int v;
    Literal taken;
  };
  struct Meaning {
    Literal literal;
    Edge edge;  // of the kernel: the cycle takes it if the literal holds
  };

  int nodes = 0;
  int variables = 1;
  std::vector<Link> links;
  std::vector<std::vector<Literal>> clauses;
  std::vector<Meaning> meanings;
};

// Takes as gadgets the parts that leave the least to search. Every edge lies in one, if only by
// itself. Requires closed parts that have neither given a cycle nor refuted one.
Network network_of(const Parts& parts);

}  // namespace tsp12
