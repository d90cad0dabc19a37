// The tight cases of the classic algorithms, numbered so that ties=0 makes each unlucky choice.
// A local search gets its bad tour as the planted cover.
#pragma once

#include "graph/instance.hpp"

namespace tsp12 {

// All are Hamiltonian, but for the one of 3-opt, whose optimum is at most n + 5.
Instance worst_for_nearest(City n);
Instance worst_for_greedy(City n);
Instance worst_for_christofides(City n);
Instance worst_for_two_opt(City n);
Instance worst_for_three_opt(City n);       // from 24 cities
Instance worst_for_three_opt_plus(City n);  // from 12

}  // namespace tsp12
