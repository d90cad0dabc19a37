#include "exact/tree/parts.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "exact/tree/pairings.hpp"
#include "exact/tree/trails.hpp"

namespace tsp12 {
namespace {

// What each operation adds to the counted work: a join as such, a pair of states combined, a state
// stored, and testing a state of the first half against the runs of the second.
constexpr int work_of_join = 40;
constexpr int work_of_pair = 3;
constexpr int work_of_state = 6;
constexpr int work_of_test = 2;
constexpr int runs_per_unit_of_work = 4;
// Many pairs can give the same few states, so a join also fails after this many pairs for each
// state that it is allowed.
constexpr std::int64_t most_pairs_per_state = 64;
constexpr std::int64_t most_bytes = 300'000'000;  // in states and origins

}  // namespace

// The union of the borders of two halves, and the degree that each slot may have, given the edges
// that its city has outside both.
struct Parts::JointBorder {
  std::array<BorderCity, most_slots> cities;
  int size = 0;
  Slots hubs = 0;
  Slots shared = 0;                 // on the border of both halves
  Slots forgotten = 0;              // with no edge left outside, so that they become inner cities
  std::array<Slots, 2> at_least{};  // the slots that need at least one edge, and at least two
  std::array<Slots, 2> below{};     // the slots that must have fewer than one, and than two
  bool may_close = false;           // the two halves touch every city, so a cycle may close

  Slots all() const { return (1U << size) - 1; }

