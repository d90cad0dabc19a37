// How a run's cover was found. It is worked out again on request, so that a run records none of it.
#pragma once

#include <vector>

#include "cover/greedy_cover.hpp"
#include "graph/json.hpp"
#include "graph/witness.hpp"
#include "solve/run_options.hpp"

namespace tsp12 {

struct Trail {
  Tour cities;  // its first edge is added, its second removed, and so on
  Tour blossom;
};

// No 2-matching has more than 2|hubs| + |inside| + Σ shares edges (graph/witness.hpp).
struct WitnessCount {
  std::vector<City> hubs;   // U
  std::vector<City> spare;  // W
  std::vector<Edge> inside;
  Cycles groups;  // the components of the rest
  std::vector<int> shares;
};

struct CoverSearch {
  std::vector<Edge> safe;   // taken before any guess
  std::vector<Edge> start;  // the whole greedy start
  std::vector<Trail> trails;
  Cycles cheapest;
  WitnessCount witness;
  std::vector<GreedyTry> tries;  // of the thesis's greedy cover, if the run starts from that
};

CoverSearch record_cover_search(const Instance& instance, const RunOptions& options);

// The witness's terms, in the graph's own numbers.
WitnessCount count_witness(const Graph& graph, const Witness& witness);

// As web/engine/model/explanation.ts describes it.
Json to_json(const CoverSearch& search);

}  // namespace tsp12
