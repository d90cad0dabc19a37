#include "exact/learn/cycle_search.hpp"

#include <algorithm>

namespace tsp12 {
namespace {

// A search for a bridge reads the whole network. After one that finds none, this many times its
// work must pass before the next.
constexpr int bridge_check_interval = 8;

// The work of looking at so many arcs of one node.
std::int64_t work_of_scan(std::int64_t arcs) {
  constexpr int arcs_per_unit = 4;
  return 1 + arcs / arcs_per_unit;
}

}  // namespace

CycleSearch::CycleSearch(Network network)
    : network_(std::move(network)),
      search_(network_.variables, *this),
      nodes_(network_.nodes),
      links_of_(2 * network_.variables) {
  for (int link = 0; link < std::ssize(network_.links); ++link) {
    const auto [u, v, taken] = network_.links[link];
    nodes_[u].arcs.push_back({v, taken, link});
    nodes_[v].arcs.push_back({u, taken, link});
    links_of_[taken].push_back(link);
  }
  for (std::vector<Literal>& clause : network_.clauses) search_.add_clause(std::move(clause));
  network_.clauses.clear();
  for (int index = 0; index < network_.nodes; ++index) {
    Node& node = nodes_[index];
    node.possible = static_cast<int>(node.arcs.size());
    node.far_end = index;
    // The rules are applied only when a link is decided, so a node that starts with two links or
    // fewer needs clauses instead.
    if (node.possible < 2) search_.add_clause({});
    if (node.possible != 2) continue;
    for (const Arc& arc : node.arcs) search_.add_clause({arc.taken});
  }
}

std::vector<Edge> CycleSearch::cycle() const {
  std::vector<Edge> edges;
  for (const auto& [literal, edge] : network_.meanings) {
    if (search_.holds(literal)) edges.push_back(edge);
  }
  return edges;
}

bool CycleSearch::assume(Literal literal) {
  const std::vector<int>& dropped = links_of_[negation(literal)];
  for (const int link : dropped) {
    --nodes_[network_.links[link].u].possible;
    --nodes_[network_.links[link].v].possible;
  }
  for (const int link : dropped) {
    if (!require_two_links(network_.links[link].u) || !require_two_links(network_.links[link].v))
      return false;
  }
  for (const int link : links_of_[literal]) {
    if (!take(link)) return false;
  }
  return true;
}

void CycleSearch::retract(Literal literal) {
  for (const int link : links_of_[negation(literal)]) {
    ++nodes_[network_.links[link].u].possible;
    ++nodes_[network_.links[link].v].possible;
  }
  for (; !joinings_.empty(); joinings_.pop_back()) {
    const auto [link, far_u, far_v] = joinings_.back();
    const auto [u, v, taken] = network_.links[link];
    if (taken != literal) break;
    --nodes_[u].degree;
    --nodes_[v].degree;
    nodes_[far_u].far_end = u;
    nodes_[far_v].far_end = v;
  }
}

// A node with just two links possible takes both, and one with fewer is a conflict. No further link
// of the node can be ruled out without a conflict, so explain() can later take all those that are
// ruled out as the reason.
bool CycleSearch::require_two_links(int index) {
  const Node& node = nodes_[index];
  if (node.possible > 2 || node.degree == 2) return true;
  search_.add_work(work_of_scan(std::ssize(node.arcs)));
  const int reason = rule_count * index + node_needs_all;
  std::array<Literal, 2> left{never, never};
  int count = 0;
  for (const Arc& arc : node.arcs) {
    if (!search_.fails(arc.taken)) left[count++] = arc.taken;
  }
  if (left[0] == negation(left[1])) return search_.imply(never, reason);
  return search_.imply(left[1], reason) && search_.imply(left[0], reason);
}

// A node with two links takes no other.
bool CycleSearch::exclude_other_links(int index) {
  const Node& node = nodes_[index];
  if (node.degree < 2 || node.possible == 2) return true;
  search_.add_work(work_of_scan(std::ssize(node.arcs)));
  return std::all_of(node.arcs.begin(), node.arcs.end(), [&](const Arc& arc) {
    return arc.link == node.chosen[0].link || arc.link == node.chosen[1].link ||
           search_.imply(negation(arc.taken), rule_count * index + node_is_full);
  });
}

// Takes a link, which joins two paths, and rules out the links that would close the joined path too
// soon. This link was not ruled out itself, so its nodes have room, and the only cycle that it can
// close is the one through all the nodes.
bool CycleSearch::take(int link) {
  const auto [u, v, taken] = network_.links[link];
  int a = nodes_[u].far_end;
  int b = nodes_[v].far_end;
  joinings_.push_back({link, a, b});
  nodes_[u].chosen[nodes_[u].degree++] = {v, taken, link};
  nodes_[v].chosen[nodes_[v].degree++] = {u, taken, link};
  nodes_[a].far_end = b;
  nodes_[b].far_end = a;
  if (!exclude_other_links(u) || !exclude_other_links(v)) return false;
  if (std::ssize(joinings_) >= network_.nodes - 1) return true;
  if (nodes_[a].arcs.size() > nodes_[b].arcs.size()) std::swap(a, b);
  search_.add_work(1 + work_of_scan(std::ssize(nodes_[a].arcs)));
  return std::all_of(nodes_[a].arcs.begin(), nodes_[a].arcs.end(), [&](const Arc& arc) {
    return arc.to != b || arc.link == link ||
           search_.imply(negation(arc.taken), rule_count * arc.link + link_closes_cycle);
  });
}

void CycleSearch::explain(int reason, std::vector<Literal>& clause) {
  const int subject = reason / rule_count;
  ++rule_uses_[reason % rule_count];
  if (reason % rule_count == link_closes_cycle) return explain_closing(subject, clause);
  const Node& node = nodes_[subject];
  if (reason % rule_count == node_is_full) {
    for (const Arc& arc : node.chosen) clause.push_back(negation(arc.taken));
    return;
  }
  for (const Arc& arc : node.arcs) {
    if (search_.fails(arc.taken)) clause.push_back(arc.taken);
  }
}

// The link was ruled out because it joined the two ends of a path, so the links of that path are
// the reason. The path may have grown since at either end, but u's first link still leads along it.
void CycleSearch::explain_closing(int link, std::vector<Literal>& clause) {
  const auto [u, v, taken] = network_.links[link];
  for (Arc arc = nodes_[u].chosen[0];;) {
    search_.add_work(1);
    if (arc.taken != always) clause.push_back(negation(arc.taken));
    if (arc.to == v) return;
    const auto& chosen = nodes_[arc.to].chosen;
    arc = chosen[int{chosen[0].link == arc.link}];
  }
}

// Returns a set of nodes that at most one possible link leaves, or all the nodes if there is no
// smaller such set. It is the first subtree of a depth-first search that no back edge leaves.
std::vector<int> CycleSearch::side_of_bridge() const {
  struct Frame {
    int node;
    int link;  // that it was reached by
    int next;
    int low;
  };
  std::vector<int> order(network_.nodes, -1);
  std::vector<int> visited{0};
  std::vector<Frame> stack{{0, -1, 0, 0}};
  order[0] = 0;
  while (true) {
    Frame& top = stack.back();
    if (top.next < std::ssize(nodes_[top.node].arcs)) {
      const Arc arc = nodes_[top.node].arcs[top.next++];
      if (arc.link == top.link || search_.fails(arc.taken)) continue;
      if (order[arc.to] >= 0) {
        top.low = std::min(top.low, order[arc.to]);
      } else {
        order[arc.to] = static_cast<int>(visited.size());
        visited.push_back(arc.to);
        stack.push_back({arc.to, arc.link, 0, order[arc.to]});
      }
      continue;
    }
    const int low = top.low;
    if (low == order[top.node]) return {visited.begin() + low, visited.end()};
    stack.pop_back();
    stack.back().low = std::min(stack.back().low, low);
  }
}

// Looks for a region that at most one possible link leaves. The other rules would notice it only
// after trying every route through it. The cycle must leave the region by two links, so one of
// those ruled out must be taken: that is the conflict's clause.
bool CycleSearch::check(std::vector<Literal>& clause) {
  if (search_.work() < next_check_) return true;
  const std::int64_t work = network_.nodes + std::ssize(network_.links);
  search_.add_work(work);
  const std::vector<int> side = side_of_bridge();
  if (std::ssize(side) == network_.nodes) {
    next_check_ = search_.work() + bridge_check_interval * work;
    return true;
  }
  std::vector<bool> is_inside(network_.nodes);
  for (const int node : side) is_inside[node] = true;
  clause.clear();
  for (const auto [u, v, taken] : network_.links) {
    if (is_inside[u] != is_inside[v] && search_.fails(taken)) clause.push_back(taken);
  }
  ++rule_uses_[region_is_cut_off];
  return false;
}

}  // namespace tsp12