  // Whether these degrees are allowed in the slots `among`.
  bool allows(Slots ends, Slots full, Slots among) const {
    const Slots used = ends | full;
    return (among & ((at_least[0] & ~used) | (at_least[1] & ~full) | (below[0] & used) |
                     (below[1] & full))) == 0;
  }
};

Parts::Parts(const Kernel& kernel, bool closed, City first_hub)
    : kernel_(kernel), closed_(closed), first_hub_(first_hub), edges_(kernel.graph.edges()) {
  parts_.reserve(2 * edges_.size());
  for (const Edge edge : edges_) add_edge(edge);
}

bool Parts::is_full() const { return bytes_ > most_bytes; }

void Parts::add_slot(JointBorder& joint, BorderCity city) const {
  const Slots slot = 1U << joint.size;
  joint.cities[joint.size++] = city;
  if (city.city >= first_hub_) joint.hubs |= slot;
  if (city.edges_outside == 0) joint.forgotten |= slot;
  for (const int edges : {1, 2}) {
    if (closed_ && edges + city.edges_outside <= 2) joint.at_least[edges - 1] |= slot;
    if (edges + city.forced_outside > 2) joint.below[edges - 1] |= slot;
  }
}

State Parts::moved(const State& state, const SlotMap& to) const {
  return closed_ ? pairings::moved(state, to) : trails::moved(state, to);
}

// Takes cities off the border, as a forget node of a tree decomposition does. For a cycle,
// JointBorder::allows() has already made sure that each has two edges.
void Parts::forget(State& state, Slots slots) const {
  if (closed_) {
    state.full &= ~slots;
  } else if (slots != 0) {
    trails::forget(state, slots);
  }
}

// The origin of an edge's state is the number of times that it takes the edge.
void Parts::add_edge(Edge edge) {
  const bool forced = kernel_.forced.contains(edge.u, edge.v);
  JointBorder joint;
  for (const City city : {edge.u, edge.v}) {
    add_slot(joint,
             {city, kernel_.graph.degree(city) - 1, kernel_.forced.degree(city) - int{forced}});
  }
  found_.clear();
  for (std::uint32_t times = forced ? 1 : 0; times <= (joint.hubs == 0 ? 1U : 2U); ++times) {
    State state = closed_ ? pairings::edges(times) : trails::edges(times, joint.hubs);
    if (!joint.allows(state.ends, state.full, joint.all())) continue;
    forget(state, joint.forgotten);
    found_.offer(state, {times, 0});
  }
  finish(joint, no_part, no_part);
}

int Parts::join(int first, int second, int most_states, const Deadline& deadline) {
  if (parts_[first].states.size() < parts_[second].states.size()) std::swap(first, second);
  const std::array<const Part*, 2> halves{&parts_[first], &parts_[second]};
  JointBorder joint;
  std::array<SlotMap, 2> slots;
  for (std::size_t i = 0, j = 0; i < halves[0]->border.size() || j < halves[1]->border.size();) {
    if (joint.size == most_slots) return no_part;
    const BorderCity* a = i < halves[0]->border.size() ? &halves[0]->border[i] : nullptr;
    const BorderCity* b = j < halves[1]->border.size() ? &halves[1]->border[j] : nullptr;
    const bool in_a = b == nullptr || (a != nullptr && a->city <= b->city);
    const bool in_b = a == nullptr || (b != nullptr && b->city <= a->city);
    if (in_a) slots[0][i++] = joint.size;
    if (in_b) slots[1][j++] = joint.size;
    BorderCity city = in_a ? *a : *b;
    if (in_a && in_b) {
      joint.shared |= 1U << joint.size;
      city.edges_outside += b->edges_outside - kernel_.graph.degree(city.city);
      city.forced_outside += b->forced_outside - kernel_.forced.degree(city.city);
    }
    add_slot(joint, city);
  }
  const int inner = halves[0]->inner_cities + halves[1]->inner_cities;
  joint.may_close = closed_ && inner + joint.size == kernel_.graph.n();
  for (const int side : {0, 1}) {
    halves_[side].clear();
    for (const State& state : halves[side]->states)
      halves_[side].push_back(moved(state, slots[side]));
  }
  return combine(joint, most_states, deadline) ? finish(joint, first, second) : no_part;
}

// Fills `found_` with the combinations of a state of each half. Only the shared slots can make two
// states clash. So the second half's states are sorted by their degrees there, and each run of
// equal degrees is tested once. An entry of `sorted_` has those degrees in its high 32 bits and a
// state's index below them; an entry of `runs_` has the place where its run ends instead.
bool Parts::combine(const JointBorder& joint, int most_states, const Deadline& deadline) {
  const auto& [firsts, seconds] = halves_;
  const Slots shared = joint.shared & ~joint.hubs;
  sorted_.clear();
  for (std::size_t index = 0; index < seconds.size(); ++index) {
    const std::uint64_t degrees = seconds[index].degrees() & (shared << 16 | shared);
    sorted_.push_back(degrees << 32 | index);
  }
  std::sort(sorted_.begin(), sorted_.end());
  runs_.clear();
  for (std::size_t place = 1; place <= sorted_.size(); ++place) {
    if (place < sorted_.size() && sorted_[place] >> 32 == sorted_[place - 1] >> 32) continue;
    runs_.push_back(sorted_[place - 1] >> 32 << 32 | place);
  }
  found_.clear();
  const std::int64_t stop = work_ + most_pairs_per_state * work_of_pair * most_states;
  work_ += work_of_join;
  for (std::uint32_t first = 0; first < firsts.size(); ++first) {
    const State& state = firsts[first];
    std::uint32_t next = 0;
    for (const std::uint64_t run : runs_) {
      std::uint32_t place = std::exchange(next, static_cast<std::uint32_t>(run));
      const Slots ends = run >> 48;
      const Slots full = run >> 32 & 0xFFFF;
      if (((state.full & (ends | full)) | (state.ends & full)) != 0 ||
          !joint.allows(state.ends ^ ends, state.full | full | (state.ends & ends), shared)) {
        continue;
      }
      work_ += work_of_pair * (next - place);
      for (; place < next; ++place) {
        const auto second = static_cast<std::uint32_t>(sorted_[place]);
        State both = state;
        if (closed_) {
          // Only a Hamiltonian cycle may close. Inner cities have two edges, so if the halves touch
          // every city and every slot is full, a single cycle holds them all.
          const int cycles = pairings::add(both, seconds[second]);
          if (cycles > int{joint.may_close && both.full == joint.all()}) continue;
        } else {
          trails::add(both, seconds[second], joint.hubs);
        }
        forget(both, joint.forgotten);
        found_.offer(both, {first, second});
      }
    }
    work_ += work_of_test + std::ssize(runs_) / runs_per_unit_of_work;
    if (work_ > stop || found_.size() > most_states) return false;
    if (work_ < next_clock_check_) continue;
    if (deadline.passed()) return false;
    next_clock_check_ = work_ + work_between_clock_checks;
  }
  return true;
}

int Parts::release(int part, Slots slots) {
  JointBorder joint;
  for (const BorderCity& city : parts_[part].border) add_slot(joint, city);
  joint.forgotten = slots;
  found_.clear();
  for (std::uint32_t index = 0; index < parts_[part].states.size(); ++index) {
    State state = parts_[part].states[index];
    trails::release(state, slots);
    found_.offer(state, {index, 0});
  }
  work_ += work_of_pair * std::ssize(parts_[part].states);
  return finish(joint, part, no_part);
}

// Marks a half as joined, and frees the states that are no longer needed.
void Parts::absorb(int half, Part& whole) {
  if (half == no_part) return;
  Part& part = parts_[half];
  part.joined = true;
  whole.inner_cities += part.inner_cities;
  if (!closed_ || part.states.size() > most_states_remembered) {
    bytes_ -= part.states.size() * sizeof(State);
    part.states = std::vector<State>();
    part.border = std::vector<BorderCity>();
  }
}

// Makes a new part from the states in `found_`, after pruning them, and returns its number.
int Parts::finish(const JointBorder& joint, int first, int second) {
  Part part;
  part.first = first;
  part.second = second;
  part.inner_cities = std::popcount(joint.forgotten);
  absorb(first, part);
  absorb(second, part);
  SlotMap slots;
  part.border.reserve(joint.size - std::popcount(joint.forgotten));
  for_each_slot(joint.all() & ~joint.forgotten, [&](int slot) {
    slots[slot] = part.border.size();
    part.border.push_back(joint.cities[slot]);
  });
  if (found_.size() > 2) {
    work_ += closed_ ? pairings::prune(found_) : trails::prune(found_, joint.hubs);
  }
  found_.copy_to(part.states, part.origins);
  if (joint.forgotten != 0) {
    for (State& state : part.states) state = moved(state, slots);
  }
  work_ += work_of_join + work_of_state * found_.size();
  bytes_ += part.states.size() * (sizeof(State) + sizeof(Origin));
  refuted_ |= part.states.empty();
  assert(closed_ || !refuted_);
  parts_.push_back(std::move(part));
  return count() - 1;
}

void Parts::unfold(int part, int state, std::vector<Edge>& edges) const {
  std::vector<std::pair<int, std::uint32_t>> waiting{{part, state}};
  while (!waiting.empty()) {
    const auto [index, chosen] = waiting.back();
    waiting.pop_back();
    const Origin origin = parts_[index].origins[chosen];
    const Part& whole = parts_[index];
    if (whole.first == no_part) edges.insert(edges.end(), origin.first, edges_[index]);
    if (whole.first != no_part) waiting.emplace_back(whole.first, origin.first);
    if (whole.second != no_part) waiting.emplace_back(whole.second, origin.second);
  }
}

}  // namespace tsp12
