#include "exact/tree/trails.hpp"

#include <algorithm>

namespace tsp12::trails {
namespace {

// A label for each slot, four bits each, so that a whole class is relabelled at once. A class's
// label is 1 + its lowest slot, and the open one's is 0. A way's ties are the difference from each
// slot being by itself.
class Classes {
 public:
  explicit Classes(const Way& way) : labels_(way.ties ^ apart) {}

  std::uint64_t ties() const { return labels_ ^ apart; }
  int label(int slot) const { return static_cast<int>(labels_ >> 4 * slot & 15); }

  void connect(int a, int b) { merge(label(a), label(b)); }
  void open(int slot) { merge(label(slot), 0); }

  // Connects whatever is connected in `other`. Returns the number of classes lost.
  int absorb(const Way& other) {
    const Classes theirs(other);
    int merges = 0;
    for (std::uint64_t rest = nonzero(other.ties); rest != 0; rest &= rest - 1) {
      const int slot = std::countr_zero(rest) / 4;
      const int lowest = theirs.label(slot) - 1;
      merges += int{merge(label(slot), lowest < 0 ? 0 : label(lowest))};
    }
    return merges;
  }

  // Takes a slot out of its class. True if it was the last of one that is not open.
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

  // Sets of slots here have the lowest of each slot's four bits.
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

// Whether `better` can replace `worse` with nothing changed outside. Each degree of difference
// costs at most one, and opens that slot's class; so does a hub that turns even, as it saves one.
// Each connection that is then still lacking may leave one more component to open.
bool replaces(const Way& better, const Way& worse, Slots hubs) {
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

Way edges(int count, Slots hubs) {
  Way way;
  if (count == 1) {
    Classes classes(way);
    classes.connect(0, 1);
    way.ties = classes.ties();
    way.ends = 3;
  }
  if (count == 2) way.full = 3 & ~hubs;
  return way;
}

void add(Way& way, const Way& other, Slots hubs) {
  const Slots filled = way.ends & other.ends & ~hubs;
  Classes classes(way);
  classes.absorb(other);
  for_each_slot(filled, [&](int slot) { way.missing += 2 * int{classes.remove(slot)}; });
  way.ties = classes.ties();
  way.ends ^= other.ends;
  way.full |= other.full | filled;
  way.missing += other.missing;
}

// A city with no edge is a component that misses nothing yet, like an even hub by itself.
void retire(Way& way, Slots slots) {
  Classes classes(way);
  for_each_slot(slots & way.ends, [&](int slot) {
    classes.open(slot);
    ++way.missing;
  });
  for_each_slot(slots & ~way.full, [&](int slot) { way.missing += 2 * int{classes.remove(slot)}; });
  way.ties = classes.ties();
  way.ends &= ~slots;
  way.full &= ~slots;
}

void release(Way& way, Slots slots) {
  Classes classes(way);
  for_each_slot(slots, [&](int slot) {
    classes.open(slot);
    classes.remove(slot);
  });
  way.ties = classes.ties();
  way.ends &= ~slots;
  way.full &= ~slots;
}

Way moved(const Way& way, const SlotMap& to) {
  Way result{.missing = way.missing};
  for_each_slot(way.full, [&](int slot) { result.full |= 1 << to[slot]; });
  for_each_slot(way.ends, [&](int slot) { result.ends |= 1 << to[slot]; });
  const Classes classes(way);
  for (int slot = 0; way.ties >> 4 * slot != 0; ++slot) {
    if (way.tie(slot) == 0) continue;
    const int label = classes.label(slot);
    result.set_tie(to[slot], (label == 0 ? 0 : to[label - 1] + 1) ^ (to[slot] + 1));
  }
  return result;
}

// A way can be replaced only by one that misses less, or by one with the same degrees.
std::int64_t prune(WaySet& set, Slots hubs) {
  constexpr std::size_t most_rivals = 400;
  std::vector<std::uint64_t> keys(set.size());
  for (int index = 0; index < set.size(); ++index) {
    keys[index] = static_cast<std::uint64_t>(set[index].missing) << 32 | index;
  }
  std::sort(keys.begin(), keys.end());
  std::int64_t steps = 0;
  std::vector<Way> rivals;
  std::size_t cheaper = 0;
  for (std::uint64_t& key : keys) {
    const auto index = static_cast<int>(key & 0xFFFFFFFF);
    const Way& way = set[index];
    while (cheaper < rivals.size() && rivals[cheaper].missing < way.missing) ++cheaper;
    std::size_t rival = 0;
    while (rival < cheaper && !replaces(rivals[rival], way, hubs)) ++rival;
    steps += static_cast<std::int64_t>(rival);
    if (rival < cheaper) {
      set.drop(index);
    } else if (rivals.size() < most_rivals) {
      rivals.push_back(way);
    }
    key = std::uint64_t{way.degrees()} << 32 | index;
  }
  std::erase_if(keys, [&](std::uint64_t key) { return set.is_dropped(key & 0xFFFFFFFF); });
  std::sort(keys.begin(), keys.end());
  for (std::size_t first = 0, last = 0; first < keys.size(); first = last) {
    while (last < keys.size() && keys[last] >> 32 == keys[first] >> 32) ++last;
    for (std::size_t place = first; place < last; ++place) {
      const auto index = static_cast<int>(keys[place] & 0xFFFFFFFF);
      for (std::size_t other = first; other < last && other < first + most_rivals; ++other) {
        const auto rival = static_cast<int>(keys[other] & 0xFFFFFFFF);
        if (rival == index || set.is_dropped(rival)) continue;
        steps += 8;
        if (!replaces(set[rival], set[index], hubs)) continue;
        set.drop(index);
        break;
      }
    }
  }
  return steps / 4 + 6 * set.size();
}

}  // namespace tsp12::trails
