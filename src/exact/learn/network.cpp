#include "exact/learn/network.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace tsp12 {
namespace {

using StateSet = std::uint32_t;  // a set of one part's states

// A link between two slots of a gadget, and the states that take it.
struct Use {
  int a;  // slots
  int b;
  StateSet states;
};

// The links that stand for the paths of each state. A full slot lies inside one of those paths. It
// makes no difference outside the part which one, so the first path is routed through them all.
std::vector<Use> links_through(const Part& part) {
  std::vector<Use> uses;
  for (std::size_t index = 0; index < part.states.size(); ++index) {
    const auto use = [&](int from, int to) {
      const int a = std::min(from, to);
      const int b = std::max(from, to);
      auto known = std::find_if(uses.begin(), uses.end(),
                                [&](const Use& other) { return other.a == a && other.b == b; });
      if (known == uses.end()) known = uses.insert(known, {a, b, 0});
      known->states |= StateSet{1} << index;
    };
    const State& state = part.states[index];
    Slots full = state.full;
    for_each_slot(state.ends, [&](int slot) {
      const int last = state.connection(slot);
      if (last < slot) return;
      for_each_slot(std::exchange(full, 0), [&](int via) { use(std::exchange(slot, via), via); });
      use(slot, last);
    });
  }
  return uses;
}

constexpr int unusable = std::numeric_limits<int>::max();

// Roughly what a part costs the search as one gadget: its links, and the variables and clauses that
// choose its state. A choice between two states needs one variable and no clause.
int weight_of(const Part& part) {
  const int states = static_cast<int>(part.states.size());
  if (states == 0 || part.states.size() > most_states_remembered) return unusable;
  // A state that is a whole cycle has no ends, so links cannot stand for it.
  const auto is_cycle = [&](const State& state) {
    return state.ends == 0 && (state.full != 0 || part.inner_cities > 0);
  };
  if (std::any_of(part.states.begin(), part.states.end(), is_cycle)) return unusable;
  return static_cast<int>(links_through(part).size()) + (states <= 2 ? states - 1 : 2 * states);
}

class Builder {
 public:
  explicit Builder(const Parts& parts) : parts_(parts), node_of_(parts.kernel().graph.n(), -1) {}

  void add_gadget(int index) {
    const Part& part = parts_[index];
    const int count = static_cast<int>(part.states.size());
    all_ = ~StateSet{0} >> (32 - count);
    known_.assign(1, {all_, always});
    for (int state = 0; state < count; ++state) {
      const Literal literal = literal_for(StateSet{1} << state);
      std::vector<Edge> edges;
      parts_.unfold(index, state, edges);
      for (const Edge edge : edges) network_.meanings.push_back({literal, edge});
    }
    for (const BorderCity& border : part.border) {
      if (node_of_[border.city] < 0) node_of_[border.city] = network_.nodes++;
    }
    for (const auto [a, b, states] : links_through(part)) {
      network_.links.push_back(
          {node_of_[part.border[a].city], node_of_[part.border[b].city], literal_for(states)});
    }
    if (count > 2) {
      for (const auto& [states, literal] : known_) {
        add_equivalence(states, literal);
        if (states != all_) add_equivalence(all_ & ~states, negation(literal));
      }
    }
  }

  Network network() && { return std::move(network_); }

 private:
  // A literal that holds when the gadget's state is one of these.
  Literal literal_for(StateSet states) {
    for (const auto& [known, literal] : known_) {
      if (known == states) return literal;
      if (known == (all_ & ~states)) return negation(literal);
    }
    // The search first tries a variable as true, and that should take the edge. A lone edge has two
    // states, of which the second takes it, so the first gets the negated literal.
    const bool flip = all_ == 3 && states == 1;
    known_.emplace_back(states, 2 * network_.variables++ + int{flip});
    return known_.back().second;
  }

  // Adds clauses which say that the literal holds if and only if one of these states does.
  void add_equivalence(StateSet states, Literal literal) {
    std::vector<Literal> some{negation(literal)};
    for_each_slot(states, [&](int state) {
      some.push_back(literal_for(StateSet{1} << state));
      network_.clauses.push_back({negation(some.back()), literal});
    });
    network_.clauses.push_back(std::move(some));
  }

  const Parts& parts_;
  Network network_;
  std::vector<int> node_of_;
  StateSet all_ = 0;  // of the gadget in hand
  std::vector<std::pair<StateSet, Literal>> known_;
};

}  // namespace

Network network_of(const Parts& parts) {
  // From the edges up, decide whether each part is cheaper as one gadget or as its two halves. Then
  // go down from the parts that were never joined, and take the first on each branch that is not
  // split.
  std::vector<int> weight(parts.count());
  std::vector<bool> is_split(parts.count());
  for (int index = 0; index < parts.count(); ++index) {
    const Part& part = parts[index];
    weight[index] = weight_of(part);
    if (part.first == no_part) continue;
    const int halves = weight[part.first] + weight[part.second];
    is_split[index] = halves < weight[index];
    if (is_split[index]) weight[index] = halves;
  }
  Builder builder(parts);
  std::vector<bool> is_exposed(parts.count());
  for (int index = parts.count() - 1; index >= 0; --index) {
    const Part& part = parts[index];
    if (part.joined && !is_exposed[index]) continue;
    if (is_split[index]) {
      is_exposed[part.first] = is_exposed[part.second] = true;
    } else {
      builder.add_gadget(index);
    }
  }
  return std::move(builder).network();
}

}  // namespace tsp12
