// The distance up to which a pair counts as 1. It also samples the distances that it is shown, so
// that the user can be offered a threshold that suits them.
#pragma once

#include <optional>
#include <vector>

#include "io/io.hpp"

namespace tsp12::io {

class DistanceSample {
 public:
  // Keeps a few thousand of the distances, evenly spread over all that are added.
  void add(double distance);
  // Sets the range outright. Points have too many pairs to add, so their reader estimates it
  // instead.
  void set(DistanceRange range) { range_ = range; }
  std::optional<DistanceRange> range(City n);

 private:
  std::vector<double> kept_;
  std::int64_t count_ = 0;
  std::int64_t stride_ = 1;
  double longest_ = 0;
  std::optional<DistanceRange> range_;
};

class Threshold {
 public:
  Threshold(std::optional<double> limit, DistanceSample& sample)
      : limit_(limit), sample_(&sample) {}

  explicit operator bool() const { return limit_.has_value(); }
  // The threshold, or 1 if none was given.
  double limit() const { return limit_.value_or(1); }
  bool admits(double distance) const {
    sample_->add(distance);
    return distance <= limit();
  }
  DistanceSample& sample() const { return *sample_; }

 private:
  std::optional<double> limit_;
  DistanceSample* sample_;
};

}  // namespace tsp12::io
