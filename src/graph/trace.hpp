// What a run did, as differences from its first cover. It holds no times, so it is the same on
// every machine. Solvers take a Trace* and record nothing when it is null.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "graph/cycles.hpp"
#include "graph/step_kind.hpp"

namespace tsp12 {

// What proved a lower bound. `size` is the trivial one: n edges cost at least n.
enum class Proof : std::uint8_t { size, two_matching, components, cuts, search };
constexpr std::string_view proof_names[] = {"size", "two-matching", "components", "cuts", "search"};

struct Step {
  StepKind kind;
  std::vector<Edge> removed{};
  std::vector<Edge> added{};
  int cost_change = 0;
  int allowance = 0;            // what the proof lets this step cost
  std::vector<City> charged{};  // the cities that pay the allowance
  std::vector<City> cities{};
  int bound = 0;
  Proof proof = Proof::size;
  std::vector<Edge> shown{};     // edges that the step is about, and that are no part of the cover
  std::int64_t search_node = 0;  // explore, prune: how many nodes the search has visited
  int colours = 0;               // colour_class: how many colours its colouring has
  int chosen_class = 0;          // choose_class: its index among the colour_class steps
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
