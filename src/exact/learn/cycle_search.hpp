// Clause learning for one cycle through a network. Its rules are that each node takes two links,
// that no shorter cycle closes, and that the links still possible have no bridge.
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
  // A reason is rule_count · (its node or link) + one of these.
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

  // Until it has an answer, or has done about `work` more.
  Status run(std::int64_t work) { return search_.run(work); }
  std::int64_t work() const { return search_.work(); }
  // How often each has been called on.
  const std::array<std::int64_t, rule_count>& rule_uses() const { return rule_uses_; }
  const Network& network() const { return network_; }
  // Once satisfied: the Hamiltonian cycle of the kernel.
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
    int far_end = 0;              // of the path that it ends
  };
  struct Joining {
    int link;
    int far_u;  // as they were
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
