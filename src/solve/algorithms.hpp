// The one table of algorithms. The build hands it to TypeScript, for the page, the CLI and studies.
#pragma once

#include <string_view>
#include <vector>

namespace tsp12 {

class Run;

struct Algorithm {
  std::string_view name;
  std::string_view group;      // "thesis", "classic", "colouring" or "exact"
  void (*run)(Run&);           // sets the report's tour, and claims the guarantee if it may
  std::string_view guarantee;  // as "4/3"; empty for one that ends with an optimum
  bool from_cover = false;     // its steps rework the cover
  bool searches = false;       // it may take very long, and so heeds the time limit
  bool may_need_lp = false;
  bool is_slow = false;    // it seldom finishes past twenty cities
  int shortest_cycle = 3;  // of the pure cycles in a cover that it accepts
  // One that takes the same steps from such a cover and never searches, for the hunt to climb with.
  std::string_view stand_in{};
};

// In the order of the menus.
const std::vector<Algorithm>& algorithms();

// Refuses an unknown name.
const Algorithm& algorithm_named(std::string_view name);

}  // namespace tsp12
