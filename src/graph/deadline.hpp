// The only clock. It may stop a search, and must decide nothing else.
#pragma once

#include <chrono>
#include <cstdint>
#include <limits>

namespace tsp12 {

// For the searches that count their work, in steps of roughly ten nanoseconds.
constexpr std::int64_t work_between_clock_checks = 100'000;

class Deadline {
 public:
  explicit Deadline(double seconds = std::numeric_limits<double>::infinity()) : limit_(seconds) {}

  double elapsed() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }
  double remaining() const { return limit_ - elapsed(); }
  // Reading the clock leaves WebAssembly: ask once in some thousands of cheap operations.
  bool passed() const { return remaining() <= 0; }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
  double limit_;
};

}  // namespace tsp12
