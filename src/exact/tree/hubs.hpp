// A relaxation that makes dense graphs narrow. A connected set of cities shrinks to a hub, which
// takes any number of edges, and one or two from each neighbour. An edge between two of its
// neighbours can then go by state of the hub, and is dropped. Whatever the sets, a cover by k paths
// becomes trails that miss at most 2k (see trails.hpp).
//
// The sets are those of Ryjáček's closure: a city whose neighbours are connected among themselves
// might as well be in a clique with them. That loses nothing in a graph with no claw, and seldom
// anything in others if cities at the centre of a claw are not relied on.
#pragma once

#include <cstdint>
#include <vector>

#include "exact/reduce.hpp"
#include "graph/deadline.hpp"

namespace tsp12 {

struct ShrunkKernel {
  Kernel kernel;              // its nodes are the cities left, and then the hubs
  std::vector<City> cities;   // by node, for those that are not hubs
  std::vector<City> node_of;  // by city

  City first_hub() const { return static_cast<City>(cities.size()); }
};

// The cities that are `spared`, or have a forced edge, stay out of the hubs. Adds to `work`.
ShrunkKernel shrink_to_hubs(const Kernel& kernel, const std::vector<bool>& spared,
                            std::int64_t& work, const Deadline& deadline);

}  // namespace tsp12
