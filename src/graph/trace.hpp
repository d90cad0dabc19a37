// What a run did, as differences from its first cover. It holds no times, so it is the same on
// every machine. Solvers take a Trace* and record nothing when it is null.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "graph/cycles.hpp"

namespace tsp12 {

// web/engine/model/trace.ts says what the fields of each kind of step hold.
enum class StepKind : std::uint8_t {
  break_triangles,
  merge_impure,
  absorb,
  bipartite_graph,
  matching,
  functional_graph,
  decompose,
  merge_a,
  merge_b,
  merge_c,
  join,
  first_tour,
  explore,
  prune,
  improve,
  bound,
  walk,
  take_edges,
  join_paths,
  spanning_tree,
  odd_cities,
  pairing,
  euler_tour,
  shortcut,
  exchange,
  local_optimum,
  merge_ring,
  half_matching,
  dissolve,
  colour_class,
  choose_class,
  join_ends,
  polish,
};

// What proved a lower bound. `size` is the trivial one: n edges cost at least n.
enum class Proof : std::uint8_t { size, two_matching, components, cuts, search };

struct Step {
  StepKind kind;
  std::vector<Edge> removed{};
  std::vector<Edge> added{};
  int cost_change = 0;
  int allowance = 0;            // what the proof lets this step cost
  std::vector<City> charged{};  // the cities that pay the allowance
  std::vector<City> cities{};
  std::int64_t nodes = 0;
  int bound = 0;
  Proof proof = Proof::size;
  std::vector<Edge> shown{};  // edges that the step is about, and that are no part of the cover
};

enum class GroupKind : std::uint8_t { star, chain, isolated };

// A star lists its centre, then its leaves; a chain lists A → B → C.
struct Group {
  GroupKind kind;
  std::vector<int> cycles;
};

// Algorithm 2's objects. A link (u, v) is a 1-edge from u, in a pure cycle, to v outside it.
struct Structure {
  Cycles cycles;               // after normalising; the other fields index these
  std::vector<Edge> links;     // the bipartite graph: one link for each of its edges
  std::vector<Edge> matching;  // the links of its maximum matching
  std::vector<int> successor;  // F: by cycle, where its arc goes, or -1
  std::vector<Group> groups;
};

struct Trace {
  Cycles start;
  std::vector<Step> steps;
  std::optional<Structure> structure;
  std::vector<City> order{};  // enumeration: the order in which it tries the cities
};

// A step that changes nothing in the cover.
Step showing(StepKind kind, std::vector<Edge> edges, std::vector<City> cities = {});

// The step that turns one cover or tour of all cities into another. O(n).
Step difference(StepKind kind, const Graph& graph, const Cycles& before, const Cycles& after);
Step difference(StepKind kind, const Graph& graph, const Tour& before, const Tour& after);

}  // namespace tsp12
