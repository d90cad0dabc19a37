// Restates the question of a Hamiltonian cycle on a smaller graph, the network. A part of the
// kernel with few states (see tree/parts.hpp) becomes a gadget: its inner cities go, its border
// cities become nodes, and links between those stand for the paths of each state. For example, a
// forced path has one state, and becomes one link that is always taken.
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

// Takes as gadgets the parts that leave the least to search. Every edge lies in one gadget, which
// may be that edge alone. Requires parts made by Parts::for_cycle(), whose sweep has neither found
// a cycle nor refuted one.
Network network_of(const Parts& parts);

}  // namespace tsp12
