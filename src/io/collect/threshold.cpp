#include "io/collect/threshold.hpp"

namespace tsp12::io {

bool Threshold::admits(double distance) {
  constexpr std::size_t most = 4096;
  longest_ = std::max(longest_, distance);
  if ((count_++ & (stride_ - 1)) == 0) kept_.push_back(distance);
  if (kept_.size() == most) {
    for (std::size_t i = 0; i < most / 2; ++i) kept_[i] = kept_[2 * i];
    kept_.resize(most / 2);
    stride_ *= 2;
  }
  return distance <= limit();
}

std::optional<DistanceRange> Threshold::range(City n) {
  if (range_ || kept_.empty()) return range_;
  std::sort(kept_.begin(), kept_.end());
  // Suggest the threshold that admits 2n of the distances, which gives a city about four
  // neighbours, but never more than half of them.
  const auto rank = static_cast<std::size_t>(std::min(std::int64_t{2} * n, count_ / 2) / stride_);
  return DistanceRange{std::max(kept_[rank], 0.0), longest_};
}

}  // namespace tsp12::io
