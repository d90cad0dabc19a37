#include "exact/tree/trails.hpp"

#include <algorithm>

namespace tsp12::trails {
namespace {

// The classes of a state, as a label for each slot. Labels take four bits each of one word, so that
// a whole class is relabelled at once. A class's label is 1 + its lowest slot, and the open class's
// is 0. `State::connections` holds the XOR of that word with the one in which each slot is by
// itself, so that 0 means no connection.
class Classes {
 public:
  explicit Classes(const State& state) : labels_(state.connections ^ apart) {}

  std::uint64_t connections() const { return labels_ ^ apart; }
  int label(int slot) const { return static_cast<int>(labels_ >> 4 * slot & 15); }

  void connect(int a, int b) { merge(label(a), label(b)); }
  void open(int slot) { merge(label(slot), 0); }

  // Connects whatever is connected in `other`. Returns the number of classes lost.
  int absorb(const State& other) {
    const Classes theirs(other);
    int merges = 0;
    for (std::uint64_t rest = nonzero(other.connections); rest != 0; rest &= rest - 1) {
      const int slot = std::countr_zero(rest) / 4;
      const int lowest = theirs.label(slot) - 1;
      merges += int{merge(label(slot), lowest < 0 ? 0 : label(lowest))};
    }
    return merges;
  }

  // Takes a slot out of its class. Returns true if that leaves the class empty and it was not the
  // open one: its component is then a closed trail.
  bool remove(int slot) {
    const int old = label(slot);
    if (old != slot + 1) {
      labels_ ^= static_cast<std::uint64_t>(old ^ (slot + 1)) << 4 * slot;
      return false;
    }
    const std::uint64_t others = members(old) & ~(std::uint64_t{1} << 4 * slot);
    if (others != 0) labels_ ^= others * (old ^ (std::countr_zero(others) / 4 + 1));
    return others == 0;
  }

 private:
  static constexpr std::uint64_t apart = 0x0FEDCBA987654321;
  static constexpr std::uint64_t each = 0x0111111111111111;

  // These two return a set of slots as a word with the lowest of each member's four bits set.
  static std::uint64_t nonzero(std::uint64_t word) {
    word |= word >> 2;
    return (word | word >> 1) & each;
  }
  std::uint64_t members(int label) const { return nonzero(labels_ ^ each * label) ^ each; }

  bool merge(int a, int b) {
    labels_ ^= members(std::max(a, b)) * (a ^ b);
    return a != b;
  }

