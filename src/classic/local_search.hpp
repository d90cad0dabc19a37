// 2-opt, 3-opt and 3-Opt++, to a true local optimum. Only there do their ratios hold: 3/2 (Khanna,
// Motwani, Sudan and Vazirani), 11/8 and 4/3 (Zhong).
//
// An exchange that gains can be walked so that it starts by trading a 2-edge for a 1-edge. So can
// one that rescues a lone city. The search therefore starts only at the ends of 2-edges, follows
// only 1-edges, and stops when a whole pass over those ends has found nothing.
#pragma once

#include "graph/deadline.hpp"
#include "graph/trace.hpp"

namespace tsp12 {

enum class Moves : std::uint8_t {
  two_opt,
  three_opt,
  // Also, at equal cost, those that leave fewer lone cities: cities between two 2-edges.
  three_opt_plus,
};

struct Searched {
  Tour tour;
  bool is_local_optimum;
};

Searched local_search(const Graph& graph, const Tour& start, Moves moves, const Deadline& deadline,
                      Trace* trace = nullptr);

}  // namespace tsp12
