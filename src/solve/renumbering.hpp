// How `ties` works. Every algorithm takes the lowest index first, so running it on a seeded
// renumbering of the cities changes all of its free choices at once.
#pragma once

#include "graph/instance.hpp"
#include "solve/report.hpp"

namespace tsp12 {

class Renumbering {
 public:
  // The seed 0 changes nothing.
  Renumbering(City n, std::uint64_t seed);

  // Only what the solvers read: the graph and what is planted.
  Instance apply(const Instance& instance) const;
  void undo(Report& report) const;
  void undo(std::vector<City>& cities) const;
  void undo(std::vector<Edge>& edges) const;

 private:
  std::vector<City> new_number_;
  std::vector<City> old_number_;
};

}  // namespace tsp12
