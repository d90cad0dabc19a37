// Clause learning for one cycle through all the nodes of a network. This class is the propagator.
// Its rules are that each node takes two links, that no shorter cycle closes, and that the links
// still possible have no bridge.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "exact/learn/clause_search.hpp"
#include "exact/learn/network.hpp"

namespace tsp12 {

class CycleSearch final : private ClauseSearch::Propagator {
 public:
  using Status = ClauseSearch::Status;
  // The rules by which the propagator implies a literal or finds a conflict. The reason that it
  // gives for a literal is rule_count · (the node or link concerned) + the rule.
  enum Rule : std::uint8_t {
    node_is_full,
    node_needs_all,
    link_closes_cycle,
    region_is_cut_off,
    rule_count
  };

  explicit CycleSearch(Network network);
  CycleSearch(const CycleSearch&) = delete;
  CycleSearch& operator=(const CycleSearch&) = delete;

  // Searches until it has an answer, or has done about `work` more.
  Status run(std::int64_t work) { return search_.run(work); }
  std::int64_t work() const { return search_.work(); }
  // How often each rule has had to explain itself in a conflict.
  const std::array<std::int64_t, rule_count>& rule_uses() const { return rule_uses_; }
  const Network& network() const { return network_; }
  // The Hamiltonian cycle of the kernel. Requires that the search is satisfied.
  std::vector<Edge> cycle() const;

 private:
  struct Arc {
    int to;
    Literal taken;
    int link;
  };
  struct Node {
    std::vector<Arc> arcs;
    int possible = 0;  // links not ruled out
    int degree = 0;
    std::array<Arc, 2> chosen{};  // in the order of their taking
    int far_end = 0;              // if it ends a path of taken links, that path's other end
  };
  // What retract() needs to undo the taking of a link.
  struct Joining {
    int link;
    int far_u;  // the far ends of the link's two nodes, before it was taken
    int far_v;
  };

  bool assume(Literal literal) override;
  void retract(Literal literal) override;
  void explain(int reason, std::vector<Literal>& clause) override;
  bool check(std::vector<Literal>& clause) override;

  bool take(int link);
  bool exclude_other_links(int node);
  bool require_two_links(int node);
  void explain_closing(int link, std::vector<Literal>& clause);
  std::vector<int> side_of_bridge() const;

  Network network_;
  ClauseSearch search_;
  std::vector<Node> nodes_;
  std::vector<std::vector<int>> links_of_;  // by literal
  std::vector<Joining> joinings_;
  std::array<std::int64_t, rule_count> rule_uses_{};
  std::int64_t next_check_ = 0;
};

}  // namespace tsp12
