#include "exact/tree/tree_sweep.hpp"

#include <algorithm>
#include <utility>

namespace tsp12 {
namespace {

// The states that a part may have once the work or the memory is spent. Joins this small cost next
// to nothing, and still shrink the problem.
constexpr int tiny_table = 32;
constexpr int calls_between_clock_checks = 64;

// Bucket elimination. Each city in the order has a bucket, and each part waits in the bucket of its
// earliest border city. So when a city's turn comes, its bucket holds the parts to be joined.
class Buckets {
 public:
  Buckets(Parts& parts, std::span<const City> order, SweepLimits limits, const Deadline& deadline)
      : parts_(parts),
        limits_(limits),
        deadline_(deadline),
        position_(parts.kernel().graph.n(), static_cast<int>(order.size())),
        head_(order.size() + 1, no_part) {
    for (int index = 0; index < std::ssize(order); ++index) position_[order[index]] = index;
    for (int part = 0; part < parts.count(); ++part) insert(part);
  }

  bool out_of_time() { return ++calls_ % calls_between_clock_checks == 0 && deadline_.passed(); }

  void insert(int part) {
    int first = static_cast<int>(head_.size()) - 1;
    for (const BorderCity& border : parts_[part].border) {
      first = std::min(first, position_[border.city]);
    }
    next_.resize(parts_.count());
    next_[part] = std::exchange(head_[first], part);
  }

  std::vector<int> take(int position) {
    std::vector<int> bucket;
    for (int part = std::exchange(head_[position], no_part); part != no_part; part = next_[part]) {
      bucket.push_back(part);
    }
    return bucket;
  }

  // Joins the parts, the smallest tables first, until one is left or the last two cannot be joined.
  void join(std::vector<int>& bucket) {
    std::vector<std::uint64_t> keys;
    keys.reserve(bucket.size());
    for (const int part : bucket)
      keys.push_back(std::uint64_t{parts_[part].states.size()} << 32 | part);
    std::sort(keys.begin(), keys.end());
    std::copy(keys.begin(), keys.end(), bucket.rbegin());
    while (bucket.size() > 1 && !parts_.refuted()) {
      if (parts_.work() > limits_.work || parts_.is_full()) limits_.most_states = tiny_table;
      const int whole =
          parts_.join(bucket.back(), bucket.end()[-2], limits_.most_states, deadline_);
      if (whole == no_part) return;
      bucket.pop_back();
      bucket.back() = whole;
    }
  }

 private:
  Parts& parts_;
  SweepLimits limits_;
  const Deadline& deadline_;
  std::vector<int> position_;  // by city: its place in the order
  std::vector<int> head_;      // each bucket's first part; the last bucket is for no city
  std::vector<int> next_;      // by part: the next in its bucket
  int calls_ = 0;
};

}  // namespace

std::optional<std::vector<Edge>> sweep_for_cycle(Parts& parts, std::span<const City> order,
                                                 SweepLimits limits, const Deadline& deadline) {
  Buckets buckets(parts, order, limits, deadline);
  // A city that borders a part left unjoined can never become an inner one.
  std::vector<bool> stuck(parts.kernel().graph.n());
  for (int position = 0; position < std::ssize(order) && !parts.refuted() && !buckets.out_of_time();
       ++position) {
    std::vector<int> bucket = buckets.take(position);
    if (!stuck[order[position]]) buckets.join(bucket);
    if (!stuck[order[position]] && bucket.size() == 1) {
      buckets.insert(bucket[0]);
      continue;
    }
    for (const int part : bucket) {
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
  Buckets buckets(parts, order, limits, deadline);
  std::vector<bool> released(n, true);
  for (const City city : order) released[city] = false;
  const auto release = [&](int part) {
    Slots slots = 0;
    for (int slot = 0; slot < std::ssize(parts[part].border); ++slot) {
      if (released[parts[part].border[slot].city]) slots |= 1U << slot;
    }
    return slots == 0 ? part : parts.release(part, slots);
  };
  for (int position = 0; position < std::ssize(order); ++position) {
    std::vector<int> bucket = buckets.take(position);
    while (!bucket.empty()) {
      if (buckets.out_of_time()) return std::nullopt;
      for (int& part : bucket) part = release(part);
      if (!released[order[position]]) buckets.join(bucket);
      if (released[order[position]] || bucket.size() == 1) break;
      // The last two parts could not be joined, so one of their border cities is released. That of
      // highest degree is the least likely to be a bottleneck, and so to weaken the bound.
      std::pair highest_degree{-1, no_city};
      for (const int part : {bucket.back(), bucket.end()[-2]}) {
        for (const BorderCity& border : parts[part].border) {
          highest_degree =
              std::max(highest_degree, {kernel.graph.degree(border.city), border.city});
        }
      }
      released[highest_degree.second] = true;
    }
    for (const int part : bucket) buckets.insert(part);
  }
  Trails result{0, static_cast<int>(std::count(released.begin(), released.end(), true)), {}};
  for (int part : buckets.take(static_cast<int>(order.size()))) {
    part = release(part);
    result.missing += parts[part].states[0].missing;
    parts.unfold(part, 0, result.edges);
  }
  return result;
}

}  // namespace tsp12