  std::uint64_t labels_;
};

// Whether `better` can take the place of `worse` in any answer, at no more cost and with the same
// edges outside the part. It must not give any city more edges. Each degree of difference then adds
// at most one end, at a hub too, and the slot's class counts as open. Each connection of `worse`
// that is still lacking may leave one more closed trail, which costs two. All that must be paid for
// by what `better` misses less.
bool replaces(const State& better, const State& worse, Slots hubs) {
  const Slots changed = better.ends ^ worse.ends;
  const Slots emptied = worse.full & ~(better.full | better.ends);
  const Slots fuller = (better.full & ~worse.full) | (better.ends & changed & ~(worse.full | hubs));
  if (fuller != 0) return false;
  const int spare =
      worse.missing - better.missing - std::popcount(changed) - 2 * std::popcount(emptied);
  if (spare < 0) return false;
  Classes classes(better);
  for_each_slot(changed | emptied, [&](int slot) { classes.open(slot); });
  return 2 * classes.absorb(worse) <= spare;
}

}  // namespace

State edges(int count, Slots hubs) {
  State state;
  if (count == 1) {
    Classes classes(state);
    classes.connect(0, 1);
    state.connections = classes.connections();
    state.ends = 3;
  }
  if (count == 2) state.full = 3 & ~hubs;
  return state;
}

void add(State& state, const State& other, Slots hubs) {
  const Slots filled = state.ends & other.ends & ~hubs;
  Classes classes(state);
  classes.absorb(other);
  for_each_slot(filled, [&](int slot) { state.missing += 2 * int{classes.remove(slot)}; });
  state.connections = classes.connections();
  state.ends ^= other.ends;
  state.full |= other.full | filled;
  state.missing += other.missing;
}

// A city with no edge is treated like a hub of even degree that is by itself: as a closed trail,
// which rightly misses two.
void forget(State& state, Slots slots) {
  Classes classes(state);
  for_each_slot(slots & state.ends, [&](int slot) {
    classes.open(slot);
    ++state.missing;
  });
  for_each_slot(slots & ~state.full,
                [&](int slot) { state.missing += 2 * int{classes.remove(slot)}; });
  state.connections = classes.connections();
  state.ends &= ~slots;
  state.full &= ~slots;
}

void release(State& state, Slots slots) {
  Classes classes(state);
  for_each_slot(slots, [&](int slot) {
    classes.open(slot);
    classes.remove(slot);
  });
  state.connections = classes.connections();
  state.ends &= ~slots;
  state.full &= ~slots;
}

State moved(const State& state, const SlotMap& to) {
  State result{.missing = state.missing};
  for_each_slot(state.full, [&](int slot) { result.full |= 1 << to[slot]; });
  for_each_slot(state.ends, [&](int slot) { result.ends |= 1 << to[slot]; });
  const Classes classes(state);
  for (int slot = 0; state.connections >> 4 * slot != 0; ++slot) {
    if (state.connection(slot) == 0) continue;
    const int label = classes.label(slot);
    result.set_connection(to[slot], (label == 0 ? 0 : to[label - 1] + 1) ^ (to[slot] + 1));
  }
  return result;
}

// A state can be replaced only by one that misses less, or by one with the same degrees. The first
// pass tries the former and the second the latter.
std::int64_t prune(StateTable& table, Slots hubs) {
  // Each state is compared with at most this many others, so that pruning is not quadratic.
  constexpr std::size_t most_rivals = 400;
  // For the counted work. A comparison in the first pass usually fails at once, and is one step.
  constexpr int steps_in_second_pass = 8;
  constexpr int steps_per_unit_of_work = 4;
  std::vector<std::uint64_t> keys(table.size());
  for (int index = 0; index < table.size(); ++index) {
    keys[index] = static_cast<std::uint64_t>(table[index].missing) << 32 | index;
  }
  std::sort(keys.begin(), keys.end());
  std::int64_t steps = 0;
  std::vector<State> rivals;
  std::size_t cheaper = 0;
  for (std::uint64_t& key : keys) {
    const auto index = static_cast<int>(key & 0xFFFFFFFF);
    const State& state = table[index];
    while (cheaper < rivals.size() && rivals[cheaper].missing < state.missing) ++cheaper;
    std::size_t rival = 0;
    while (rival < cheaper && !replaces(rivals[rival], state, hubs)) ++rival;
    steps += static_cast<std::int64_t>(rival);
    if (rival < cheaper) {
      table.drop(index);
    } else if (rivals.size() < most_rivals) {
      rivals.push_back(state);
    }
    key = std::uint64_t{state.degrees()} << 32 | index;
  }
  std::erase_if(keys, [&](std::uint64_t key) { return table.is_dropped(key & 0xFFFFFFFF); });
  std::sort(keys.begin(), keys.end());
  for (std::size_t first = 0, last = 0; first < keys.size(); first = last) {
    while (last < keys.size() && keys[last] >> 32 == keys[first] >> 32) ++last;
    for (std::size_t place = first; place < last; ++place) {
      const auto index = static_cast<int>(keys[place] & 0xFFFFFFFF);
      for (std::size_t other = first; other < last && other < first + most_rivals; ++other) {
        const auto rival = static_cast<int>(keys[other] & 0xFFFFFFFF);
        if (rival == index || table.is_dropped(rival)) continue;
        steps += steps_in_second_pass;
        if (!replaces(table[rival], table[index], hubs)) continue;
        table.drop(index);
        break;
      }
    }
  }
  return steps / steps_per_unit_of_work + work_to_prune_state * table.size();
}

}  // namespace tsp12::trails
