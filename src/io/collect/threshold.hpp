// The distance up to which a pair counts as 1. It also samples the distances that it is shown, so
// that the user can be offered a threshold that suits them.
#pragma once

#include "io/io.hpp"

namespace tsp12::io {

class Threshold {
 public:
  explicit Threshold(std::optional<double> limit) : limit_(limit) {}

  explicit operator bool() const { return limit_.has_value(); }
  // The threshold, or 1 if none was given.
  double limit() const { return limit_.value_or(1); }
  // Also keeps a few thousand of the distances, evenly spread over all that it is shown.
  bool admits(double distance);
  // Points have too many pairs to show, so their reader estimates the range instead.
  void set_range(DistanceRange range) { range_ = range; }
  std::optional<DistanceRange> range(City n);

 private:
  std::optional<double> limit_;
  std::vector<double> kept_;
  std::int64_t count_ = 0;
  std::int64_t stride_ = 1;
  double longest_ = 0;
  std::optional<DistanceRange> range_;
};

}  // namespace tsp12::io
