// Some small sets with few ways out cannot be crossed by paths that visit all their cities: the
// Petersen graph less a city is one. A path must end in each, and an end row says so. No cycle or
// parity cut does, and branching would have to find it again for every combination of such sets.
#pragma once

#include <cstdint>
#include <set>
#include <vector>

#include "prove/program.hpp"

namespace tsp12 {

class EndRows {
 public:
  // The quick search tries only sets with few edges out, and always starts from the first city. The
  // thorough one also tries sets whose edges out are many but leave from few cities, and it goes on
  // from where it stopped.
  enum class Depth : std::uint8_t { quick, thorough };

  // Requires a program that bans cycles or subtours, which must outlive it.
  explicit EndRows(const Program& program) : program_(program), is_in_a_row_(program.n()) {}

  // Grows a set round one city after another, for about `budget` steps. Returns the steps taken.
  std::int64_t search(Depth depth, std::int64_t budget);
  const std::vector<Row>& found() const { return rows_; }

 private:
  const Program& program_;
  std::vector<Row> rows_;
  std::set<std::vector<City>> tried_;
  std::vector<bool> is_in_a_row_;
  City next_seed_ = 0;  // of the thorough search
};

}  // namespace tsp12
