#include "graph/euler.hpp"

#include <utility>

namespace tsp12 {
namespace {

// A node's exits follow its head, and point straight at other heads: one cache miss a stride.
struct Slot {
  int ahead;  // a head's count of exits looked at; an exit's target
  int name;   // a head's node; an exit's edge
};

constexpr int last_exit = -1;

std::vector<Slot> lay_out(std::span<const Edge> edges, std::vector<int>& heads) {
  for (const auto [u, v] : edges) ++heads[u], ++heads[v];
  int total = 0;
  for (int& head : heads) {
    const int degree = std::exchange(head, total);
    total += degree + 2;
  }
  std::vector<Slot> slots(total, {0, last_exit});
  for (City node = 0; node < std::ssize(heads); ++node) slots[heads[node]].name = node;
  for (int edge = 0; edge < std::ssize(edges); ++edge) {
    const int u = heads[edges[edge].u];
    const int v = heads[edges[edge].v];
    slots[u + ++slots[u].ahead] = {v, edge};
    slots[v + ++slots[v].ahead] = {u, edge};
  }
  for (const int head : heads) slots[head].ahead = 0;
  return slots;
}

}  // namespace

std::vector<Stride> euler_circuit(City nodes, std::span<const Edge> edges, City start) {
  std::vector<int> heads(nodes);
  std::vector<Slot> slots = lay_out(edges, heads);
  std::vector<bool> is_used(edges.size());
  // The trail grows from the front, with heads for nodes, and the finished circuit from the back.
  std::vector<Stride> strides(edges.size());
  std::size_t trail = 0;
  std::size_t done = strides.size();
  for (int at = heads[start]; done > 0;) {
    const Slot exit = slots[at + slots[at].ahead + 1];
    if (exit.name == last_exit) {
      const Stride back = strides[--trail];
      at = back.from;
      strides[--done] = {slots[at].name, back.edge};
      continue;
    }
    ++slots[at].ahead;
    if (is_used[exit.name]) continue;
    is_used[exit.name] = true;
    strides[trail++] = {std::exchange(at, exit.ahead), exit.name};
  }
  return strides;
}

}  // namespace tsp12
