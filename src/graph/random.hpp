// SplitMix64 (Steele, Lea and Flood, 2014) with a bounded draw and a shuffle. Links depend on
// every output, which is why the standard library's, free to differ by platform, are not used.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace tsp12 {

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t z = state_ += 0x9E3779B97F4A7C15;
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
    z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
    return z ^ (z >> 31);
  }

  // Uniform in [0, bound), by Lemire's multiply and reject. Requires 0 < bound < 2^31.
  int below(std::uint32_t bound) {
    std::uint64_t product = (next() >> 32) * bound;
    if (static_cast<std::uint32_t>(product) < bound) {
      const std::uint32_t biased = (0U - bound) % bound;
      while (static_cast<std::uint32_t>(product) < biased) product = (next() >> 32) * bound;
    }
    return static_cast<int>(product >> 32);
  }

  int between(int lowest, int highest) { return lowest + below(highest - lowest + 1); }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (auto left = static_cast<std::uint32_t>(items.size()); left > 1; --left) {
      std::swap(items[left - 1], items[below(left)]);
    }
  }

 private:
  std::uint64_t state_;
};

}  // namespace tsp12
