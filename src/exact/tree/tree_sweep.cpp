#include "exact/tree/tree_sweep.hpp"

#include <algorithm>
#include <utility>

namespace tsp12 {
namespace {

constexpr int tiny_table = 32;

// Each part waits in a list, for the first of its border cities in the order.
class Bags {
 public:
  Bags(Parts& parts, std::span<const City> order, SweepLimits limits, const Deadline& deadline)
      : parts_(parts),
        limits_(limits),
        deadline_(deadline),
        turn_(parts.kernel().graph.n(), static_cast<int>(order.size())),
        head_(order.size() + 1, no_part) {
    for (int index = 0; index < std::ssize(order); ++index) turn_[order[index]] = index;
    for (int part = 0; part < parts.count(); ++part) file(part);
  }

  bool out_of_time() { return ++looks_ % 64 == 0 && deadline_.passed(); }

  void file(int part) {
    int first = static_cast<int>(head_.size()) - 1;
    for (const BorderCity& border : parts_[part].border) {
      first = std::min(first, turn_[border.city]);
    }
    next_.resize(parts_.count());
    next_[part] = std::exchange(head_[first], part);
  }

  std::vector<int> take(int turn) {
    std::vector<int> bag;
    for (int part = std::exchange(head_[turn], no_part); part != no_part; part = next_[part]) {
      bag.push_back(part);
    }
    return bag;
  }

  // Joins the parts, the smallest first, until one is left or the last two cannot be joined.
  void join(std::vector<int>& bag) {
    std::vector<std::uint64_t> keys;
    keys.reserve(bag.size());
    for (const int part : bag) keys.push_back(std::uint64_t{parts_[part].ways.size()} << 32 | part);
    std::sort(keys.begin(), keys.end());
    std::copy(keys.begin(), keys.end(), bag.rbegin());
    while (bag.size() > 1 && !parts_.refuted()) {
      if (parts_.work() > limits_.work || parts_.is_full()) limits_.most_ways = tiny_table;
      const int whole = parts_.join(bag.back(), bag.end()[-2], limits_.most_ways, deadline_);
      if (whole == no_part) return;
      bag.pop_back();
      bag.back() = whole;
    }
  }

 private:
  Parts& parts_;
  SweepLimits limits_;
  const Deadline& deadline_;
  std::vector<int> turn_;  // by city
  std::vector<int> head_;  // by turn, and last for the parts that wait for none
  std::vector<int> next_;  // by part
  int looks_ = 0;
};

}  // namespace

std::optional<std::vector<Edge>> sweep_for_cycle(Parts& parts, std::span<const City> order,
                                                 SweepLimits limits, const Deadline& deadline) {
  Bags bags(parts, order, limits, deadline);
  // A city that borders a part left unjoined can never become an inner one.
  std::vector<bool> stuck(parts.kernel().graph.n());
  for (int turn = 0; turn < std::ssize(order) && !parts.refuted() && !bags.out_of_time(); ++turn) {
    std::vector<int> bag = bags.take(turn);
    if (!stuck[order[turn]]) bags.join(bag);
    if (!stuck[order[turn]] && bag.size() == 1) {
      bags.file(bag[0]);
      continue;
    }
    for (const int part : bag) {
      for (const BorderCity& border : parts[part].border) stuck[border.city] = true;
    }
  }
  const int last = parts.count() - 1;
  if (parts.refuted() || !parts[last].border.empty()) return std::nullopt;
  std::vector<Edge> cycle;
  parts.unfold(last, 0, cycle);
  return cycle;
}

std::optional<Trails> sweep_for_paths(Parts& parts, std::span<const City> order, SweepLimits limits,
                                      const Deadline& deadline) {
  const Kernel& kernel = parts.kernel();
  const City n = kernel.graph.n();
  Bags bags(parts, order, limits, deadline);
  std::vector<bool> released(n, true);
  for (const City city : order) released[city] = false;
  const auto release = [&](int part) {
    Slots slots = 0;
    for (int slot = 0; slot < std::ssize(parts[part].border); ++slot) {
      if (released[parts[part].border[slot].city]) slots |= 1U << slot;
    }
    return slots == 0 ? part : parts.release(part, slots);
  };
  for (int turn = 0; turn < std::ssize(order); ++turn) {
    std::vector<int> bag = bags.take(turn);
    while (!bag.empty()) {
      if (bags.out_of_time()) return std::nullopt;
      for (int& part : bag) part = release(part);
      if (!released[order[turn]]) bags.join(bag);
      if (released[order[turn]] || bag.size() == 1) break;
      // A city of high degree is the least likely to be a bottleneck.
      std::pair loosest{-1, no_city};
      for (const int part : {bag.back(), bag.end()[-2]}) {
        for (const BorderCity& border : parts[part].border) {
          loosest = std::max(loosest, {kernel.graph.degree(border.city), border.city});
        }
      }
      released[loosest.second] = true;
    }
    for (const int part : bag) bags.file(part);
  }
  Trails result{0, static_cast<int>(std::count(released.begin(), released.end(), true)), {}};
  for (int part : bags.take(static_cast<int>(order.size()))) {
    part = release(part);
    result.missing += parts[part].ways[0].missing;
    parts.unfold(part, 0, result.edges);
  }
  return result;
}

}  // namespace tsp12
