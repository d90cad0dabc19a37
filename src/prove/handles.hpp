// A parity cut stays just as violated if its handle takes in cities that have two whole edges. But
// the LP can sidestep it along any free edge that leaves the handle, and a handle that gains a few
// cities a round takes hundreds of rounds to fill its cluster. So go at once to the bottleneck: a
// minimum cut in the free edges.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "prove/program.hpp"

namespace tsp12 {

class Handles {
 public:
  // A column is free if the LP could change it at no cost.
  Handles(const Program& program, std::span<const double> values, const std::vector<bool>& is_free);

  // The cities to add to `handle`, in increasing order.
  std::vector<City> widening(std::span<const City> handle);

 private:
  bool send_one(std::span<const City> handle);

  const Program& program_;
  const std::vector<bool>& is_free_;
  std::vector<bool> may_join_;
  std::vector<int> flow_;  // by column, from its lower end
  std::vector<int> used_;
  std::vector<int> entered_by_;
  std::vector<City> reached_;
  std::int64_t work_ = 0;
};

}  // namespace tsp12
